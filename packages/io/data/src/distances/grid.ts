import { matrixSpace, PointError } from '@core/metric';
import { idsOf } from '../ids';
import { type Origin, quote } from '../messages';
import { reportMisreading } from '../misreadings';
import type { Rows } from '../rows';
import type { Source } from '../source';
import type { Table } from '../table';
import type { DistanceColumn } from './cells';
import { noiseIn } from './noise';
import { pick, selectFrom, selectFromTable } from './select';
import type { DistanceFile } from './types';

/** A row of distances for each client, with one for each site: Infinity if it is missing. */
export interface Grid {
  readonly clients: Rows;
  readonly sites: Rows;
  readonly values: Float64Array[];
}

/** A symmetric space if the grid is one, and otherwise a table. It may rewrite the grid's rows. */
export function fileOfGrid(
  source: Source,
  origin: Origin,
  grid: Grid,
  warnings: readonly string[],
): DistanceFile {
  const { clients, values } = grid;
  const order = ownColumns(grid);
  const table = {
    source,
    origin,
    kind: 'table',
    clients,
    sites: order ? clients : grid.sites,
    warnings,
    select: selectFromTable(origin, values, clients),
  } as const;
  if (!order) return table;
  values.forEach((row, client) => (values[client] = pick(row, order)));
  // People leave the whole diagonal out because it goes without saying.
  if (values.length > 1 && values.every((row, client) => row[client] === Infinity)) {
    values.forEach((row, client) => (row[client] = 0));
  }
  try {
    return { ...table, kind: 'symmetric', select: selectFrom(matrixSpace(values)) };
  } catch (error) {
    if (!(error instanceof PointError)) throw error;
    const reason = whyNoSpace(grid, error.point, error.dimension ?? 0);
    const warning =
      `${source.name} has the same ids for clients and sites, but ${reason}. It is used as given, ` +
      'from client (row) to site (column), and gives no distances among the clients.';
    return { ...table, warnings: [...warnings, warning] };
  }
}

/** Sets to 0 what is 0 but for rounding, and refuses any other negative distance of `columns`. */
export function removeNoise(table: Table, grid: Grid, columns: readonly DistanceColumn[]): void {
  const { values } = grid;
  const own = ownColumns(grid);
  const noise = noiseIn(values, (client) => own?.[client] ?? -1);
  for (const column of columns) column.refuseNegative(noise);
  const owners = new Int32Array(own?.length ?? 0);
  own?.forEach((site, client) => (owners[site] = client));
  values.forEach((row, client) => {
    for (let site = 0; site < row.length; site++) {
      if (!(row[site] < 0)) continue;
      row[site] = 0;
      // Two points in one place are as far apart in either direction.
      const back = own && values[owners[site]];
      if (back && back[own[client]] <= noise) back[own[client]] = 0;
    }
  });
  if (!own) return;
  const diagonal = values.map((row, client) => row[own[client]]);
  if (!diagonal.every((value) => value <= noise) || diagonal.every((value) => value === 0)) return;
  values.forEach((row, client) => (row[own[client]] = 0));
  reportMisreading(
    table.settings,
    table.name,
    'took the rounding errors on the diagonal for distances',
  );
}

/** Each client's own column, if the sites are the clients in some order. */
function ownColumns({ clients, sites }: Grid): Int32Array | null {
  if (clients.total !== sites.total) return null;
  const order = Int32Array.from(idsOf(clients), (id) => sites.rowOf(id));
  return order.includes(-1) ? null : order;
}

function whyNoSpace({ clients, values }: Grid, a: number, b: number): string {
  const [from, to] = [a, b].map((point) => quote(clients.idOf(point)));
  const [there, back] = [values[a][b], values[b][a]].map((value) =>
    value < Infinity ? value : 'missing',
  );
  if (a === b) return `the distance from ${from} to itself is ${there}`;
  if (there === back) return `the distance between ${from} and ${to} is missing`;
  return `it is not symmetric: the distance from ${from} to ${to} is ${there}, and back it is ${back}`;
}
