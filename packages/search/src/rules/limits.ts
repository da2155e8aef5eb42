import type { Location } from '@core/centers';
import type { Limit } from './types';

/** The limit of the cluster with this label, whose center is there. */
export function limitAt(limit: Limit, label: number, location: Location): number {
  if (limit.by === 'all') return limit.value;
  return limit.values[limit.by === 'label' ? label : (location as number)];
}
