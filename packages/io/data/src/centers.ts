import { InputError } from '@core/runtime';
import { axisNames, categoryMatcher, unknownCategory } from './categories';
import type { Row } from './forms/grid';
import type { Attribute } from './columns';
import { namesOnGlobe } from './globe';
import { type Origin, place } from './messages';
import type { Points, PointsOptions } from './points';
import type { Source } from './source';
import {
  findColumn,
  originOf,
  requireColumn,
  requiredNumber,
  type Table,
  withTable,
} from './table';

export interface CentersFile {
  readonly source: Source;
  readonly origin: Origin;
  /** In input units, in the order of the points' features. */
  readonly centers: readonly (readonly number[])[];
  /** Each center's line. */
  readonly lines: readonly number[];
  /** In the order of the option of the same name. */
  readonly numbers: readonly Attribute[];
  readonly warnings: readonly string[];
}

/** Reads one center a row from the columns that are named as the features of `points`. */
export async function readCenters(
  source: Source,
  points: Points,
  options: Pick<PointsOptions, 'isGlobe' | 'numbers'> = {},
): Promise<CentersFile> {
  return withTable(source, async (table) => {
    const purpose = `a feature of ${points.source.name}, so each center needs it`;
    const names = options.isGlobe ? namesOnGlobe(table, points.features) : points.features;
    const readers = names.map((name, at) => axesOf(table, name, points.categories?.[at], purpose));
    const roles = (options.numbers ?? []).map(({ column, option, range }) => ({
      reader: table.numerals.readerOf(requireColumn(table, column, `named by --${option}`)),
      range,
      values: [] as number[],
    }));
    const centers: number[][] = [];
    const lines: number[] = [];
    for await (const rows of table.batches) {
      for (const row of rows) {
        lines.push(row.line);
        centers.push(readers.flatMap((read) => read(row)));
        for (const { reader, range, values } of roles)
          values.push(requiredNumber(table, reader, row, range));
      }
    }
    if (centers.length === 0) throw new InputError(`${source.name} has a header but no centers.`);
    const numbers = roles.map(({ reader, values }) => ({
      column: table.columns[reader.index],
      values: Float64Array.from(values),
    }));
    return { source, origin: originOf(table), centers, lines, numbers, warnings: table.warnings };
  });
}

/** A category is given by its name, or as a mix with a share in each column `feature=category`. */
function axesOf(
  table: Table,
  feature: string,
  categories: readonly string[] | null = null,
  purpose: string,
): (row: Row) => number[] {
  const axes = axisNames([feature], [categories]);
  if (!categories || findColumn(table, axes[0]) !== undefined) {
    const readers = axes.map((name) =>
      table.numerals.readerOf(requireColumn(table, name, purpose)),
    );
    return (row) => readers.map((reader) => requiredNumber(table, reader, row));
  }
  const index = requireColumn(table, feature, purpose);
  const codeOf = categoryMatcher(categories);
  return ({ line, cells }) => {
    const code = codeOf(cells[index]);
    if (code < categories.length) return categories.map((_, at) => +(at === code));
    throw unknownCategory(place(table, line, table.columns[index]), cells[index], categories);
  };
}
