// The clustering with no rule, to set beside one under rules.
import { assignNearest, type Center, describeCenters, type Location } from '@core/centers';
import { describeShares } from './figures';
import { known } from './rules/known';
import { range } from './rules/lists';
import type { Rules } from './rules/types';
import type { Measure, MeasureFigures } from './report';

/** Plain cluster c is the one that overlaps ours most. Any further ones come last. */
export function besidePlain(
  { problem, population }: Pick<Rules, 'problem' | 'population'>,
  ours: { labels: Int32Array; measures: readonly MeasureFigures[]; count: number },
  plainLocations: readonly Location[],
): { plainSizes: number[]; plainCenters: Center[]; measures: Measure[] } {
  const { labels } = assignNearest(problem, plainLocations);
  const size = Math.max(ours.count, plainLocations.length);
  const places = problem.given ? range(size) : matched(labels, ours.labels, size);
  const plain = describeShares(population, {
    locations: range(size),
    labels: labels.map((label) => places[label]),
  });
  return {
    plainSizes: plain.sizes,
    plainCenters: describeCenters(problem, plainLocations),
    measures: ours.measures.map((measure, at) => ({
      ...measure,
      plainClusters: plain.measures[at].clusters,
      plainViolation: plain.measures[at].violation,
    })),
  };
}

/** For each of the first labels, a label of its own among the second: greedily, by overlap. */
function matched(first: Int32Array, second: Int32Array, size: number): number[] {
  const overlaps = new Map<number, number>();
  first.forEach((label, row) => {
    const pair = label * size + second[row];
    overlaps.set(pair, (overlaps.get(pair) ?? 0) + 1);
  });
  const places: number[] = [];
  const free = new Set(range(size));
  for (const [pair] of [...overlaps].sort((a, b) => b[1] - a[1])) {
    const label = Math.floor(pair / size);
    if (places[label] === undefined && free.delete(pair % size)) places[label] = pair % size;
  }
  const left = [...free];
  return range(size).map((label) => places[label] ?? known(left.shift()));
}
