import { InputError } from '@core/runtime';
import { numberIn } from '../cells';
import type { Row } from '../forms/grid';
import { Dictionary } from '../dictionary';
import { LIMITS } from '../limits';
import { place, quote } from '../messages';
import { allRows } from '../rows';
import type { Source } from '../source';
import { DISTANCE_RANGE } from './cells';
import { EdgeList } from './edge-list';
import { wordLines } from './lines';
import { selectFromGraph } from './select';
import type { DistanceFile } from './types';

const LAYOUT =
  'A pmed file has the line "nodes edges k", then "from to length" for each edge. ' +
  'For a plain list of edges, give --format edges.';

interface Sizes {
  readonly line: number;
  readonly nodes: number;
  readonly edges: number;
  readonly k: number;
}

/** Reads an OR-Library p-median instance. Its published optima count the last of duplicate edges. */
export async function readPmed(source: Source): Promise<DistanceFile> {
  const { name } = source;
  const [edges, pairs] = [new EdgeList(), new Dictionary()];
  let sizes: Sizes | undefined;
  let listed = 0;
  for await (const rows of wordLines(source)) {
    for (const row of rows) {
      if (row.cells.length !== 3) {
        const found = quote(row.cells.join(' '));
        throw new InputError(`${place(name, row.line)}: ${found} is not three numbers. ${LAYOUT}`);
      }
      if (!sizes) {
        sizes = readSizes(name, row);
        continue;
      }
      const { nodes } = sizes;
      const [from, to] = [0, 1].map((at) => wholeIn(name, row, at, 'a node', 1, nodes) - 1);
      const length = numberIn(row.cells[2], () => place(name, row.line), DISTANCE_RANGE);
      edges.set(pairs.add(`${Math.min(from, to)} ${Math.max(from, to)}`), from, to, length);
      listed++;
    }
  }
  if (!sizes) throw new InputError(`${name} is empty. ${LAYOUT}`);
  if (listed !== sizes.edges) {
    throw new InputError(
      `${place(name, sizes.line)}: this line promises ${sizes.edges} edges, but ${listed} follow. ${LAYOUT}`,
    );
  }
  const nodes = allRows(new Int32Array(sizes.nodes).fill(sizes.line));
  const select = selectFromGraph(name, edges.graph(sizes.nodes), nodes);
  return { source, kind: 'graph', clients: nodes, sites: nodes, k: sizes.k, warnings: [], select };
}

function readSizes(name: string, row: Row): Sizes {
  const nodes = wholeIn(name, row, 0, 'the number of nodes', 1, LIMITS.pmedNodes);
  const edges = wholeIn(name, row, 1, 'the number of edges', 0, 2 ** 30);
  return { line: row.line, nodes, edges, k: wholeIn(name, row, 2, 'k', 1, nodes) };
}

function wholeIn(
  name: string,
  row: Row,
  at: number,
  what: string,
  min: number,
  max: number,
): number {
  const text = row.cells[at];
  if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
  throw new InputError(
    `${place(name, row.line)}: ${what} must be a whole number from ${min} to ${max}; got ${quote(text)}. ${LAYOUT}`,
  );
}
