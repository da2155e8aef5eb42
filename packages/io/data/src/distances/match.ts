import { InputError } from '@core/runtime';
import { exampleIds, listedPoints, whyNoPoint } from '../ids';
import { place, quote } from '../messages';
import type { Points } from '../points';
import type { Rows } from '../rows';
import type { DistanceFile, Selection } from './types';

export interface Matched extends Selection {
  readonly points: Points;
  /** The sites' ids, and any columns. This is `points` itself if those are the sites. */
  readonly sitePoints: Points;
  readonly warnings: readonly string[];
}

/**
 * The distances from the rows of a points file to those of a sites file, matched by id. Without a
 * file, all that `file` has are used.
 */
export function matchDistances(
  file: DistanceFile,
  pointsFile?: Points,
  sitesFile?: Points,
): Matched {
  const warnings: string[] = [];
  const points = pointsFile ?? listedPoints(file.source, file.clients, file.origin);
  const ownSites =
    file.sites === file.clients ? points : listedPoints(file.source, file.sites, file.origin);
  const sitePoints = sitesFile ?? ownSites;
  const clients = numbersIn(file, 'clients', points, warnings);
  const sites = sitePoints === points ? null : numbersIn(file, 'sites', sitePoints, warnings);
  if (pointsFile && (file.kind === 'table' || file.kind === 'symmetric')) {
    requireEveryClient(file, pointsFile, file.sites === file.clients ? sitesFile : undefined);
  }
  if (sitesFile && file.sites !== file.clients && sitesFile.rows.total < file.sites.total) {
    warnings.push(
      `${sitesFile.source.name} lists ${sitesFile.rows.total} of the ${file.sites.total} sites of ` +
        `${file.source.name}. The others are not used.`,
    );
  }
  return { ...file.select(clients, sites), points, sitePoints, warnings };
}

/** The number that each of `listed` has in the file of distances. */
function numbersIn(
  file: DistanceFile,
  side: 'clients' | 'sites',
  listed: Points,
  warnings: string[],
): Int32Array {
  const known = file[side];
  if (listed.rows === known) return Int32Array.from({ length: known.total }, (_, at) => at);
  const noun = file.kind === 'graph' || file.kind === 'coordinates' ? 'nodes' : side;
  const target = `${noun} of ${file.source.name}`;
  if (listed.idColumn === null) warnings.push(numberedWarning(listed, known, target));
  return Int32Array.from({ length: listed.count }, (_, point) => {
    const id = listed.rows.idOf(point);
    const number = known.rowOf(id);
    if (number >= 0) return number;
    const at = place(listed.origin, listed.rows.lineOf(point), listed.idColumn ?? undefined);
    throw new InputError(
      `${at}: unknown id ${quote(id)}, with no distance to any ${side === 'sites' ? 'client' : 'site'}. ` +
        `It is not among the ${target}, such as ${exampleIds(known)}. Correct it, add it there, ` +
        'or remove the row.',
    );
  });
}

/** Row numbers match a graph's first nodes by mere accident, unless every node has a row. */
function numberedWarning(
  { source, rows, idOption = 'id' }: Points,
  known: Rows,
  target: string,
): string {
  const remedy = `Name the column of ids "id", or give it with --${idOption}.`;
  if (rows.total === known.total && known.rowOf('1') >= 0 && known.rowOf(`${rows.total}`) >= 0) {
    return `${source.name} has no id column, so its row numbers are matched to the ${target}. ${remedy}`;
  }
  throw new InputError(
    `${source.name} has no id column to match to the ${target}, such as ${exampleIds(known)}. ${remedy}`,
  );
}

/** A graph has junctions that are nobody, but a table's client that is left out is a mistake. */
function requireEveryClient(
  { source, origin, clients }: DistanceFile,
  points: Points,
  sites?: Points,
): void {
  for (let client = 0; client < clients.total; client++) {
    const id = clients.idOf(client);
    if (points.rows.rowOf(id) >= 0 || (sites && sites.rows.rowOf(id) >= 0)) continue;
    throw new InputError(
      `${place(origin ?? source.name, clients.lineOf(client))}: ${whyNoPoint(points, id, 'it')} ` +
        'Add a row for this client there, or remove its distances.',
    );
  }
}
