import type { Center } from '@core/centers';
import { editDistance } from '@core/runtime';
import { Dictionary } from './dictionary';
import { folded } from './doubts';
import { withRoom } from './growing';
import { columnFlag, type Origin, quote, quoteAll } from './messages';
import type { Points } from './points';
import { allRows, type Rows } from './rows';
import type { Source } from './source';

const EXAMPLE_IDS = 3;
/** A near match is looked for among so many ids. */
const MOST_SEARCHED = 20_000;
/** An id of so many letters may have one slip of the hand, and one of twice as many two. */
const LETTERS_A_SLIP = 5;
const LONGEST_COMPARED = 60;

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

/** Whether the ids are row numbers. Those of a graph or a table of distances never are. */
export function isNumbered({ idColumn, columns }: Points): boolean {
  return idColumn === null && columns.length > 0;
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
    ? `unknown id ${quote(id)}. The ids of ${name} are ${describeIds(points)}.${hintFor(points, id)}`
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
    : `the texts in its column ${quote(idColumn)}`;
}

function hintFor(points: Points, id: string): string {
  const { idColumn, idOption = 'id', columns } = points;
  const near = respelledId(points, id) ?? mistypedId(points, id);
  if (near !== undefined) return ` Did you mean ${quote(near)}?`;
  const holder = points.distinctColumns?.().find(({ cells }) => cells.has(id));
  const flag = holder ? columnFlag(idOption, holder.column) : namingFlag(points);
  if (flag) return ` To use ${holder ? 'the column that has it' : 'names'}, add ${flag}.`;
  return idColumn !== null && columns.length > 0 && /^\d/.test(id) ? ' Leading zeros count.' : '';
}

/** The flag that would give numbered rows their names, if a column seems to hold those. */
export function namingFlag({
  idColumn,
  idOption = 'id',
  distinctColumns,
}: Points): string | undefined {
  if (idColumn !== null) return undefined;
  const texts = distinctColumns?.().filter(({ isText }) => isText) ?? [];
  const best = texts.find(({ column }) => /name/i.test(column)) ?? texts.at(0);
  return best && columnFlag(idOption, best.column);
}

/** An id that differs only in case, accents, punctuation, leading zeros or the order of its words. */
export function respelledId(points: Points, id: string): string | undefined {
  const wanted = looseId(id);
  return wanted === '' ? undefined : searchedIds(points).find((own) => looseId(own) === wanted);
}

/** Ids that differ in a digit are other ids, and no slips. */
function mistypedId(points: Points, id: string): string | undefined {
  const wanted = folded(id);
  if (wanted.length > LONGEST_COMPARED) return undefined;
  const digitsOf = (text: string): string => text.replace(/\D/g, '');
  let most = Math.min(2, Math.floor(wanted.length / LETTERS_A_SLIP));
  let best: string | undefined;
  for (const own of searchedIds(points)) {
    const text = folded(own);
    if (Math.abs(text.length - wanted.length) > most || digitsOf(text) !== digitsOf(wanted))
      continue;
    const slips = editDistance(wanted, text);
    if (slips <= most) [best, most] = [own, slips - 1];
  }
  return best;
}

function searchedIds(points: Points): string[] {
  return isNumbered(points) ? [] : [...idsOf(points.rows, Math.min(points.count, MOST_SEARCHED))];
}

function looseId(id: string): string {
  const words = id.split(/[\s,;_-]+/).map((word) => folded(word).replace(/^0+(?=\d)|\p{P}/gu, ''));
  return words.sort().join(' ').trim();
}
