import type { Clustering } from '@core/centers';
import { idOfCenter, type Outcome, type Points } from '@io/data/portable';
import type { Inputs } from './inputs';

/** Null for a center that is no row or site. */
export function centerNames(
  { points, sitePoints }: Inputs,
  { centers }: Pick<Clustering, 'centers'>,
): (string | null)[] {
  return centers.map((center) => {
    const id = idOfCenter(center, points.rows, sitePoints.rows);
    return id === null ? null : rowName(center.site === undefined ? points : sitePoints, id);
  });
}

/** An audit keeps the names that the input has. Any other cluster has its number. */
export function clusterName({ audit }: Pick<Outcome, 'audit'>, label: number): string {
  return audit?.clusters[label] ?? String(label);
}

export function rowName({ idColumn, columns }: Points, id: string): string {
  return idColumn === null && columns.length > 0 ? `row ${id}` : id;
}

/** Numbers first and by value, and the same in every locale. */
export function inNaturalOrder(a: string, b: string): number {
  const [x, y] = [a, b].map((name) => (Number.isFinite(Number(name)) ? Number(name) : Infinity));
  return x - y || (a < b ? -1 : 1);
}
