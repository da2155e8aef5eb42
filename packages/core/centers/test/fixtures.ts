import { createRandom } from '@core/runtime';

/** Rows in `groups` boxes of side 1, whose corners are `spacing` apart along the first axis. */
export function blobs(size, { groups = 1, spacing = 10, dimensions = 2, seed = 0 } = {}) {
  const random = createRandom(seed);
  return Array.from({ length: size }, (_, row) =>
    Array.from(
      { length: dimensions },
      (_, axis) => random.next() + (axis ? 0 : spacing * (row % groups)),
    ),
  );
}

export const range = (count) => [...Array(count).keys()];
export const sum = (values) => values.reduce((total, value) => total + value, 0);

/** The cost of centers at data points, from the definition. */
export function plainCost({ space, objective, weights }, centers, shares = undefined) {
  const served = range(space.size).filter((point) => !shares || shares[point] > 0);
  const distance = (point) => Math.min(...centers.map((center) => space.distance(center, point)));
  if (objective === 'center') return Math.max(...served.map(distance));
  const power = objective === 'means' ? 2 : 1;
  return sum(
    served.map((point) => (shares?.[point] ?? 1) * weights[point] * distance(point) ** power),
  );
}
