import { expect, it } from 'vitest';
import { checkSeparation } from '../src/checks';
import { gatherConstraints } from '../src/constraints/gather';

const strict = { guarantee: 'strict', rounding: 'clocks' };
const paper = { guarantee: 'paper', rounding: 'clocks' };
const baseline = { guarantee: 'paper', rounding: 'independent' };

/** The checks that fail when the two points' rows are [1, 0] and `other`. */
async function failures(pair, other, settings) {
  const options = { pairs: [{ a: 0, b: 1, ...pair }] };
  const constraints = await gatherConstraints({ space: { size: 2 } }, options, {
    similarity: null,
  });
  const rows = { values: Float64Array.of(1, 0, ...other), centerCount: 2 };
  const { checks } = checkSeparation(constraints, rows, settings);
  for (const { achieved } of checks) expect(Number.isFinite(achieved)).toBe(true);
  return checks.filter(({ holds }) => !holds).map(({ name }) => name);
}

it.each([
  [{ probability: 0.2 }, [0.8, 0.2], strict, []],
  [{ probability: 0.2 }, [0.79999, 0.20001], strict, ['pair-separation']],
  [{ probability: 0 }, [1 - 1e-9, 1e-9], strict, ['pair-separation']],
  [{ probability: 0.2, set: 's' }, [0.7, 0.3], strict, ['set-separation']],
  [{ probability: 0.2 }, [0.6, 0.4], paper, []],
  [{ probability: 0.2 }, [0.59, 0.41], paper, ['pair-separation']],
  [{ probability: 0.2 }, [0.7, 0.3], baseline, ['pair-variation']],
  [{ probability: 0.2, set: 's' }, [0.7, 0.3], baseline, ['set-variation']],
  [{ probability: 0.9 }, [0.8, 0.1], strict, ['probabilities']],
  [{ probability: 0.9 }, [1.1, -0.1], strict, ['probabilities']],
])('judges %j against the row %j under %j', async (pair, other, settings, expected) => {
  expect(await failures(pair, other, settings)).toEqual(expected);
});
