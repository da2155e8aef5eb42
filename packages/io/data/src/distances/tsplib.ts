import { InputError } from '@core/runtime';
import { numberIn } from '../cells';
import type { Row } from '../forms/grid';
import { withRoom } from '../growing';
import { IdList, listedPoints } from '../ids';
import { place, quote } from '../messages';
import type { Points } from '../points';
import type { Source } from '../source';
import { DISTANCE_RANGE } from './cells';
import { wordLines } from './lines';

/** The weight types that are Euclidean but for their rounding, and the features of each. */
const AXES = new Map([
  ['EUC_2D', ['x', 'y']],
  ['CEIL_2D', ['x', 'y']],
  ['EUC_3D', ['x', 'y', 'z']],
]);
const COORDINATES = 'NODE_COORD_SECTION';
const KEYWORD_LINE = /^([A-Z][A-Z_]+) ?(?:: ?(.*))?$/i;
const COORDINATE_RANGE = { min: -DISTANCE_RANGE.max, max: DISTANCE_RANGE.max };

/** Reads the coordinates of a TSPLIB file, as points with the features x, y and perhaps z. */
export async function readTsplib(source: Source): Promise<Points> {
  const { name } = source;
  const ids = new IdList();
  let values = new Float64Array(0);
  let features: string[] | undefined;
  let promised: { line: number; text: string } | undefined;
  let section = '';

  function addNode({ line, cells }: Row): void {
    const at = (): string => place(name, line);
    if (!features)
      throw new InputError(`${at()}: add "EDGE_WEIGHT_TYPE : EUC_2D" above the nodes.`);
    if (cells.length !== features.length + 1) {
      throw new InputError(
        `${at()}: a node's line must be "id ${features.join(' ')}"; got ${quote(cells.join(' '))}.`,
      );
    }
    const node = ids.size;
    const first = ids.add(cells[0], line);
    if (first < node) {
      throw new InputError(
        `${at()}: the node ${quote(cells[0])} is also on line ${ids.lineOf(first)}. Keep one.`,
      );
    }
    const coordinates = cells.slice(1).map((cell) => numberIn(cell, at, COORDINATE_RANGE));
    values = withRoom(values, ids.size * features.length);
    values.set(coordinates, node * features.length);
  }

  for await (const rows of wordLines(source)) {
    for (const row of rows) {
      const [, word = '', text = ''] = KEYWORD_LINE.exec(row.cells.join(' ')) ?? [];
      const keyword = word.toUpperCase();
      if (keyword === 'EDGE_WEIGHT_TYPE') features ??= axesOf(text, place(name, row.line));
      else if (keyword === 'DIMENSION') promised = { line: row.line, text };
      else if (keyword === 'EOF' || keyword.endsWith('_SECTION')) section = keyword;
      else if (section === COORDINATES) addNode(row);
    }
  }
  if (!features || ids.size === 0) {
    throw new InputError(
      `${name} has no ${COORDINATES} with nodes, which a TSPLIB file needs here.`,
    );
  }
  if (promised && Number(promised.text) !== ids.size) {
    throw new InputError(
      `${place(name, promised.line)}: DIMENSION is ${quote(promised.text)}, but ${ids.size} nodes ` +
        'follow. Correct it, or add the missing nodes.',
    );
  }
  const dimensions = features.length;
  values = values.slice(0, ids.size * dimensions);
  return { ...listedPoints(source, ids.rows()), features, dimensions, values };
}

function axesOf(type: string, at: string): string[] {
  const axes = AXES.get(type.toUpperCase());
  if (axes) return axes;
  throw new InputError(
    `${at}: the EDGE_WEIGHT_TYPE ${quote(type)} is not supported; only ${[...AXES.keys()].join(', ')} ` +
      'are. Save the coordinates as CSV and choose a --metric, or the distances as a matrix for --distances.',
  );
}
