import type { Random } from '@core/runtime';
import { type Population, totalsOf, withGroups } from './population';

/**
 * The first two steps of the paper's Algorithm 2: widens the bounds of the uncertain groups by ε,
 * and makes them certain by drawing each point's group. The measures keep their places.
 */
export function withSampledGroups(
  population: Population,
  epsilon: number,
  random: Random,
): Population {
  const { graded, gradedCount, width, measures, weights } = population;
  const count = measures.filter(({ kind }) => kind === 'probability').length;
  const draw = (point: number): number => {
    let left = random.next();
    let group = 0;
    for (let at = 0; at < count && left >= 0; at++) {
      const probability = graded[point * gradedCount + at];
      if (probability > 0) group = at;
      left -= probability;
    }
    return group;
  };
  const sampled = {
    ...population,
    ...withGroups(population, draw, count, width - gradedCount),
    graded: graded.filter((_, at) => at % gradedCount >= count),
    gradedCount: gradedCount - count,
  };
  const totals = totalsOf(sampled, new Int32Array(weights.length), 1);
  return {
    ...sampled,
    measures: measures.map((measure, at) => {
      if (measure.kind !== 'probability') return measure;
      // An unlucky draw must not make a feasible problem infeasible.
      const share = totals[1 + at] / totals[0];
      const lower = Math.min(share, measure.lower * (1 - epsilon));
      const upper = Math.max(share, Math.min(1, measure.upper * (1 + epsilon)));
      return { ...measure, kind: 'group', lower, upper, population: share };
    }),
  };
}
