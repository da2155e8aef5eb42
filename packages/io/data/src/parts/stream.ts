// A table that is too large to hold: what its first rows show, and then all rows a batch at a time.
import { InputError } from '@core/runtime';
import { CategoryColumn } from '../categories';
import { type NeededColumn, NumberColumn, RequiredGroupColumn } from '../columns';
import { lookAlikeWarning } from '../doubts';
import { defaultFeatures } from '../features';
import { missingError } from '../gaps';
import { type Origin, quote } from '../messages';
import { columnsFor, type PointsOptions } from '../points';
import type { Source } from '../source';
import { originOf, rowsByPiece, withTable } from '../table';
import { batchesFor } from './batches';

const HEAD_ROWS = 20_000;

export interface Head {
  /** As the header spells them. */
  readonly features: readonly string[];
  /** Those of them that hold categories. */
  readonly categories: readonly string[];
  readonly idColumn: string | null;
  /** In the whole table, judged by its size. Infinity for a long pipe. */
  readonly rows: number;
  readonly warnings: readonly string[];
}

export function readHead(source: Source, options: PointsOptions): Promise<Head> {
  return withTable(source, async (table) => {
    const { candidates, id } = columnsFor(table, options, () => 0);
    let [count, rows] = [0, 0];
    for await (const batch of batchesFor(table, candidates)) {
      batch.addAt(count);
      rows = count += batch.lines.length;
      if (count < HEAD_ROWS) continue;
      rows = table.rowCount ?? count / (batch.shareRead ?? source.shareRead() ?? 0);
      break;
    }
    if (count === 0) throw new InputError(`${table.name} has a header but no data rows.`);
    const warnings: string[] = [];
    const found =
      options.features === undefined
        ? defaultFeatures(table, candidates, count, warnings, options.mayLackFeatures)
        : candidates;
    return {
      features: found.map(({ name }) => name),
      categories: found.flatMap((it) => (it instanceof CategoryColumn ? it.name : [])),
      idColumn: id?.name ?? null,
      rows,
      warnings,
    };
  });
}

/** Its arrays are written over by the next, and may be longer than `lines`. */
export interface PointBatch {
  readonly lines: Int32Array;
  /** The features and then the numeric roles. NaN where a row is to be dropped. */
  readonly numbers: readonly Float64Array[];
  /** -1 where a row has no group. */
  readonly groups: readonly Int32Array[];
}

export interface Streamed {
  readonly origin: Origin;
  readonly columns: readonly string[];
  /** The roles, as the header spells them. */
  readonly numbers: readonly string[];
  readonly groups: readonly { readonly column: string; readonly names: readonly string[] }[];
  /** For `labelledRows`. */
  readonly pieceRows: readonly number[] | null;
  readonly warnings: readonly string[];
}

/** A group column is refused as soon as it has this many names, before they fill the memory. */
const MOST_NAMES = 30_000;

/** The features must be named, and be numbers. `begin` is called anew whenever the reading starts over. */
export function streamPoints(
  source: Source,
  options: PointsOptions,
  begin: (origin: Origin) => (batch: PointBatch) => Promise<void> | void,
): Promise<Streamed> {
  return withTable(source, async (table) => {
    const { candidates, numbers, groups } = columnsFor(table, options, () => 0);
    const numeric = [...candidates.filter((it) => it instanceof NumberColumn), ...numbers];
    const needed: NeededColumn[] = [
      ...numeric,
      ...groups.filter((it) => it instanceof RequiredGroupColumn),
    ];
    const take = begin(originOf(table));
    for await (const batch of batchesFor(table, [...numeric, ...groups])) {
      batch.addAt(0);
      const missing = options.missing === 'drop' ? undefined : missingError(needed);
      if (missing) throw missing;
      const crowded = groups.find(({ names }) => names.size > MOST_NAMES);
      if (crowded) {
        throw new InputError(
          `${crowded.placeOf(0)}: it has more than ${MOST_NAMES} names, so it holds no groups. Name another column.`,
        );
      }
      await take({
        lines: batch.lines,
        numbers: numeric.map(({ values }) => values),
        groups: groups.map(({ codes }) => codes),
      });
    }
    const named = groups.map(({ name, names }) => ({
      column: name,
      names: names.texts(),
    }));
    return {
      origin: originOf(table),
      columns: table.columns,
      numbers: numbers.map(({ name }) => name),
      groups: named,
      pieceRows: rowsByPiece.get(source) ?? null,
      warnings: [
        ...table.warnings,
        ...named.flatMap(({ column, names }) =>
          lookAlikeWarning(`${table.name}, column ${quote(column)}`, names),
        ),
      ],
    };
  });
}
