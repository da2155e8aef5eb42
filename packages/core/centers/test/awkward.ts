// Small inputs in extreme units, with duplicates and near-ties, for the property tests of every problem.
import { createRandom } from '@core/runtime';

/** `count` seeded streams, or that many times FAIRCLUST_SEEDS, which CI sets. */
export const streams = (count) =>
  Array.from({ length: count * Number(process.env.FAIRCLUST_SEEDS ?? 1) }, (_, seed) =>
    createRandom(seed),
  );

export const pick = (random, choices) => choices[random.below(choices.length)];

/** A power of ten from 10^-12 to 10^12, and often one of the two ends. */
export const unitOf = (random) =>
  10 ** (random.below(2) ? pick(random, [-12, 12]) : random.below(25) - 12);

export const times = (values, unit) =>
  values.map((value) => (Array.isArray(value) ? times(value, unit) : value * unit));

/** Rows of about unit size: some on a coarse grid, some equal or nearly equal to another, some remote. */
export function awkwardPoints(random, size, dimensions = 2) {
  const draw = (value) => Array.from({ length: dimensions }, value);
  const fresh = pick(random, [() => random.below(12) / 10, () => random.below(5), random.next]);
  const points = [draw(fresh)];
  while (points.length < size) {
    const kind = random.below(10);
    const nudge = pick(random, [1e-15, 1e-12, 1e-9, 1e-6]);
    if (kind === 0) points.push([...pick(random, points)]);
    else if (kind === 1) points.push(pick(random, points).map((x) => x + nudge * random.next()));
    else if (kind === 2 && random.below(3) === 0) points.push(draw(() => 1e4 * random.next()));
    else points.push(draw(fresh));
  }
  return points;
}

/** Equal, alike, with one that is huge or tiny, or spread over 24 orders of magnitude. */
export function awkwardWeights(random, size) {
  const odd = random.below(size);
  const weightOf = pick(random, [
    () => 1,
    () => pick(random, [1, 1, 2, 7.5]),
    (row) => (row === odd ? unitOf(random) : 1),
    () => unitOf(random),
  ]);
  return Array.from({ length: size }, (_, row) => weightOf(row));
}
