import { InputError, OptionError } from '@core/runtime';
import { bookkeepingIn } from './bookkeeping';
import { asCategories, CategoryColumn, hasWords } from './categories';
import { isMissing, looksLikeNumber, notANumber } from './cells';
import { NumberColumn, RequiredNumberColumn } from './columns';
import type { Row } from './forms/grid';
import { place, quote, quoteAll } from './messages';
import { flagFor } from './settings';
import { delimiterHint, FIRST_LINE_RULE, requireColumn, type Table } from './table';

export type FeatureColumn = NumberColumn | CategoryColumn;

/** Such as "Household ID" and "Customer No", but not "No of rooms" or "yes no". */
const ID_NAME = /(?:^| )id(?: |$)|(?<!yes) (?:no|nr|number|#)$/i;

/**
 * The numeric columns among those with no role. A column that is at least half numbers was meant
 * to be numeric, so text in it is an error rather than a reason to leave it out.
 */
export function defaultFeatures(
  table: Table,
  columns: readonly FeatureColumn[],
  rows: number,
  warnings: string[],
  mayBeNone = false,
): FeatureColumn[] {
  const candidates = columns.filter((column) => column instanceof NumberColumn);
  const numeric = candidates.filter(({ numbers, texts }) => numbers > 0 && numbers >= texts);
  checkHeaderIsReal(table, numeric);
  const named = numeric.filter(({ name }) => name !== '');
  const leftOut = new Map(named.map((column) => [column, bookkeepingIn(table, column, rows)]));
  const features = named.filter((column) => !leftOut.get(column));
  const notes = [...leftOut].flatMap(([{ name }, content]) =>
    content
      ? `The column ${quote(name)} is taken for ${content}, so it is no feature unless --features names it.`
      : [],
  );
  warnings.push(...notes.map((note) => `${table.name}: t${note.slice(1)}`));
  for (const column of features) {
    if (!column.firstUnusable) continue;
    const { line, text } = column.firstUnusable;
    throw new InputError(
      `${column.placeOf(line)}: ${notANumber(text)}, or leave the column out by naming the ` +
        'others with --features.',
    );
  }
  for (const column of candidates) {
    if (column.numbers > 0 && !leftOut.has(column)) warnings.push(whyLeftOut(table, column));
  }
  warnings.push(...features.flatMap(({ name }) => noMeasureWarning(name)));
  const all = columns.filter((it) => it instanceof CategoryColumn || features.includes(it));
  if (all.length > 0 || mayBeNone) return all;
  throw new InputError(
    `${table.name} has no numeric column to use as a feature; its columns are ` +
      `${quoteAll(table.columns)}. A column of text, or one with another role, counts only if --features names it.` +
      notes.map((note) => ` ${note}`).join('') +
      delimiterHint(table),
  );
}

/** The columns that are `declared` hold categories. If it `guesses`, so do those with words in their first rows. */
export function namedFeatures(
  table: Table,
  names: readonly string[] | null,
  { declared, guesses }: { declared: readonly number[]; guesses: boolean },
  purpose = 'named by --features',
): FeatureColumn[] {
  if (names === null) return [];
  if (names.length === 0) throw new OptionError('features', 'must name at least one column.');
  const indices = names.map((name) => requireColumn(table, name, purpose));
  const repeated = names.find((_, at) => indices.indexOf(indices[at]) !== at);
  if (repeated) throw new OptionError('features', `names the column ${quote(repeated)} twice.`);
  return [...new Set([...indices, ...declared])].map((index) => {
    if (declared.includes(index)) return new CategoryColumn(table, index, true);
    if (!guesses) return new RequiredNumberColumn(table, index);
    return hasWords(table, index)
      ? new CategoryColumn(table, index, false)
      : new PresumedNumberColumn(table, index);
  });
}

class PresumedNumberColumn extends NumberColumn {
  override add(data: Row, row: number): void {
    super.add(data, row);
    if (!this.firstUnusable) return;
    const { line, text } = this.firstUnusable;
    const other = looksLikeNumber(text) ? '' : asCategories(this.name);
    throw new InputError(`${this.placeOf(line)}: ${notANumber(text)}${other}.`);
  }
}

/** A name is too weak a sign to leave a column out by. */
function noMeasureWarning(name: string): string[] {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[\s_.-]+/g, ' ')
    .trim();
  const content = name === 'cluster' ? 'earlier labels' : ID_NAME.test(words) && 'identifiers';
  if (!content) return [];
  return [
    `The column ${quote(name)} is among the features. If it holds ${content}, name the others with --features.`,
  ];
}

function checkHeaderIsReal(table: Table, numeric: readonly NumberColumn[]): void {
  const at = place(table, table.headerLine);
  const names = numeric.map(({ name }) => name);
  if (
    names.some(looksLikeNumber) &&
    names.every((name) => looksLikeNumber(name) || isMissing(name))
  ) {
    throw new InputError(
      `${at}: there seems to be no header, since this line holds numbers (${quoteAll(names)}). ` +
        `${FIRST_LINE_RULE}: add one, or confirm these names with --features.`,
    );
  }
  if (numeric.some(({ name, firstUnusable }) => name === '' && firstUnusable)) {
    throw new InputError(
      `${at}: this seems to be a title, since it leaves columns without a name. ` +
        `Name them, or give the header's place with ${flagFor(table.settings, 'headerRow', 'N')}.`,
    );
  }
}

function whyLeftOut(table: Table, column: NumberColumn): string {
  if (column.name === '' || !column.firstUnusable) {
    return `${table.name}: column ${column.index + 1} has no name, so it is not a feature.`;
  }
  const { line, text } = column.firstUnusable;
  return (
    `${column.placeOf(line)}: the column has some numbers, but mostly text such as ` +
    `${quote(text)}, so it is not a feature.`
  );
}
