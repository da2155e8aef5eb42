// Where the rows of a table are on a map, whatever the distances come from.
import { NumberColumn } from './columns';
import { globeColumnsOf } from './globe';
import type { Points } from './points';
import { withTable } from './table';

export interface Places {
  /** The columns, eastward and northward. */
  readonly names: readonly string[];
  /** Two numbers for each point, in that order; NaN where one is missing. */
  readonly values: Float64Array;
  /** Null for degrees. Otherwise the name of the coordinate system, or '' if none is known. */
  readonly projection: string | null;
}

/** From GeoJSON's geometry, or from columns that are named as a latitude and a longitude. Null if there are none. */
export async function readPlaces({ source, columns, rows, count }: Points): Promise<Places | null> {
  if (columns.length === 0) return null;
  return withTable(source, async (table) => {
    const names = table.geometry?.columns ?? globeColumnsOf(table)?.toReversed();
    if (!names) return null;
    const projection = table.geometry?.projection ?? null;
    const axes = names.map((name) => new NumberColumn(table, table.columns.indexOf(name)));
    let total = 0;
    for await (const batch of table.batches) {
      for (const row of batch) {
        for (const axis of axes) axis.add(row, total);
        total++;
      }
    }
    if (axes.some(({ firstUnusable }) => firstUnusable)) return null;
    const values = new Float64Array(2 * count);
    for (let row = 0; row < total; row++) {
      const point = rows.pointOf(row);
      if (point >= 0) values.set([axes[0].at(row), axes[1].at(row)], 2 * point);
    }
    const isOffGlobe = values.some((value, at) => Math.abs(value) > (at % 2 === 0 ? 360 : 90));
    return projection === null && isOffGlobe ? null : { names, values, projection };
  });
}
