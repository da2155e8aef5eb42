import { InputError } from '@core/runtime';
import { namesOnGlobe } from './globe';
import { type Origin } from './messages';
import type { Attribute, Points, PointsOptions } from './points';
import type { Source } from './source';
import { originOf, requireColumn, requiredNumber, withTable } from './table';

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
    const columns = names.map((feature) => requireColumn(table, feature, purpose));
    const readers = columns.map((index) => table.numerals.readerOf(index));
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
        centers.push(readers.map((reader) => requiredNumber(table, reader, row)));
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
