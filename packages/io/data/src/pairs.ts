import { InputError } from '@core/runtime';
import { isMissing } from './cells';
import type { Row } from './forms/grid';
import { lookAlikeWarning } from './doubts';
import { pointWithId, whyNoPoint } from './ids';
import { requireRoom } from './limits';
import { place, quote, quoteAll } from './messages';
import type { Points } from './points';
import type { Source } from './source';
import { findColumn, requireColumn, requiredNumber, type Table, withTable } from './table';

/** Two points, by index. */
export interface Link {
  readonly a: number;
  readonly b: number;
}

/** Two points, and the highest allowed probability that they are separated. */
export interface PairRow extends Link {
  readonly probability: number;
  readonly set?: string;
}

export interface PairsFile {
  readonly source: Source;
  readonly pairs: readonly PairRow[];
  readonly warnings: readonly string[];
}

const PURPOSE = 'a pairs file has the header a,b,probability and may add set';

/** Otherwise it is a file of links. */
export function hasProbabilities(source: Source): Promise<boolean> {
  return withTable(source, (table) =>
    Promise.resolve(findColumn(table, 'probability') !== undefined),
  );
}

/** Reads the columns `a,b,probability[,set]`, where `a` and `b` are ids of `points`. */
export async function readPairs(source: Source, points: Points): Promise<PairsFile> {
  return withTable(source, async (table) => {
    const ends = endColumns(table, PURPOSE);
    const probability = requireColumn(table, 'probability', PURPOSE);
    const probabilities = table.numerals.readerOf(probability);
    const set = findColumn(table, 'set');
    const pairs: PairRow[] = [];
    const firstOfSet = new Map<string, { line: number; probability: number }>();

    function add(link: Link, row: Row): void {
      const { line, cells } = row;
      const where = (): string => place(table, line, table.columns[probability]);
      const pair = {
        a: link.a,
        b: link.b,
        probability: requiredNumber(table, probabilities, row, { min: 0, max: 1 }),
      };
      if (pair.a === pair.b) return;
      if (set === undefined || isMissing(cells[set])) pairs.push(pair);
      else {
        const name = cells[set].normalize();
        const first = firstOfSet.get(name) ?? { line, probability: pair.probability };
        if (first.probability !== pair.probability) {
          throw new InputError(
            `${where()}: the set ${quote(name)} has ${pair.probability} here, but ` +
              `${first.probability} on ${table.unit} ${first.line}. The pairs of a set share one probability.`,
          );
        }
        firstOfSet.set(name, first);
        pairs.push({ ...pair, set: name });
      }
    }

    const selfPairs = await forEachPair(source, table, ends, points, add);
    const warnings = [
      ...unusedColumnsWarning(table, [...ends, probability, set], PURPOSE),
      ...lookAlikeWarning(`${table.name}, column "set"`, firstOfSet.keys()),
      ...selfPairs,
    ];
    return { source, pairs, warnings };
  });
}

export function endColumns(table: Table, purpose: string): number[] {
  return ['a', 'b'].map((name) => requireColumn(table, name, purpose));
}

/** Returns the table's warnings, and one if a row is paired with itself. */
export async function forEachPair(
  source: Source,
  table: Table,
  ends: readonly number[],
  points: Points,
  visit: (link: Link, row: Row) => void,
): Promise<string[]> {
  let selfPairLine: number | undefined;
  let count = 0;
  for await (const rows of table.batches) {
    requireRoom('pairs', (count += rows.length), source);
    for (const row of rows) {
      const [a, b] = ends.map((column) => pointIn(table, row, column, points));
      if (a === b) selfPairLine ??= row.line;
      visit({ a, b }, row);
    }
  }
  if (selfPairLine === undefined) return [...table.warnings];
  return [
    ...table.warnings,
    `${place(table, selfPairLine)}: pairs of a row with itself are left out.`,
  ];
}

function pointIn(table: Table, { line, cells }: Row, column: number, points: Points): number {
  const point = pointWithId(points.rows, cells[column]);
  if (point >= 0) return point;
  const at = place(table, line, table.columns[column]);
  throw new InputError(`${at}: ${whyNoPoint(points, cells[column], 'the pair')}`);
}

/** A misspelt `set` would otherwise change the meaning of the file without a word. */
export function unusedColumnsWarning(
  table: Table,
  used: readonly (number | undefined)[],
  purpose: string,
): string[] {
  const unused = table.columns.filter((name, column) => name !== '' && !used.includes(column));
  if (unused.length === 0) return [];
  return [`${table.name}: no use is made of ${quoteAll(unused)}; ${purpose}.`];
}
