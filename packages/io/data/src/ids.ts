import type { Center } from '@core/centers';
import { Dictionary } from './dictionary';
import { withRoom } from './growing';
import { type Origin, quote, quoteAll } from './messages';
import type { Points } from './points';
import { allRows, type Rows } from './rows';
import type { Source } from './source';

const EXAMPLE_IDS = 3;

/** Numbers ids in order of appearance, and keeps the line on which each first appears. */
export class IdList {
  private readonly ids = new Dictionary();
  private lines = new Int32Array(0);

  get size(): number {
    return this.ids.size;
  }

  /** The id's number, which is the former `size` if it is new. */
  add(id: string, line: number): number {
    const code = this.ids.add(id);
    this.lines = withRoom(this.lines, code + 1);
    this.lines[code] ||= line;
    return code;
  }

  lineOf(code: number): number {
    return this.lines[code];
  }

  rows(): Rows {
    return allRows(this.lines.subarray(0, this.size), this.ids);
  }
}

/** Points that have only ids, as those of a graph or a table of distances do. */
export function listedPoints(
  source: Source,
  rows: Rows,
  origin: Origin = { name: source.name, unit: 'line' },
): Points {
  return {
    source,
    origin,
    count: rows.total,
    dimensions: 0,
    values: new Float64Array(0),
    features: [],
    columns: [],
    idColumn: null,
    rows,
    numbers: [],
    groups: [],
    warnings: [],
  };
}

/** -1 if no row has this id, or if it was dropped. */
export function pointWithId(rows: Rows, id: string): number {
  const row = rows.rowOf(id);
  return row < 0 ? -1 : rows.pointOf(row);
}

/** Why `pointWithId` found nothing, and the remedy. `mention` is what holds the id. */
export function whyNoPoint(points: Points, id: string, mention: string): string {
  const { name } = points.source;
  return points.rows.rowOf(id) < 0
    ? `unknown id ${quote(id)}. The ids of ${name} are ${describeIds(points)}.`
    : `the row of ${name} with the id ${quote(id)} was dropped for a missing value. ` +
        `Remove ${mention}, or fill the value in.`;
}

/** Null for a center that is no point or site. */
export function idOfCenter({ point, site }: Center, points: Rows, sites?: Rows): string | null {
  if (site !== undefined) return sites?.idOf(site) ?? null;
  return point === null ? null : points.idOf(point);
}

export function* idsOf(rows: Rows, count = rows.total): Generator<string> {
  for (let point = 0; point < count; point++) yield rows.idOf(point);
}

export function exampleIds(rows: Rows): string {
  return quoteAll([...idsOf(rows, Math.min(rows.total, EXAMPLE_IDS))]);
}

function describeIds({ rows, idColumn, idOption = 'id', columns }: Points): string {
  if (columns.length === 0) return `texts such as ${exampleIds(rows)}`;
  return idColumn === null
    ? `the row numbers 1 to ${rows.total}, unless --${idOption} names a column`
    : `the texts in its column ${quote(idColumn)}, with any leading zeros`;
}
