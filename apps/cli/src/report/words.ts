// What a page says of each command, for a reader who has not seen its manual.
import { win32 } from 'node:path';
import { isPointSet } from '@core/metric';
import type { StopReason } from '@core/runtime';
import type { Inputs } from '../inputs';
import type { CommandName } from './run';

export const COMMAND_WORDS: Readonly<
  Record<CommandName, readonly [title: string, introduction: string]>
> = {
  cluster: [
    'Clusters',
    'The rows are grouped around centers, so that each is near its own. No fairness rule applies.',
  ],
  pairwise: [
    'Clusters that keep pairs together',
    'The rows are grouped around centers by a random draw, in which certain pairs are rarely separated. The promises on pairs are about their chances over all possible draws.',
  ],
  'must-link': [
    'Clusters that keep linked rows together',
    'The rows are grouped around centers, and rows that are linked must share a cluster.',
  ],
  community: [
    'Clusters that keep neighbours together',
    'The rows are grouped around centers by a random draw, in which rows that are near each other are rarely separated. The promises on pairs are about their chances over all possible draws.',
  ],
  balance: [
    'Balanced clusters',
    'The rows are grouped around centers, with limits on how far the mix or the size of a cluster may stray.',
  ],
  lottery: [
    'A rotation of sites',
    'Any one choice of sites leaves somebody far away. A lottery among several choices can share that burden over time.',
  ],
  determinize: [
    'A fixed set of sites',
    'One set of sites is chosen for good, to come close to the average distances that a rotation of sites could give.',
  ],
  continuous: [
    'Centers placed anywhere',
    'The rows are grouped around centers, and the cost is compared with that of the best centers anywhere, not only at the rows.',
  ],
};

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
  if (space.metric === 'angular') return 'radians';
  return space.scaling ? 'standard deviations' : 'the units of the input';
}

/** A page is passed on, so it names no folder. The Windows rule splits at either kind of slash. */
export function fileName(path: string): string {
  return win32.basename(path);
}

export function withoutFolders(text: string, paths: readonly (string | undefined)[]): string {
  return paths
    .filter((path) => path !== undefined)
    .reduce((rest, path) => rest.split(path).join(fileName(path)), text);
}
