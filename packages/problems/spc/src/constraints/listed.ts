import { OptionError, requireInteger, requireNumber } from '@core/runtime';
import type { Pair } from '../types';
import type { PairSet } from './constraints';
import type { PairList } from './pair-list';

/** Validates the pairs that a caller lists, and sorts them into single pairs and sets. */
export function listedPairs(
  pairs: readonly Pair[],
  pointCount: number,
): { singles: PairList; sets: PairSet[] } {
  const singles: Pair[] = [];
  const sets = new Map<string, Pair[]>();
  const points = { min: 0, max: pointCount - 1 };
  pairs.forEach((pair, at) => {
    requireInteger(`pairs[${at}].a`, pair.a, points);
    requireInteger(`pairs[${at}].b`, pair.b, points);
    requireNumber(`pairs[${at}].probability`, pair.probability, { min: 0, max: 1 });
    if (pair.set === undefined || pair.set === '') {
      if (pair.probability < 1) singles.push(pair);
      return;
    }
    const members = sets.get(pair.set) ?? [];
    sets.set(pair.set, members);
    members.push(pair);
    if (pair.probability !== members[0].probability) {
      throw new OptionError(
        `pairs[${at}].probability`,
        `is ${pair.probability}, but the set ${JSON.stringify(pair.set)} has ${members[0].probability}; give all pairs of a set the same probability.`,
      );
    }
  });
  return {
    singles: {
      ...endsOf(singles),
      bounds: Float64Array.from(singles, ({ probability }) => probability),
    },
    sets: [...sets].flatMap(([name, members]) => setOf(name, members)),
  };
}

/** A pair counts once in its set, however often it is listed. */
function setOf(name: string, members: readonly Pair[]): PairSet[] {
  const byEnds = new Map<string, Pair>();
  for (const pair of members) {
    const { a, b } = pair;
    if (a !== b) byEnds.set(`${Math.min(a, b)} ${Math.max(a, b)}`, pair);
  }
  if (byEnds.size === 0) return [];
  const ends = endsOf([...byEnds.values()]);
  return [{ name, ...ends, budget: members[0].probability * byEnds.size }];
}

function endsOf(pairs: readonly Pair[]): { first: Int32Array; second: Int32Array } {
  return {
    first: Int32Array.from(pairs, ({ a }) => a),
    second: Int32Array.from(pairs, ({ b }) => b),
  };
}
