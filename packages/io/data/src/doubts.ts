// Warnings about input that is read as it stands, but was perhaps not meant that way.
import type { GroupColumn, NumberColumn } from './columns';
import { Dictionary } from './dictionary';
import { quote } from './messages';

/** Fewer rows than this add up to the last one by chance too often. Three columns make up for one. */
const FEWEST_SUMMED = 4;
/** Room for a total that was rounded for display. */
const TOTAL_TOLERANCE = 1e-4;

export function groupWarning(column: GroupColumn): string[] {
  if (!column.firstSpelledMissing) return [];
  const { line, text } = column.firstSpelledMissing;
  return [
    `${column.placeOf(line)}: ${quote(text)} is read as a missing value, so such rows are in no ` +
      'group. Rename it if it is one.',
  ];
}

/** The same for names that differ only in case, accents, spacing, width, a closing period or closing zeros (2 and 2.0). */
export function folded(name: string): string {
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\s\u0300-\u036f\p{Cf}]|\.$|(?<=\d)\.0+$/gu, '');
}

export function lookAlikeWarning(where: string, names: Iterable<string>, keyOf = folded): string[] {
  const keys = new Dictionary();
  const firsts: string[] = [];
  for (const name of names) {
    const code = keys.add(keyOf(name));
    if (code === firsts.length) firsts.push(name);
    else {
      return [
        `${where}: ${quote(firsts[code])} and ${quote(name)} count as different names. ` +
          'If they are one, spell them alike.',
      ];
    }
  }
  return [];
}

/** A last row that is the sum of the others, in whatever language it is labelled. */
export function totalWarning(
  where: string,
  features: readonly Pick<NumberColumn, 'at'>[],
  rows: number,
): string[] {
  const last = rows - 1;
  function isTotal(column: Pick<NumberColumn, 'at'>): boolean {
    let sum = 0;
    for (let row = 0; row < last; row++) sum += column.at(row) || 0;
    return Math.abs(sum - column.at(last)) < TOTAL_TOLERANCE * Math.abs(sum);
  }
  const fewest = FEWEST_SUMMED - Number(features.length >= 3);
  if (last < fewest || features.length === 0 || !features.every(isTotal)) return [];
  return [`${where}: this row is the sum of those above it. Remove it if it holds totals.`];
}
