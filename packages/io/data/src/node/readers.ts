// The portable readers, for a path as well as a source. The path "-" is standard input.
import * as portable from '../portable';
import type {
  CentersFile,
  DistanceFile,
  DistanceOptions,
  LinksFile,
  LinksOptions,
  PairsFile,
  Points,
  PointsOptions,
  ReadOptions,
  Source,
  StoredResult,
} from '../portable';
import { openSource } from './source';

type File = string | Source;

/** Reads the rows of a table in any form as points. */
export async function readPoints(file: File, options: PointsOptions = {}): Promise<Points> {
  return portable.readPoints(await openSource(file, options), options);
}

/** Reads one center a row from the columns that are named as the features of `points`. */
export async function readCenters(
  file: File,
  points: Points,
  options: ReadOptions & Pick<PointsOptions, 'isGlobe' | 'numbers'> = {},
): Promise<CentersFile> {
  return portable.readCenters(await openSource(file, options), points, options);
}

/** Reads the columns `a,b,probability[,set]`, where `a` and `b` are ids of `points`. */
export async function readPairs(
  file: File,
  points: Points,
  options?: ReadOptions,
): Promise<PairsFile> {
  return portable.readPairs(await openSource(file, options), points);
}

/** Reads the columns `a,b[,type]`: ids of `points` that are to stay together, or apart. */
export async function readLinks(
  file: File,
  points: Points,
  options?: ReadOptions & LinksOptions,
): Promise<LinksFile> {
  return portable.readLinks(await openSource(file, options), points, options);
}

/** Reads a file of distances. `matchDistances` then makes a space of it. */
export async function readDistances(
  file: File,
  options: DistanceOptions = {},
): Promise<DistanceFile> {
  return portable.readDistances(await openSource(file, options), options);
}

/** Everything in a matrix, long table, edge list, pmed or TSPLIB file, and the k of a pmed file. */
export async function readSpace(
  file: File,
  options: DistanceOptions = {},
): ReturnType<typeof portable.readSpace> {
  return portable.readSpace(await openSource(file, options), options);
}

/** Reads the coordinates of a TSPLIB file, as points with the features x, y and perhaps z. */
export async function readTsplib(file: File): Promise<Points> {
  return portable.readTsplib(await openSource(file));
}

/** Reads and validates a result file. Throws an InputError that names the field. */
export async function readResult(file: File, options: ReadOptions = {}): Promise<StoredResult> {
  return portable.readResult(await openSource(file, options));
}
