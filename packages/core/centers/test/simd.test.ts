import { pointSet } from '@core/metric';
import { createRandom } from '@core/runtime';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { centerProblem, visitUnitCosts } from '../src';
import { sumByNearest } from '../src/means/lloyd-pass';
import { sumWithSimd } from '../src/means/lloyd-simd';
import { plainUndercut, simdUndercut } from '../src/sums/undercut';

const shapes = fc.record({
  size: fc.integer({ min: 1, max: 5000 }),
  dimensions: fc.integer({ min: 1, max: 9 }),
  k: fc.integer({ min: 1, max: 13 }),
  seed: fc.nat(),
});
const filled = (length, valueOf) => Float64Array.from({ length }, valueOf);
const holds = (check) => fc.assert(fc.property(shapes, check), { numRuns: 25 });

it("gives Lloyd's sums, labels and bounds to the last bit, ties included", () =>
  holds(({ size, dimensions, k, seed }) => {
    const random = createRandom(seed);
    const place = () => (seed % 2 ? random.below(3) : random.next());
    const plain = {
      dimensions,
      coordinates: filled(size * dimensions, place),
      weights: filled(size, () => random.below(4)),
      centers: filled(k * dimensions, place),
      safeRadii: filled(k, () => random.next()),
      rivalMoves: filled(k, () => random.next() / 4),
      labels: Int32Array.from({ length: size }, () => random.below(k)),
      rivalBounds: filled(size, () => 2 * random.next()),
    };
    const tuned = structuredClone(plain);
    const start = random.below(size);
    expect(sumWithSimd(tuned, start, size)).toEqual(sumByNearest(plain, start, size));
    expect([tuned.labels.join(), tuned.rivalBounds.join()]).toEqual([
      plain.labels.join(),
      plain.rivalBounds.join(),
    ]);
  }));

it('gives each unit cost as one distance does', () =>
  holds(({ size, dimensions, k, seed }) => {
    const random = createRandom(seed);
    const space = pointSet({ values: filled(size * dimensions, () => random.next()), dimensions });
    const objective = seed % 2 ? 'means' : 'median';
    const centers = Array.from({ length: k }, () => random.below(size));
    let matches = 0;
    visitUnitCosts(centerProblem(space, { k: 1, objective }), centers, (center, start, costs) =>
      costs.forEach((cost, at) => {
        const distance = space.distance(centers[center], start + at);
        matches += +(cost === (seed % 2 ? distance * distance : distance));
      }),
    );
    expect(matches).toBe(size * k);
  }));

it('undercuts prices as the plain loop does', () =>
  holds(({ size, k, seed }) => {
    const random = createRandom(seed);
    const starts = new Int32Array(k + 1);
    for (let site = 0; site < k; site++) starts[site + 1] = starts[site] + random.below(30);
    const clients = Int32Array.from({ length: starts[k] }, () => random.below(size));
    const [costs, weights, prices] = [starts[k], size, size].map((length) =>
      filled(length, () => random.next()),
    );
    const reach = { starts, clients, costs };
    const [plain, tuned] = [new Float64Array(k), new Float64Array(k)];
    plainUndercut(reach, weights, prices, plain);
    simdUndercut(reach, weights).measure(prices, tuned);
    tuned.forEach((gain, site) => expect(gain).toBeCloseTo(plain[site], 12));
  }));
