// Features that hold categories, and not numbers.
import { InputError, LimitError } from '@core/runtime';
import { BLANK_GROUP, DATE_OR_TIME, isMissing, looksLikeNumber, notANumber } from './cells';
import { RequiredGroupColumn } from './columns';
import { folded, lookAlikeWarning } from './doubts';
import type { Row } from './forms/grid';
import { LIMITS } from './limits';
import { columnFlag, quote, quoteAll } from './messages';
import type { PartColumn } from './parts/types';
import type { Table } from './table';

/** A feature with its categories, in the order of their axes. */
export interface Categorised {
  readonly column: string;
  readonly names: readonly string[];
}

/** Each point's index into `names`. */
export interface Coded extends Categorised {
  readonly codes: Int32Array;
}

/** A column with more categories than this share of the rows names the rows. */
const MOST_DISTINCT = 0.8;
const FEWEST_IDS = 5;
/** So many numbers with one unit are measurements, and fewer may be names such as 4G. */
const FEWEST_MEASURED = 6;
const WITH_UNIT = /^[-+−]?\d[\d.,]*\s?([\p{L}°²³/]{1,12})$/u;
const TRUE = /^(?:true|yes|t|y|1(?:\.0+)?)$/i;
const FALSE = /^(?:false|no|f|n|0(?:\.0+)?)$/i;
/** Without one of these, letters and digits beside other categories are codes. */
const TRUTH_IN_FULL = /^(?:true|false|yes|no)$/i;
/** The same in every locale. */
const ORDER = (a: string, b: string): number => (a < b ? -1 : +(a > b));

export class CategoryColumn extends RequiredGroupColumn {
  /** For each name, its first line and its number of rows. */
  readonly lines: number[] = [];
  readonly counts: number[] = [];

  /** Unless it `isDeclared`, it was taken for categories by its first rows. */
  constructor(
    table: Table,
    index: number,
    readonly isDeclared: boolean,
  ) {
    super(table, index);
  }

  override add(data: Row, row: number): void {
    super.add(data, row);
    const code = this.codes[row];
    if (code < 0) return;
    this.lines[code] ??= data.line;
    this.counts[code] = (this.counts[code] ?? 0) + 1;
  }

  override addPart(part: PartColumn, lines: Int32Array, start: number): void {
    super.addPart(part, lines, start);
    const { codes, counts } = this;
    for (let at = 0; at < lines.length; at++)
      if (codes[start + at] >= 0 && part.firsts[part.codes[at]] !== at) counts[codes[start + at]]++;
  }

  at(row: number): number {
    return this.codes[row];
  }

  get texts(): string[] {
    return this.lines.map((_, code) => this.names.textOf(code));
  }

  override describeMissing(text: string): string {
    return super.describeMissing(text).replaceAll('group', 'category');
  }
}

/** Whether the first rows have a word in this column. */
export function hasWords({ sample }: Table, index: number): boolean {
  return sample.some(
    ({ cells }) => !isMissing(cells[index] ?? '') && !looksLikeNumber(cells[index]),
  );
}

/** Refuses a column of numbers with stray words, units or dates, which nobody meant as categories. */
export function requireCategories(column: CategoryColumn): void {
  const { texts, counts, lines } = column;
  if (column.isDeclared || isTruthColumn(texts)) return;
  const numbers = [...texts.keys()].filter((code) => looksLikeNumber(texts[code]));
  const words = [...texts.keys()].filter((code) => !looksLikeNumber(texts[code]));
  const rowsOf = (codes: number[]): number => codes.reduce((sum, code) => sum + counts[code], 0);
  const units = new Set(words.map((code) => WITH_UNIT.exec(texts[code])?.[1]));
  const isMeasured =
    numbers.length >= words.length ||
    rowsOf(numbers) >= rowsOf(words) ||
    words.every((code) => DATE_OR_TIME.test(texts[code])) ||
    (units.size === 1 && !units.has(undefined) && words.length >= FEWEST_MEASURED);
  if (!isMeasured) return;
  const stray = words.find((code) => !isMissing(texts[code])) ?? words[0];
  throw new InputError(
    `${column.placeOf(lines[stray])}: ${notANumber(texts[stray])}${asCategories(column.name)}.`,
  );
}

/** Ends the remedy for a cell that is no number. */
export function asCategories(column: string): string {
  return `, or give ${columnFlag('categories', column)} if the column holds categories`;
}

