import type { SparseMatrix } from './program';

/** Entries in any order. Those at the same place add up. */
export interface Entries {
  readonly rows: ArrayLike<number>;
  readonly columns: ArrayLike<number>;
  readonly values: ArrayLike<number>;
}

/** The matrix by rows, with no zeros and no repeats, in linear time. */
export function compress(entries: Entries, rowCount: number, columnCount: number): SparseMatrix {
  return mergeRepeats(groupByRow(entries, rowCount), columnCount);
}

/** The matrix by columns, in linear time. */
export function transpose(matrix: SparseMatrix, columnCount: number): SparseMatrix {
  const { starts, indices, values } = matrix;
  const lines = new Int32Array(indices.length);
  for (let line = 0; line + 1 < starts.length; line++) {
    lines.fill(line, starts[line], starts[line + 1]);
  }
  return groupByRow({ rows: indices, columns: lines, values }, columnCount);
}

/** `matrix · vector`, and each line's sum of absolute terms, which scales its rounding error. */
export function multiply(
  { starts, indices, values }: SparseMatrix,
  vector: ArrayLike<number>,
): { totals: Float64Array; sizes: Float64Array } {
  const totals = new Float64Array(starts.length - 1);
  const sizes = new Float64Array(totals.length);
  for (let line = 0; line < totals.length; line++) {
    for (let at = starts[line]; at < starts[line + 1]; at++) {
      const term = values[at] * vector[indices[at]];
      totals[line] += term;
      sizes[line] += Math.abs(term);
    }
  }
  return { totals, sizes };
}

function groupByRow(entries: Entries, rowCount: number): SparseMatrix {
  const count = entries.values.length;
  const starts = new Int32Array(rowCount + 1);
  for (let at = 0; at < count; at++) starts[entries.rows[at] + 1]++;
  for (let row = 0; row < rowCount; row++) starts[row + 1] += starts[row];
  const next = starts.slice();
  const indices = new Int32Array(count);
  const values = new Float64Array(count);
  for (let at = 0; at < count; at++) {
    const place = next[entries.rows[at]]++;
    indices[place] = entries.columns[at];
    values[place] = entries.values[at];
  }
  return { starts, indices, values };
}

function mergeRepeats(grouped: SparseMatrix, columnCount: number): SparseMatrix {
  const { indices, values } = grouped;
  const starts = new Int32Array(grouped.starts.length);
  const totals = new Float64Array(columnCount);
  let kept = 0;
  for (let row = 0; row + 1 < starts.length; row++) {
    const end = grouped.starts[row + 1];
    for (let at = grouped.starts[row]; at < end; at++) totals[indices[at]] += values[at];
    for (let at = grouped.starts[row]; at < end; at++) {
      const column = indices[at];
      if (totals[column] === 0) continue;
      indices[kept] = column;
      values[kept++] = totals[column];
      totals[column] = 0;
    }
    starts[row + 1] = kept;
  }
  return { starts, indices: indices.slice(0, kept), values: values.slice(0, kept) };
}
