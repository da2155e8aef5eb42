import { pointSet, type Space } from '@core/metric';
import { OptionError } from '@core/runtime';
import type { Format } from '../settings';
import type { ReadOptions, Source } from '../source';
import { withTable } from '../table';
import { readEdges } from './edges';
import { guessFormat } from './formats';
import { isLongTable, readLongTable } from './long-table';
import { matchDistances } from './match';
import { readMatrix } from './matrix';
import { readPmed } from './pmed';
import { selectFrom } from './select';
import { idsForSquare } from './square';
import { readTsplib } from './tsplib';
import type { DistanceFile } from './types';

export interface DistanceOptions extends ReadOptions {
  /** The client, site and distance columns of a long table, or an edge list's ends and length. */
  readonly columns?: readonly string[];
}

/** Everything in a matrix, long table, edge list, pmed or TSPLIB file, and the k of a pmed file. */
export async function readSpace(
  source: Source,
  options: DistanceOptions = {},
): Promise<{ space: Space; k: number | undefined }> {
  const format = await formatOf(source, options);
  if (format === 'tsplib') return { space: pointSet(await readTsplib(source)), k: undefined };
  const file = await readDistances(source, { ...options, format });
  return { space: matchDistances(file).space, k: file.k };
}

/** Reads a file of distances. `matchDistances` then makes a space of it. */
export async function readDistances(
  source: Source,
  options: DistanceOptions = {},
): Promise<DistanceFile> {
  const { columns } = options;
  const format = await formatOf(source, options);
  if (columns) checkColumns(columns, format);
  switch (format) {
    case 'pmed':
      return readPmed(source);
    case 'edges':
      return readEdges(source, columns);
    case 'tsplib':
      return straightLines(source);
    default:
      return readTable(source, columns);
  }
}

async function readTable(source: Source, columns?: readonly string[]): Promise<DistanceFile> {
  const withIds = columns ? undefined : await idsForSquare(source);
  if (withIds) return withTable(source, (table) => readMatrix(source, table), withIds);
  return withTable(source, (table) =>
    columns || isLongTable(table)
      ? readLongTable(source, table, columns)
      : readMatrix(source, table),
  );
}

async function formatOf(source: Source, { format, columns }: DistanceOptions): Promise<Format> {
  return format ?? guessFormat(source, columns !== undefined);
}

function checkColumns(columns: readonly string[], format: Format): void {
  if (format === 'pmed' || format === 'tsplib') {
    throw new OptionError('distanceColumns', `has no use in a ${format} file; leave it out.`);
  }
  if (columns.length === 3 && new Set(columns.map((name) => name.toLowerCase())).size === 3) return;
  throw new OptionError(
    'distanceColumns',
    'must name three different columns: the client, the site and the distance.',
  );
}

async function straightLines(source: Source): Promise<DistanceFile> {
  const points = await readTsplib(source);
  const plane = pointSet(points);
  // As a file of distances it has no features, so its centers are nodes and have no coordinates.
  const space: Space = {
    size: plane.size,
    distance: (a, b) => plane.distance(a, b),
    distancesFrom: (point, out) => plane.distancesFrom(point, out),
    isMetric: true,
  };
  const { rows, warnings } = points;
  const select = selectFrom(space);
  return { source, kind: 'coordinates', clients: rows, sites: rows, warnings, select };
}
