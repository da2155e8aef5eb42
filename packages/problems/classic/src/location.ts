import type { Center, Location } from '@core/centers';
import { isPointSet, type Space, toScaledUnits } from '@core/metric';
import { InputError } from '@core/runtime';

/** Where a reported center is in the space. */
export function locationOf(space: Space, { point, coordinates }: Center): Location {
  if (point !== null) return point;
  if (coordinates && isPointSet(space)) return toScaledUnits(space, coordinates);
  throw new InputError('A center must be a data point, or have coordinates in a point set.');
}
