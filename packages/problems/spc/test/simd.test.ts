import { createRandom } from '@core/runtime';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { constraintsOf } from '../src/constraints/constraints';
import { plainStepper } from '../src/lp/halpern-plain';
import { simdStepper } from '../src/lp/halpern-simd';
import { cheapestRows } from '../src/lp/rows';
import { workingSetOf } from '../src/lp/working-set';

const SIZE = 14;
const filled = (kind, length, valueOf) => kind.from({ length }, valueOf);

it('steps as the plain iteration does, to single precision and at any scale of costs', () =>
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 1, max: 13 }), fc.nat(23), (seed, k, pairCount) => {
      const random = createRandom(seed);
      const weight = 10 ** (random.below(80) - 40);
      const first = filled(Int32Array, pairCount, () => random.below(SIZE));
      const second = first.map((point) => (point + 1 + random.below(SIZE - 1)) % SIZE);
      const caps = filled(Float64Array, pairCount, () => 0.01 + random.next());
      const constraints = constraintsOf(SIZE, { first, second, bounds: caps }, []);
      const working = workingSetOf(
        constraints,
        k,
        filled(Int32Array, pairCount, (_, at) => at),
      );
      working.duals.forEach((_, at) => (working.duals[at] = weight * (random.next() - 0.5)));
      const costs = filled(Float64Array, SIZE * k, () => weight * (1e6 + 3 * random.next()));
      const plain = { rows: cheapestRows(costs, k), working, costs, caps, weight };
      const tuned = structuredClone(plain);
      const points = filled(Int32Array, SIZE, (_, at) => at);
      for (const stepper of [plainStepper(plain, points), simdStepper(tuned, points)]) {
        for (let step = 2; step < 12; step++)
          stepper.step({ stepped: 2 - 2 / step, current: 1 / step - 1, anchor: 1 / step });
        stepper.finish();
      }
      const apart = (one, other) =>
        Math.max(0, ...one.map((value, at) => Math.abs(value - other[at])));
      expect(apart(plain.rows.values, tuned.rows.values)).toBeLessThan(1e-4);
      expect(apart(plain.working.duals, tuned.working.duals)).toBeLessThan(1e-4 * weight);
    }),
  ));
