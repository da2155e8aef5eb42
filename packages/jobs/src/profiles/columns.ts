import { isPointSet } from '@core/metric';
import { globeColumns } from '@io/data/portable';
import type { Inputs } from '../instance/inputs';
import type { Described } from './traits';

/** Every column that may describe a cluster. Places say more on a map, and weights are counted already. */
export function describedColumns({ points, space, weight }: Inputs, leftOut?: string): Described[] {
  const { features, values, count, dimensions, categories } = points;
  const isGlobe = isPointSet(space) && space.metric === 'haversine';
  const ofFeatures = (isGlobe ? [] : features).map((column, at): Described => {
    const names = categories?.[at];
    const entries = names ? new Int32Array(count) : new Float64Array(count);
    for (let row = 0; row < count; row++) entries[row] = values[row * dimensions + at];
    return entries instanceof Float64Array
      ? { column, isFeature: true, values: entries }
      : { column, isFeature: true, codes: entries, names: names ?? [] };
  });
  const others = points.others?.();
  const skipped = [leftOut, weight?.column, ...(globeColumns(points.columns) ?? [])];
  const rest = [...(others?.numbers ?? []), ...(others?.groups ?? [])]
    .filter(({ column }) => !skipped.includes(column))
    .map((own) => ({ ...own, points: others?.points, isFeature: false }));
  return [...ofFeatures, ...rest];
}
