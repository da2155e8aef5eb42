// Two coordinates under any metric: every partition, with each part's center found by nested golden sections.
import { range, total } from './reference';

const radians = (degrees) => (degrees * Math.PI) / 180;

export const METRIC_DISTANCES = {
  euclidean: ([a, b], [c, d]) => Math.sqrt((a - c) ** 2 + (b - d) ** 2),
  manhattan: ([a, b], [c, d]) => Math.abs(a - c) + Math.abs(b - d),
  chebyshev: ([a, b], [c, d]) => Math.max(Math.abs(a - c), Math.abs(b - d)),
  haversine: ([a, b], [c, d]) => {
    const across = Math.cos(radians(a)) * Math.cos(radians(c)) * Math.sin(radians(b - d) / 2) ** 2;
    return 2 * 6371.0088 * Math.asin(Math.sqrt(Math.sin(radians(a - c) / 2) ** 2 + across));
  },
};

/** Points from 0 to 10 on both axes, and radii that some k places keep. */
export function planeInput(random, kind, metric, size = 6) {
  const draw = () => [10 * random.next(), 10 * random.next()];
  const apart = METRIC_DISTANCES[metric];
  const points = range(size).map(draw);
  const weight = points.map(() => 1 + random.below(4) ** 2);
  const k = 1 + random.below(3);
  const spots = range(k).map(draw);
  const radiusOf = (point) =>
    Math.min(...spots.map((spot) => apart(point, spot))) * (1.01 + 0.3 * random.next());
  const options = {
    facility: { objective: kind, openingCost: 3 * apart(draw(), draw()) },
    outliers: { objective: 'center', k, outliers: random.below(3) },
    fair: { objective: 'median', k, fairRadius: points.map(radiusOf) },
  }[kind] ?? { objective: kind, k };
  return { points, options: { ...options, weight, metric } };
}

function leastOf(valueAt) {
  const share = (Math.sqrt(5) - 1) / 2;
  let [far, near, inner] = [0, 10, 10 * share];
  let least = valueAt(inner);
  for (let step = 0; step < 24; step++) {
    const other = far + share * (inner - far);
    const value = valueAt(other);
    if (value < least) [near, inner, least] = [inner, other, value];
    else [far, near] = [near, other];
  }
  return least;
}

/** At least the optimum, and very near it. A broken radius costs far more than it can save. */
export function partitionOptimum(points, options) {
  const { objective, weight, metric, fairRadius, k = points.length } = options;
  const { openingCost = 0, outliers = 0 } = options;
  const join = objective === 'center' ? Math.max : (a, b) => a + b;
  const masks = range(2 ** points.length);
  const membersOf = (mask) => range(points.length).filter((at) => (mask >> at) & 1);
  const paid = (at, place) => {
    const apart = METRIC_DISTANCES[metric](points[at], place);
    if (objective === 'center') return apart;
    const excess = Math.max(0, apart - (fairRadius?.[at] ?? Infinity));
    return (
      weight[at] * (objective === 'means' ? apart * apart : apart) + 20 * total(weight) * excess
    );
  };
  const costs = masks
    .map(membersOf)
    .map((members) =>
      leastOf((x) => leastOf((y) => members.reduce((sum, at) => join(sum, paid(at, [x, y])), 0))),
    );
  let best = masks.map((mask) => (membersOf(mask).length <= outliers ? 0 : Infinity));
  for (let parts = 0; parts < k; parts++) {
    best = best.map((known, mask, before) => {
      let least = known;
      for (let part = mask; part > 0; part = (part - 1) & mask)
        least = Math.min(least, join(before[mask ^ part], costs[part] + openingCost));
      return least;
    });
  }
  return best.at(-1);
}
