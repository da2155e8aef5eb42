import { PointError } from '@core/metric';
import { InputError } from '@core/runtime';
import { type Origin, place, type Points, type ReadOptions } from '@io/data';
import { withProgress } from './progress';
import { type InputFile, type ReadFlags, settingsFor } from './read-options';
import { warn } from './terminal';

/** Reads a file as the flags describe it, with a progress bar, and shows the reader's warnings. */
export async function reading<File extends { warnings: readonly string[] }>(
  flags: ReadFlags,
  read: (options: ReadOptions) => Promise<File>,
  which: InputFile = 'points',
): Promise<File> {
  const file = await withProgress((report) =>
    read({
      ...settingsFor(flags, which),
      onProgress: (fraction) => report?.({ phase: 'reading', fraction }),
    }),
  );
  file.warnings.forEach(warn);
  return file;
}

/** Runs `step`, and turns the indices of a PointError into a file's line and column. */
export async function locating<Value>(
  points: Points,
  step: () => Value | Promise<Value>,
  lineOf = (point: number): [Origin, number] => [points.origin, points.rows.lineOf(point)],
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
