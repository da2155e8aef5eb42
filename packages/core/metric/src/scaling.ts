import type { Scaling, Table } from './types';

interface Axis {
  readonly mean: number;
  readonly deviation: number;
}

/** Each number's mean and population standard deviation. Categories stay as they are. */
export function standardScaling(table: Table): Scaling {
  return byAxis(table, (column) => moments(table, column), 1);
}

/** Under it, the sum of the differences is the distance of Gower, "A general coefficient of similarity and some of its properties". */
export function gowerScaling(table: Table): Scaling {
  const { values, dimensions } = table;
  const ofNumber = (column: number): Axis => {
    let [least, most] = [Infinity, -Infinity];
    for (let at = column; at < values.length; at += dimensions) {
      least = Math.min(least, values[at]);
      most = Math.max(most, values[at]);
    }
    return { mean: least, deviation: dimensions * (most - least || 1) };
  };
  // A mismatch shows on two axes.
  return byAxis(table, ofNumber, 2 * dimensions);
}

function byAxis(
  { dimensions, categories }: Table,
  ofNumber: (column: number) => Axis,
  deviation: number,
): Scaling {
  const axes = Array.from(
    { length: dimensions },
    (_, column) => categories?.[column]?.map(() => ({ mean: 0, deviation })) ?? [ofNumber(column)],
  ).flat();
  return { means: axes.map((axis) => axis.mean), deviations: axes.map((axis) => axis.deviation) };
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

function moments(table: Table, column: number): Axis {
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
