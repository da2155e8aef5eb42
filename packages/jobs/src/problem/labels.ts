import { labelledColumns, labelPieces, type Output, type Points } from '@io/data/portable';
import type { Watcher } from '../contracts/host';

/** The rows with their clusters and any `figures`. Warns of a column that gives way to one of those. */
export function labelsOutput(
  watcher: Watcher,
  path: string,
  points: Points,
  labels: Int32Array,
  figures: Readonly<Record<string, ArrayLike<number>>> = {},
): Output {
  labelledColumns(points.columns, Object.keys(figures)).forEach((name, at) => {
    if (name !== points.columns[at])
      watcher.warn(`The input's column "${points.columns[at]}" is named "${name}" in ${path}.`);
  });
  const delimiter = /\.tsv$/i.test(path) ? '\t' : ',';
  return { path, pieces: labelPieces(points, labels, delimiter, figures) };
}
