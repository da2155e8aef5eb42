import { InputError } from '@core/runtime';
import type { Sense } from '../program';
import { parseBound, parseCoefficient, quote } from './fields';

export interface Row {
  readonly type: string;
  side?: number;
  range?: number;
}

export interface Column {
  readonly entries: Map<Row, number>;
  integer: boolean;
  semiContinuous?: boolean;
  lower?: number;
  upper?: number;
}

/** What has been read so far. */
export interface Draft {
  sense: Sense;
  objectiveName?: string;
  inIntegers: boolean;
  readonly rows: Map<string, Row>;
  readonly columns: Map<string, Column>;
  /** A file may hold several sets of sides, ranges or bounds. The first of each is the model's. */
  readonly firstSets: Map<string, string>;
}

type LineReader = (draft: Draft, fields: string[]) => void;

/** How each section reads one of its lines. */
export const SECTIONS = new Map<string, LineReader>([
  ['OBJSENSE', readSense],
  ['OBJNAME', (draft, fields) => (draft.objectiveName = fields.join(' '))],
  ['ROWS', readRow],
  ['COLUMNS', readEntries],
  ['RHS', (draft, fields) => readRowValues(draft, fields, 'side')],
  ['RANGES', (draft, fields) => readRowValues(draft, fields, 'range')],
  ['BOUNDS', readBound],
]);

const VALUED_BOUNDS = new Map<string, (value: number, column: Column) => Partial<Column>>([
  ['LO', (lower) => ({ lower })],
  ['UP', upperBound],
  ['FX', (value) => ({ lower: value, upper: value })],
  ['LI', (lower) => ({ lower, integer: true })],
  ['UI', (upper, column) => ({ ...upperBound(upper, column), integer: true })],
  ['SC', (upper) => ({ upper, semiContinuous: true })],
]);

const PLAIN_BOUNDS = new Map<string, Partial<Column>>([
  ['FR', { lower: -Infinity, upper: Infinity }],
  ['MI', { lower: -Infinity }],
  ['PL', { upper: Infinity }],
  ['BV', { lower: 0, upper: 1, integer: true }],
]);

function readSense(draft: Draft, fields: string[]): void {
  const word = fields.join(' ');
  if (!/^(min|max)(imi[sz]e)?$/i.test(word)) fail(`expected MIN or MAX; got ${quote(word)}`);
  draft.sense = /^max/i.test(word) ? 'maximize' : 'minimize';
}

function readRow({ rows }: Draft, fields: string[]): void {
  const [type, name] = fields;
  if (fields.length !== 2) fail('expected a row type and a name');
  if (!/^[NLGE]$/i.test(type)) fail(`the row type must be N, L, G or E; got ${quote(type)}`);
  if (rows.has(name)) fail(`the row ${quote(name)} is declared twice`);
  rows.set(name, { type: type.toUpperCase() });
}

function readEntries(draft: Draft, [name, ...rest]: string[]): void {
  if (rest[0] === "'MARKER'") {
    if (rest[1] !== "'INTORG'" && rest[1] !== "'INTEND'") fail("expected 'INTORG' or 'INTEND'");
    draft.inIntegers = rest[1] === "'INTORG'";
    return;
  }
  const column: Column = draft.columns.get(name) ?? {
    entries: new Map(),
    integer: draft.inIntegers,
  };
  draft.columns.set(name, column);
  for (const [rowName, text] of pairsOf(rest)) {
    const row = rowNamed(draft, rowName);
    if (column.entries.has(row)) fail(`${quote(name)} has two entries in ${quote(rowName)}`);
    column.entries.set(row, parseCoefficient(text));
  }
}

function readRowValues(draft: Draft, fields: string[], key: 'side' | 'range'): void {
  const hasSetName = fields.length % 2 === 1;
  const isUsed = isFirstSet(draft, key, hasSetName ? fields[0] : undefined);
  for (const [name, text] of pairsOf(fields.slice(hasSetName ? 1 : 0))) {
    const [row, value] = [rowNamed(draft, name), parseBound(text)];
    if (!isUsed) continue;
    if (row[key] !== undefined) fail(`the row ${quote(name)} is given twice in this section`);
    const mayBeInfinite = key === 'range' || row.type === (value > 0 ? 'L' : 'G');
    if (!Number.isFinite(value) && !mayBeInfinite) fail(`${quote(text)} must be finite`);
    if (key === 'range' && !Number.isFinite(row.side ?? 0)) fail('a range needs a finite side');
    row[key] = value;
  }
}

function readBound(draft: Draft, [word, ...rest]: string[]): void {
  const type = word.toUpperCase();
  const valued = VALUED_BOUNDS.get(type);
  if (!valued && !PLAIN_BOUNDS.has(type)) {
    const types = [...VALUED_BOUNDS.keys(), ...PLAIN_BOUNDS.keys()].join(', ');
    fail(`the bound type must be one of ${types}; got ${quote(word)}`);
  }
  if (rest.length < (valued ? 2 : 1) || rest.length > 3) {
    fail(`expected a column${valued ? ' and a value' : ''} after ${type}`);
  }
  // The set's name is optional, and some writers add a value where none is needed.
  const endsInValue = valued || (draft.columns.has(rest[0]) && !draft.columns.has(rest[1]));
  const hasSetName = rest.length === 3 || (rest.length === 2 && !endsInValue);
  const [name, text] = rest.slice(hasSetName ? 1 : 0);
  const column = draft.columns.get(name) ?? fail(`the column ${quote(name)} is not in COLUMNS`);
  if (!isFirstSet(draft, 'bound', hasSetName ? rest[0] : undefined)) return;
  Object.assign(column, valued ? valued(parseBound(text), column) : PLAIN_BOUNDS.get(type));

  if (column.lower === Infinity || column.upper === -Infinity)
    fail(`${quote(text)} must be finite`);
  if (column.semiContinuous && !Number.isFinite((column.upper ?? 0) - (column.lower ?? 0))) {
    fail(`the semi-continuous column ${quote(name)} needs finite bounds`);
  }
}

/** By custom, a negative upper bound lifts the default lower bound of 0. */
function upperBound(upper: number, { lower }: Column): Partial<Column> {
  return upper < 0 && lower === undefined ? { lower: -Infinity, upper } : { upper };
}

function isFirstSet({ firstSets }: Draft, kind: string, name: string | undefined): boolean {
  if (name === undefined) return true;
  if (!firstSets.has(kind)) firstSets.set(kind, name);
  return firstSets.get(kind) === name;
}

function pairsOf(fields: string[]): string[][] {
  if (fields.length === 2) return [fields];
  if (fields.length === 4) return [fields.slice(0, 2), fields.slice(2)];
  return fail('expected a name, then one or two pairs of a row and a value');
}

export function rowNamed({ rows }: Draft, name: string): Row {
  return rows.get(name) ?? fail(`the row ${quote(name)} is not in ROWS`);
}

export function fail(problem: string): never {
  throw new InputError(problem);
}
