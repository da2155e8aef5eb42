import { InputError } from '@core/runtime';
import { isMissing, looksLikeNumber } from '../cells';
import { type Batches, isBlank, type Row } from '../forms/grid';
import { lookAlikeWarning } from '../doubts';
import { IdList, idsOf } from '../ids';
import { place, quote, quoteAll } from '../messages';
import type { Source } from '../source';
import { firstColumn, originOf, requireColumn, type Table, withTable } from '../table';
import { DistanceColumn, idIn } from './cells';
import { EdgeList } from './edge-list';
import { wordsOf } from './lines';
import { selectFromGraph } from './select';
import type { DistanceFile } from './types';

/** The names under which each of an edge list's three columns is looked for. */
export const EDGE_COLUMNS = [
  ['from', 'source', 'u'],
  ['to', 'target', 'v'],
  ['length', 'weight', 'distance', 'cost'],
];

const LAYOUT = 'An edge list has the header from,to,length';

/** Reads undirected edges. Of those between the same two nodes, the shortest counts. */
export function readEdges(source: Source, names?: readonly string[]): Promise<DistanceFile> {
  return withTable(source, (table) => readGraph(source, table, names), withHeaderAndCells);
}

async function readGraph(
  source: Source,
  table: Table,
  names?: readonly string[],
): Promise<DistanceFile> {
  const indices =
    names?.map((name) => requireColumn(table, name, 'named by --distance-columns')) ??
    edgeColumns(table);
  const lengths = new DistanceColumn(table, indices[2]);
  const [ids, edges] = [new IdList(), new EdgeList()];
  for await (const rows of table.batches) {
    for (const row of rows) {
      const from = ids.add(idIn(table, row, indices[0]), row.line);
      const to = ids.add(idIn(table, row, indices[1]), row.line);
      const length = lengths.read(row);
      lengths.refuseNegative();
      if (length === Infinity) {
        throw new InputError(
          `${lengths.placeOf(row.line)}: the edge has no finite length. Fill it in, or remove the row.`,
        );
      }
      edges.set(edges.count, from, to, length);
    }
  }
  if (edges.count === 0) throw new InputError(`${table.name} has a header but no edges.`);
  const nodes = ids.rows();
  const columns = indices.map((index) => table.columns[index]);
  const isKnown = (name: string): boolean => EDGE_COLUMNS.flat().includes(name.toLowerCase());
  if (!names && columns.some((name) => !isKnown(name) && nodes.rowOf(name) >= 0)) {
    throw new InputError(
      `${place(table, table.headerLine)}: this line has a node's id, but ` +
        `${quote(columns[2])} is no length. Correct it, or add a header. ${LAYOUT}.`,
    );
  }
  return {
    source,
    origin: originOf(table),
    kind: 'graph',
    clients: nodes,
    sites: nodes,
    columns,
    warnings: [...table.warnings, ...lookAlikeWarning(table.name, idsOf(nodes))],
    select: selectFromGraph(table.name, edges.graph(nodes.total), nodes),
  };
}

/** By name; and in a table of three columns, those with other names in their order. */
function edgeColumns(table: Table): number[] {
  const named = EDGE_COLUMNS.map((names) => firstColumn(table, names));
  const filled = table.columns.flatMap((name, index) => (name === '' ? [] : [index]));
  const others = filled.length === 3 ? filled.filter((index) => !named.includes(index)) : [];
  const indices = named.flatMap((index) => index ?? others.shift() ?? []);
  if (indices.length === 3) return indices;
  throw new InputError(
    `${place(table, table.headerLine)}: the columns are ${quoteAll(table.columns)}. ${LAYOUT}; ` +
      'or name its three columns with --distance-columns.',
  );
}

/** Drops comments above the table, splits at spaces if nothing else does, and supplies a header. */
async function* withHeaderAndCells(batches: Batches): Batches {
  let isFirst = true;
  let isSpaced = false;
  for await (const batch of batches) {
    const rows: Row[] = [];
    for (const row of batch) {
      if (isFirst && (isBlank(row.cells) || /^[#%]/.test(row.cells[0]))) continue;
      // By the last row, since the first may be a title.
      if (isFirst) isSpaced = batch.findLast(({ cells }) => !isBlank(cells))?.cells.length === 1;
      const cells = isSpaced ? wordsOf(row.cells.join(',')) : row.cells;
      if (isFirst && row.line > 0 && isEdge(cells))
        rows.push({ ...row, cells: EDGE_COLUMNS.map(([name]) => name) });
      rows.push({ ...row, cells });
      isFirst = false;
    }
    yield rows;
  }
}

function isEdge(cells: readonly string[]): boolean {
  if (cells.length < 3 || !isBlank(cells.slice(3))) return false;
  return looksLikeNumber(cells[2]) || (cells[1] !== '' && isMissing(cells[2]));
}
