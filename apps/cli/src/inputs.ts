import { PointError, type PointSet, pointSet, toScaledUnits } from '@core/metric';
import { InputError, OptionError } from '@core/runtime';
import {
  type Attribute,
  type CentersFile,
  type Grouping,
  place,
  type Points,
  type PointsOptions,
  readCenters,
  type ReadOptions,
  readPoints,
  type Role,
} from '@io/data';
import { counted } from './format';
import type { SharedFlags } from './options';
import { withProgress } from './progress';
import { warn } from './terminal';

export interface Inputs {
  readonly points: Points;
  readonly space: PointSet;
  readonly weight: Attribute | undefined;
  readonly centers: CentersFile | undefined;
}

/** A command's own role columns. They open `points.numbers` and `points.groups`, in this order. */
export type Roles = Pick<PointsOptions, 'numbers' | 'groups'>;

/** Reads the files that the shared flags name. */
export async function loadInputs(
  path: string,
  flags: SharedFlags,
  { numbers: own = [], groups }: Roles,
): Promise<Inputs> {
  const { features, id, missing, metric, scale } = flags;
  const weights = role('weight', flags.weight).map((weight) => ({ ...weight, range: { min: 0 } }));
  const numbers = [...own, ...weights];
  const points = await reading((options) =>
    readPoints(path, { ...options, features, id, missing, numbers, groups }),
  );
  if (!features && points.features.includes('cluster')) {
    warn(
      'The column "cluster" is among the features. If it holds earlier labels, name the others with --features.',
    );
  }
  if (flags.k !== undefined && flags.k > points.count) {
    const rows = counted(points.count, 'usable row');
    throw new OptionError(
      'k',
      `must be at most ${points.count}, since ${path} has ${rows}; got ${flags.k}.`,
    );
  }
  const space = await locating(points, () => pointSet(points, { metric, scale }));
  const centers =
    flags.centers === undefined ? undefined : await loadCenters(flags.centers, points, space);
  return { points, space, weight: points.numbers.at(own.length), centers };
}

/** The role that a flag gives each of its columns, if the flag was used. */
export function role(option: string, ...columns: readonly (string | undefined)[]): Role[] {
  return columns.flatMap((column) => (column === undefined ? [] : [{ option, column }]));
}

/** Each point's group, or null if it has none. */
export function namesOf({ codes, names }: Grouping): (string | null)[] {
  return Array.from(codes, (code) => names[code] ?? null);
}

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

async function loadCenters(path: string, points: Points, space: PointSet): Promise<CentersFile> {
  const file = await readCenters(path, points);
  for (const [index, center] of file.centers.entries()) {
    await locating(
      points,
      () => toScaledUnits(space, center),
      () => [path, file.lines[index]],
    );
  }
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
