// What a table holds, for someone who has yet to choose its columns.
import { tableFormatOf } from './forms/open';
import { globeColumnsOf } from './globe';
import { typedColumns } from './objects';
import type { Source } from './source';
import { withTable } from './table';

export interface ColumnOverview {
  readonly name: string;
  /** The least and the greatest value of a column of numbers. Null for text. */
  readonly range: readonly [number, number] | null;
  readonly distinct: number;
  readonly missing: number;
  /** The first few values that differ. */
  readonly examples: readonly string[];
}

export interface Overview {
  readonly rows: number;
  readonly columns: readonly ColumnOverview[];
  /** The columns of latitude and longitude, if its geometry or their names show them. */
  readonly globe: readonly string[] | null;
  readonly warnings: readonly string[];
}

const EXAMPLES = 4;

/** `onRows` hears the count so far, and may throw to end the reading. */
export function readOverview(source: Source, onRows?: (count: number) => void): Promise<Overview> {
  return withTable(source, async (table) => {
    const columns = await typedColumns(table, null, onRows);
    return {
      rows: columns.at(0)?.values.length ?? 0,
      columns: columns.map(({ name, values }) => {
        const known = values.filter((value) => value !== null);
        const distinct = [...new Set(known)];
        return {
          name,
          range: rangeOf(distinct),
          distinct: distinct.length,
          missing: values.length - known.length,
          examples: distinct.slice(0, EXAMPLES).map(String),
        };
      }),
      globe: globeColumnsOf(table) ?? null,
      warnings: table.warnings,
    };
  });
}

/** The names of a workbook's sheets. None for any other file. */
export async function readSheetNames(source: Source): Promise<string[]> {
  if ((await tableFormatOf(source)) !== 'xlsx') return [];
  return (await import('./forms/xlsx')).sheetNamesOf(source);
}

function rangeOf(values: readonly (string | number)[]): [number, number] | null {
  if (values.length === 0 || !values.every((value) => typeof value === 'number')) return null;
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}
