import { PointError } from '@core/metric';
import { InputError } from '@core/runtime';
import { place, type Points, type ReadOptions } from '@io/data';
import { withProgress } from './progress';
import { warn } from './terminal';

/** Reads a file with a progress bar, and shows the reader's warnings. */
export async function reading<File extends { warnings: readonly string[] }>(
  read: (options: ReadOptions) => Promise<File>,
): Promise<File> {
  const file = await withProgress((report) =>
    read({ onProgress: (fraction) => report?.({ phase: 'reading', fraction }) }),
  );
  file.warnings.forEach(warn);
  return file;
}

/** Runs `step`, and turns the indices of a PointError into a file's line and column. */
export async function locating<Value>(
  points: Points,
  step: () => Value | Promise<Value>,
  lineOf = (point: number): [string, number] => [points.source.name, points.rows.lineOf(point)],
): Promise<Value> {
  try {
    return await step();
  } catch (error) {
    if (!(error instanceof PointError)) throw error;
    const column = error.dimension === null ? undefined : points.features[error.dimension];
    const subject = column === undefined ? 'row' : 'value';
    throw new InputError(
      `${place(...lineOf(error.point), column)}: the ${subject} ${error.problem}`,
    );
  }
}
