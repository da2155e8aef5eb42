import { describe, expect, it } from 'vitest';
import { auditLabels, confirms, isBalanced } from '../src/balance-audit';
import { blobsCsv, censusCsv } from '../src/generate';

const group = [{ name: 'g', values: ['a', 'a', 'b', 'b'] }];
const [mixed, sorted] = [
  [0, 1, 0, 1],
  [0, 0, 1, 1],
];

describe('the audit of balance', () => {
  it('measures groups, probabilities and values alike', () => {
    const probability = [{ name: 'p', values: [1, 1, 0, 0] }];
    const value = [{ name: 'v', values: [30, 30, 20, 20] }];
    for (const attributes of [{ group }, { probability }, { value }]) {
      expect(isBalanced(auditLabels(mixed, attributes))).toBe(true);
      // A cluster of two needs 0.8 of each kind, and has none of one.
      const { violation, shareOfSize, clusters } = auditLabels(sorted, attributes);
      expect([violation, shareOfSize, clusters]).toEqual([0.8, 0.4, 2]);
    }
  });

  it('rejects a violation that is misreported, or above its bound', () => {
    const claims = (violation, bound) => ({
      measures: ['g:a', 'g:b'].map((name) => ({ name, violation })),
      checks: [{ name: 'balance:g:a', bound, achieved: 0, holds: true }],
    });
    const audit = auditLabels(sorted, { group });
    const verdicts = [claims(0.8, 1), claims(0, 1), claims(0.8, 0)].map((each) =>
      confirms(audit, each),
    );
    expect(verdicts).toEqual([true, false, false]);
  });
});

describe('generated data', () => {
  const rowsOf = (pieces) =>
    [...pieces]
      .join('')
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.split(','));

  it('are the same each time', () => {
    expect(rowsOf(blobsCsv(6000)).slice(0, 100)).toEqual(rowsOf(blobsCsv(100)));
  });

  it('have a classifier that is calibrated, and right in about 68% of rows', () => {
    const rows = rowsOf(censusCsv(5000));
    let [right, confidence] = [0, 0];
    for (const row of rows) {
      const chances = row.slice(66, 73).map(Number);
      const best = Math.max(...chances);
      right += Number(row[73] === `p_age${chances.indexOf(best) + 1}`);
      confidence += best;
    }
    expect(Math.abs(right / rows.length - 0.68)).toBeLessThan(0.02);
    expect(Math.abs(right - confidence) / rows.length).toBeLessThan(0.02);
  });
});
