// What a page says to a reader who has not seen the manual.
import { isPointSet } from '@core/metric';
import type { StopReason } from '@core/runtime';
import type { Inputs } from '../instance/inputs';

export const STOP_WORDS: Readonly<Record<StopReason, string>> = {
  'time-limit':
    'It reached its time limit. This is the best result so far, and a full run may do better.',
  aborted: 'It was interrupted. This is the best result so far, and a full run may do better.',
  'search-limit':
    'The search reached its limit before every promise was met. A result that keeps them all may still exist.',
};

/** Completes "in …". */
export function distanceUnit({ space }: Inputs): string {
  if (!isPointSet(space)) return 'the units of the input';
  if (space.metric === 'haversine') return 'kilometres';
  if (space.metric === 'gower') return "Gower's measure, from 0 to 1";
  if (space.metric === 'angular') return 'radians';
  return space.scaling ? 'standard deviations' : 'the units of the input';
}
