import type { Scaling } from './types';
import type { Table } from './validate';

/** Each column's mean and population standard deviation. */
export function standardScaling(table: Table): Scaling {
  const columns = Array.from({ length: table.dimensions }, (_, column) => moments(table, column));
  return {
    means: columns.map(({ mean }) => mean),
    deviations: columns.map(({ deviation }) => deviation),
  };
}

/** A scaled copy of row-major values. */
export function applyScaling(
  values: Float64Array,
  { means, deviations }: Scaling,
  scaled: Float64Array = new Float64Array(values.length),
): Float64Array {
  for (let at = 0; at < values.length;) {
    for (let column = 0; column < means.length; column++, at++)
      scaled[at] = (values[at] - means[column]) / deviations[column];
  }
  return scaled;
}

function moments(table: Table, column: number): { mean: number; deviation: number } {
  const { values, dimensions } = table;
  const count = values.length / dimensions;
  // Offsets from the first value are exactly 0 in a constant column, and exact in a narrow one.
  const first = values[column];
  let offsets = 0;
  let reach = 0;
  for (let at = column; at < values.length; at += dimensions) {
    offsets += values[at] - first;
    reach = Math.max(reach, Math.abs(values[at] - first));
  }
  if (reach === 0) return { mean: first, deviation: 1 };

  // Dividing by the reach keeps the squares of tiny values from vanishing.
  const mean = first + offsets / count;
  let squares = 0;
  for (let at = column; at < values.length; at += dimensions) {
    squares += ((values[at] - mean) / reach) ** 2;
  }
  return { mean, deviation: reach * Math.sqrt(squares / count) || reach };
}