/** The categories that the kept rows have. They are sorted, so that the order of the rows does not matter. */
export function ownCategories(column: CategoryColumn, kept: Int32Array, warnings: string[]): Coded {
  const { texts } = column;
  const where = column.placeOf(0);
  const codes = kept.map((row) => column.codes[row]);
  const used = new Set(codes);
  // Only the rule fill keeps a row with no category.
  const hasBlanks = used.delete(-1);
  const present = [...used].map((code) => texts[code]);
  if (present.length >= FEWEST_IDS && present.length > MOST_DISTINCT * kept.length) {
    throw new InputError(
      `${where}: it has ${present.length} categories in ${kept.length} rows, so it is an id and no ` +
        'feature. Leave it out of the features; --id names the rows by it.',
    );
  }
  const isTruth = isTruthColumn(texts);
  const nameOf = (text: string): string =>
    isTruth ? (present.find((other) => TRUE.test(other) === TRUE.test(text)) ?? text) : text;
  const names = [...new Set(present.map(nameOf))].sort(
    isTruth ? (a, b) => +TRUE.test(a) - +TRUE.test(b) : ORDER,
  );
  const keyOf = present.some((text) => TRUTH_IN_FULL.test(text)) ? foldedTruth : folded;
  if (!isTruth) warnings.push(...lookAlikeWarning(where, present, keyOf));
  else if (names.length < present.length)
    warnings.push(`${where}: ${quoteAll(present)} are read as spellings of true and false.`);
  const number = !isTruth && !column.isDeclared && present.find(looksLikeNumber);
  if (number) warnings.push(`${where}: it is mostly text, so ${quote(number)} is a category too.`);
  const places = new Map(names.map((name, at) => [name, at]));
  const recoded = texts.map((text) => places.get(nameOf(text)) ?? -1);
  return {
    column: column.name,
    names: hasBlanks ? [...names, BLANK_GROUP] : names,
    codes: codes.map((code) => (code < 0 ? names.length : recoded[code])),
  };
}

/**
 * The kept rows in the categories of another table. All that it lacks become one more category, named '',
 * if they are allowed; otherwise they are an error.
 */
export function knownCategories(
  column: CategoryColumn,
  kept: Int32Array,
  { names, allowsNew }: { readonly names: readonly string[]; readonly allowsNew?: boolean },
  warnings: string[],
): Coded {
  const { texts, lines } = column;
  const codeOf = categoryMatcher(names);
  const recoded = texts.map(codeOf);
  const present = [...new Set(kept.map((row) => column.codes[row]))];
  const unseen = present.filter((code) => recoded[code] === names.length);
  const respelled = present.find((code) => (names[recoded[code]] ?? texts[code]) !== texts[code]);
  if (respelled !== undefined) {
    warnings.push(
      `${column.placeOf(lines[respelled])}: ${quote(texts[respelled])} is read as ${quote(names[recoded[respelled]])}.`,
    );
  }
  const codes = kept.map((row) => recoded[column.codes[row]]);
  if (unseen.length === 0) return { column: column.name, names, codes };
  const where = column.placeOf(lines[unseen[0]]);
  if (!allowsNew) throw unknownCategory(where, texts[unseen[0]], names);
  warnings.push(
    `${where}: the result has not seen ${quoteAll(unseen.map((code) => texts[code]))}. Such a row ` +
      `differs from every known category, so its other features matter most. Check the spelling.`,
  );
  return { column: column.name, names: [...names, ''], codes };
}

/** A text's index among the names, in any spelling that leaves no doubt; or else their number. */
export function categoryMatcher(names: readonly string[]): (text: string) => number {
  const keyOf = isTruthColumn(names.filter((name) => name !== BLANK_GROUP)) ? foldedTruth : folded;
  const exact = new Map(names.map((name, at) => [name, at]));
  const alike = new Map<string, number>();
  names.map(keyOf).forEach((key, at) => alike.set(key, alike.has(key) ? names.length : at));
  return (text) => exact.get(text.normalize()) ?? alike.get(keyOf(text)) ?? names.length;
}

export function unknownCategory(where: string, text: string, names: readonly string[]): InputError {
  return new InputError(
    `${where}: no point has the category ${quote(text)}. Use one of ${quoteAll(names)}.`,
  );
}

/** The names of the coordinates: a number's column, or `column=category`. */
export function axisNames(features: readonly string[], categories: Categories): string[] {
  return features.flatMap((column, at) => categories[at]?.map((it) => `${column}=${it}`) ?? column);
}

/** For each feature its categories, or null for a number. */
export type Categories = readonly (readonly string[] | null)[];

export function categoriesOf(
  features: readonly string[],
  all: readonly Categorised[] = [],
): Categories {
  return features.map((name) => all.find(({ column }) => column === name)?.names ?? null);
}

export function requireRoomForAxes(name: string, rows: number, all: readonly Categorised[]): void {
  const axes = all.reduce((sum, { names }) => sum + names.length, 0);
  if (rows * axes <= LIMITS.numbers) return;
  const { column, names } = all.toSorted((a, b) => b.names.length - a.names.length)[0];
  throw new LimitError(
    `${name} has more than ${LIMITS.numbers.toLocaleString('en-US')} rows × categories, which is the limit. ` +
      `Merge the rare ones of the ${names.length} in ${quote(column)}, or solve on a sample.`,
  );
}

/** As `folded`, and also the same for all spellings of true, and for all of false. */
function foldedTruth(text: string): string {
  return isTruthWord(text) ? `\n${TRUE.test(text)}` : folded(text);
}

function isTruthWord(text: string): boolean {
  return TRUE.test(text) || FALSE.test(text);
}

/** Letters such as F and N side by side are codes of something else. */
function isTruthColumn(texts: readonly string[]): boolean {
  const has = (letters: RegExp): boolean => texts.some((text) => letters.test(text));
  return texts.every(isTruthWord) && !(has(/^[tf]$/i) && has(/^[yn]$/i));
}
