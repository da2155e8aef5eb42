import { InputError } from '@core/runtime';
import { isMissing, looksLikeNumber } from '../cells';
import type { Row } from '../forms/grid';
import { lookAlikeWarning, totalWarning } from '../doubts';
import { IdList, idsOf } from '../ids';
import { isHeadingPast, LIMITS } from '../limits';
import { type Origin, place, quote } from '../messages';
import type { Source } from '../source';
import { delimiterHint, originOf, type Table } from '../table';
import { DistanceColumn, idIn, tooManyCells } from './cells';
import { fileOfGrid, type Grid, removeNoise } from './grid';
import type { DistanceFile } from './types';

const LAYOUT =
  "A matrix has the sites' ids in its header, and the clients' ids in its first column";
const OTHER_LAYOUTS =
  'If each row holds one distance, name its columns with --distance-columns client,site,distance, ' +
  'or give --format edges for a network.';

/** With more columns after the first, a faulty matrix is hardly a long table. */
const MOST_IN_LONG_TABLE = 4;

/** Reads a row for each client and a column for each site. */
export async function readMatrix(source: Source, table: Table): Promise<DistanceFile> {
  const [clients, sites] = [new IdList(), new IdList()];
  const idColumn = idColumnOf(table);
  table.used.add(idColumn);
  const columns = siteColumns(table, idColumn);
  for (const { name } of columns) sites.add(name.normalize(), table.headerLine);
  if (sites.size < columns.length) {
    throw new InputError(
      `${place(table, table.headerLine)}: two sites have the same id. Rename one.`,
    );
  }
  const unnamed = table.columns.flatMap((name, index) =>
    index > idColumn && name === '' ? [index] : [],
  );
  const values: Float64Array[] = [];

  function add(row: Row): void {
    const id = idIn(table, row, idColumn);
    const client = clients.add(id, row.line);
    if (client < values.length) {
      throw new InputError(
        `${place(table, row.line)}: the client ${quote(id)} is also on ${table.unit} ` +
          `${clients.lineOf(client)}. ${LAYOUT}, each once.`,
      );
    }
    const stray = unnamed.find((index) => row.cells[index] !== '');
    if (stray !== undefined) {
      throw new InputError(
        `${place(table, table.headerLine)}: column ${stray + 1} has no id. ${LAYOUT}.`,
      );
    }
    const distances = new Float64Array(columns.length);
    columns.forEach((column, site) => (distances[site] = column.read(row)));
    values.push(distances);
  }

  try {
    for await (const rows of table.batches) {
      rows.forEach(add);
      requireRoom(source, values.length, columns.length);
    }
  } catch (error) {
    const mayBeLong = columns.length >= 2 && columns.length <= MOST_IN_LONG_TABLE;
    if (!(mayBeLong && error instanceof InputError)) throw error;
    throw new InputError(`${error.message} ${OTHER_LAYOUTS}`);
  }
  if (values.length === 0) throw new InputError(`${table.name} has a header but no distances.`);
  const grid = { clients: clients.rows(), sites: sites.rows(), values };
  removeNoise(table, grid, columns);
  return fileOfGrid(source, originOf(table), grid, [
    ...table.warnings,
    ...doubtsAbout(grid, table),
  ]);
}

function doubtsAbout({ clients, sites, values }: Grid, origin: Origin): string[] {
  const columns = Array.from(values[0], (_, site) => ({
    at: (client: number) => (values[client][site] < Infinity ? values[client][site] : NaN),
  }));
  const ids = [...idsOf(clients)];
  const areMeasures = ids.every(looksLikeNumber) && ids.some((id) => /[.,]\d*[1-9]/.test(id));
  return [
    ...(areMeasures
      ? [`${origin.name}: the first column is read as ids, but may hold distances. ${LAYOUT}.`]
      : []),
    ...totalWarning(place(origin, clients.lineOf(clients.total - 1)), columns, clients.total),
    ...lookAlikeWarning(origin.name, new Set([...ids, ...idsOf(sites)])),
  ];
}

function siteColumns(table: Table, idColumn: number): DistanceColumn[] {
  const at = place(table, table.headerLine);
  if (looksLikeNumber(table.columns[0])) {
    throw new InputError(
      `${at}: there seems to be no header, since this line starts with a number. ${LAYOUT}; ` +
        `its first cell is empty or a name. Only a square with zeros on its diagonal needs no ids. ${OTHER_LAYOUTS}`,
    );
  }
  const columns = table.columns.flatMap((name, index) =>
    index > idColumn && name !== '' ? [new DistanceColumn(table, index)] : [],
  );
  if (columns.length > 0) return columns;
  throw new InputError(
    `${at}: there are no sites. ${LAYOUT}. ${OTHER_LAYOUTS}${delimiterHint(table)}`,
  );
}

function requireRoom(source: Source, clients: number, sites: number): void {
  const estimate = Math.round(clients / (source.shareRead() ?? 1));
  if (isHeadingPast('distances', clients * sites, source)) {
    throw tooManyCells(source.name, `${sites} sites and about ${estimate} clients`);
  }
  if (clients * sites <= LIMITS.distances) return;
  throw tooManyCells(source.name, `${sites} sites and at least ${clients} clients`);
}

/** The first column, unless that is a row index and the next one holds names. */
function idColumnOf({ columns, kinds, sample }: Table): number {
  const isIndex = columns[0] === '' || kinds?.get(columns[0]) === 'index';
  const isName = (cell = ''): boolean =>
    /^(?:id|client)$/i.test(columns[1]) || (!looksLikeNumber(cell) && !isMissing(cell));
  const isNumbered = sample.every(({ cells }) => /^\d+$/.test(cells[0]) && isName(cells[1]));
  return isIndex && isNumbered && columns.length > 2 && sample.length > 1 ? 1 : 0;
}
