import { InputError } from '@core/runtime';
import { numberIn } from './cells';
import { place } from './messages';
import type { Points } from './points';
import { openSource, type ReadOptions, type Source } from './source';
import { requireColumn, withTable } from './table';

export interface CentersFile {
  readonly source: Source;
  /** In input units, in the order of the points' features. */
  readonly centers: readonly (readonly number[])[];
  /** Each center's line. */
  readonly lines: readonly number[];
}

/** Reads one center a row from the columns that are named as the features of `points`. */
export async function readCenters(
  path: string,
  points: Points,
  options?: ReadOptions,
): Promise<CentersFile> {
  const source = await openSource(path, options);
  return withTable(source, async (table) => {
    const purpose = `a feature of ${points.source.name}, so each center needs it`;
    const columns = points.features.map((feature) => requireColumn(table, feature, purpose));
    const centers: number[][] = [];
    const lines: number[] = [];
    for await (const rows of table.batches) {
      for (const { line, cells } of rows) {
        lines.push(line);
        centers.push(
          columns.map((at) => numberIn(cells[at], () => place(path, line, table.columns[at]))),
        );
      }
    }
    if (centers.length === 0) throw new InputError(`${path} has a header but no centers.`);
    return { source, centers, lines };
  });
}
