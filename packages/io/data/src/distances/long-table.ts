import { InputError } from '@core/runtime';
import type { Row } from '../forms/grid';
import { lookAlikeWarning } from '../doubts';
import { IdList, idsOf } from '../ids';
import { LIMITS } from '../limits';
import { quote } from '../messages';
import type { Source } from '../source';
import { findColumn, originOf, requireColumn, type Table } from '../table';
import { DistanceColumn, idIn, tooManyCells } from './cells';
import { fileOfGrid, type Grid, removeNoise } from './grid';
import type { DistanceFile } from './types';

export const LONG_COLUMNS = ['client', 'site', 'distance'];

/** Whether the header alone shows that each row holds one distance. */
export function isLongTable(table: Table): boolean {
  return LONG_COLUMNS.every((name) => findColumn(table, name) !== undefined);
}

/** Reads a row for each pair of a client and a site. */
export async function readLongTable(
  source: Source,
  table: Table,
  names: readonly string[] = LONG_COLUMNS,
): Promise<DistanceFile> {
  const indices = names.map((name) => requireColumn(table, name, 'named by --distance-columns'));
  const distances = new DistanceColumn(table, indices[2]);
  const [clients, sites] = [new IdList(), new IdList()];
  // NaN stands for a pair that is not listed.
  const values: Float64Array[] = [];
  let pairs = 0;

  function add(row: Row): void {
    const [clientId, siteId] = [idIn(table, row, indices[0]), idIn(table, row, indices[1])];
    const [client, site] = [clients.add(clientId, row.line), sites.add(siteId, row.line)];
    if (clients.size * sites.size > LIMITS.distances) {
      throw tooManyCells(table.name, `at least ${clients.size} clients and ${sites.size} sites`);
    }
    if (site >= (values[client]?.length ?? 0)) {
      values[client] = widened(
        values[client],
        Math.max(sites.size, 2 * (values[client]?.length ?? 0)),
      );
    }
    const [earlier, distance] = [values[client][site], distances.read(row)];
    if (Number.isNaN(earlier)) pairs++;
    else if (earlier !== distance) {
      const [here, above] = [distance, earlier].map((value) =>
        value < Infinity ? value : 'missing',
      );
      throw new InputError(
        `${distances.placeOf(row.line)}: the distance from ${quote(clientId)} to ${quote(siteId)} ` +
          `is ${here} here, but ${above} on an earlier ${table.unit}. Keep one of the two.`,
      );
    }
    values[client][site] = distance;
  }

  for await (const rows of table.batches) rows.forEach(add);
  if (pairs === 0) throw new InputError(`${table.name} has a header but no distances.`);
  values.forEach((row, client) => (values[client] = widened(row, sites.size)));
  const listed = { clients: clients.rows(), sites: sites.rows(), values };
  removeNoise(table, listed, [distances]);
  const grid = mirrored(listed, pairs) ?? listed;
  for (const row of grid.values) {
    for (let site = 0; site < row.length; site++) if (Number.isNaN(row[site])) row[site] = Infinity;
  }
  const columns = indices.map((index) => table.columns[index]);
  const warnings = [
    ...table.warnings,
    ...[listed.clients, listed.sites].flatMap((rows, at) =>
      lookAlikeWarning(`${table.name}, column ${quote(columns[at])}`, idsOf(rows)),
    ),
  ];
  return { ...fileOfGrid(source, originOf(table), grid, warnings), columns };
}

function widened(row: Float64Array | undefined, length: number): Float64Array {
  if (row && row.length >= length) return row.subarray(0, length);
  const wider = new Float64Array(length).fill(NaN);
  if (row) wider.set(row);
  return wider;
}

/** The full matrix, if the table lists each pair of its ids once, in one order or the other. */
function mirrored({ clients, sites, values }: Grid, pairs: number): Grid | null {
  const ids = new IdList();
  const [rowOf, columnOf] = [clients, sites].map((rows) =>
    Int32Array.from({ length: rows.total }, (_, at) => ids.add(rows.idOf(at), rows.lineOf(at))),
  );
  const { size } = ids;
  const distinctPairs = (size * (size - 1)) / 2;
  // A single pair is a client and a site.
  if (pairs === 1 || (pairs !== distinctPairs && pairs !== distinctPairs + size)) return null;
  const full = Array.from({ length: size }, () => widened(undefined, size));
  let found = 0;
  for (const [client, row] of values.entries()) {
    for (let site = 0; site < row.length; site++) {
      if (Number.isNaN(row[site])) continue;
      const [a, b] = [rowOf[client], columnOf[site]];
      if (a === b ? row[site] !== 0 : !Number.isNaN(full[a][b])) return null;
      if (a !== b) found++;
      full[a][b] = full[b][a] = row[site];
    }
  }
  const rows = ids.rows();
  return found === distinctPairs ? { clients: rows, sites: rows, values: full } : null;
}
