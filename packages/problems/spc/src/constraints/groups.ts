import { OptionError } from '@core/runtime';
import type { PairSet } from './constraints';

const MOST_GROUP_PAIRS = 5_000_000;

/** For each group of two or more points, the set of all its pairs. */
export function groupSets(
  together: ArrayLike<string | null>,
  tolerance: number,
  pointCount: number,
): PairSet[] {
  if (together.length !== pointCount) {
    throw new OptionError(
      'together',
      `must name a group for each of the ${pointCount} points; got ${together.length}.`,
    );
  }
  const groups = new Map<string, number[]>();
  for (let point = 0; point < pointCount; point++) {
    const name = together[point] ?? '';
    if (name === '') continue;
    const members = groups.get(name) ?? [];
    groups.set(name, members);
    members.push(point);
  }
  const shared = [...groups].filter(([, members]) => members.length > 1);
  // A group that is never split is held together by a chain as well as by all its pairs.
  if (tolerance === 0) return shared.map(([name, members]) => chainOf(name, members));
  requireFewPairs(shared);
  return shared.map(([name, members]) => allPairsOf(name, members, tolerance));
}

function chainOf(name: string, members: readonly number[]): PairSet {
  const points = Int32Array.from(members);
  const pairCount = pairsAmong(members);
  return { name, first: points.subarray(0, -1), second: points.subarray(1), budget: 0, pairCount };
}

function allPairsOf(name: string, members: readonly number[], tolerance: number): PairSet {
  const first = new Int32Array(pairsAmong(members));
  const second = new Int32Array(first.length);
  for (let one = 0, pair = 0; one < members.length; one++) {
    for (let other = one + 1; other < members.length; other++, pair++) {
      first[pair] = members[one];
      second[pair] = members[other];
    }
  }
  return { name, first, second, budget: tolerance * first.length };
}

function requireFewPairs(groups: readonly [string, number[]][]): void {
  const total = groups.reduce((sum, [, members]) => sum + pairsAmong(members), 0);
  if (total <= MOST_GROUP_PAIRS) return;
  const [name, members] = groups.reduce((one, other) =>
    other[1].length > one[1].length ? other : one,
  );
  throw new OptionError(
    'together',
    `makes ${total} pairs, past the limit of ${MOST_GROUP_PAIRS}; its largest group, ${JSON.stringify(name)}, has ${members.length} points. Use smaller groups, or list a sample of each group's pairs as a set.`,
  );
}

function pairsAmong({ length }: readonly number[]): number {
  return (length * (length - 1)) / 2;
}
