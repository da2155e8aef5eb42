import { InputError } from '@core/runtime';
import { isMissing, numberIn } from './cells';
import type { Row } from './csv';
import { lookAlikeWarning } from './doubts';
import { place, quote, quoteAll } from './messages';
import type { Points } from './points';
import { openSource, type ReadOptions, type Source } from './source';
import { findColumn, requireColumn, type Table, withTable } from './table';

/** Two points, by index, and the highest allowed probability that they are separated. */
export interface PairRow {
  readonly a: number;
  readonly b: number;
  readonly probability: number;
  readonly set?: string;
}

export interface PairsFile {
  readonly source: Source;
  readonly pairs: readonly PairRow[];
  readonly warnings: readonly string[];
}

const PURPOSE = 'a pairs file has the header a,b,probability and may add set';

/** Reads the columns `a,b,probability[,set]`, where `a` and `b` are ids of `points`. */
export async function readPairs(
  path: string,
  points: Points,
  options?: ReadOptions,
): Promise<PairsFile> {
  const source = await openSource(path, options);
  return withTable(source, async (table) => {
    const [a, b, probability] = ['a', 'b', 'probability'].map((name) =>
      requireColumn(table, name, PURPOSE),
    );
    const set = findColumn(table, 'set');
    const pairs: PairRow[] = [];
    const firstOfSet = new Map<string, { line: number; probability: number }>();
    let selfPairLine: number | undefined;

    function add(row: Row): void {
      const { line, cells } = row;
      const where = (): string => place(path, line, table.columns[probability]);
      const pair = {
        a: pointIn(table, row, a, points),
        b: pointIn(table, row, b, points),
        probability: numberIn(cells[probability], where, { min: 0, max: 1 }),
      };
      if (pair.a === pair.b) selfPairLine ??= line;
      else if (set === undefined || isMissing(cells[set])) pairs.push(pair);
      else {
        const first = firstOfSet.get(cells[set]) ?? { line, probability: pair.probability };
        if (first.probability !== pair.probability) {
          throw new InputError(
            `${where()}: the set ${quote(cells[set])} has ${pair.probability} here, but ` +
              `${first.probability} on line ${first.line}. The pairs of a set share one probability.`,
          );
        }
        firstOfSet.set(cells[set], first);
        pairs.push({ ...pair, set: cells[set] });
      }
    }

    for await (const rows of table.batches) rows.forEach(add);
    const warnings = unusedColumnsWarning(table, [a, b, probability, set]);
    warnings.push(...lookAlikeWarning(`${path}, column "set"`, firstOfSet.keys()));
    if (selfPairLine !== undefined) {
      warnings.push(`${place(path, selfPairLine)}: pairs of a row with itself are left out.`);
    }
    return { source, pairs, warnings };
  });
}

function pointIn(table: Table, { line, cells }: Row, column: number, points: Points): number {
  const { rows, source, idColumn } = points;
  const row = rows.rowOf(cells[column]);
  if (row >= 0 && rows.pointOf(row) >= 0) return rows.pointOf(row);
  const at = place(table.name, line, table.columns[column]);
  const id = quote(cells[column]);
  if (row >= 0) {
    throw new InputError(
      `${at}: the row of ${source.name} with the id ${id} was dropped for a missing value. ` +
        'Remove the pair, or fill the value in.',
    );
  }
  const ids =
    idColumn === null
      ? `the row numbers 1 to ${rows.total}, unless --id names a column`
      : `the texts in its column ${quote(idColumn)}, with any leading zeros`;
  throw new InputError(`${at}: unknown id ${id}. The ids of ${source.name} are ${ids}.`);
}

/** A misspelt `set` would otherwise change the meaning of the file without a word. */
function unusedColumnsWarning(table: Table, used: readonly (number | undefined)[]): string[] {
  const unused = table.columns.filter((name, column) => name !== '' && !used.includes(column));
  if (unused.length === 0) return [];
  return [`${table.name}: no use is made of ${quoteAll(unused)}; ${PURPOSE}.`];
}
