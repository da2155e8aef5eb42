import { pointSet } from '@core/metric';
import { checkProof } from '@core/proofs';
import { createRandom, startRun } from '@core/runtime';
import { describe, expect, it } from 'vitest';
import { centerProblem, findCenters, solveCenters, statementOf } from '../src';
import { freeBound } from '../src/proving/free';
import { ruledBound } from '../src/proving/ruled';
import { startSearch } from '../src/search';
import { blobs, range, sum } from './fixtures';

const SEEDS = Number(process.env.FAIRCLUST_SEEDS ?? 1);
const all = (value) => ({ by: 'all', value });

/** A few rows in any units, with ties, an outlier, weights, links, sizes and a share. */
function awkward(seed, options) {
  const random = createRandom(seed);
  const [size, k, dimensions] = [5 + random.below(3), 2 + random.below(2), 1 + random.below(4)];
  const unit = 10 ** (random.below(25) - 12);
  const offset = random.below(4) === 0 ? 1e5 : 0;
  const value = () => (seed % 3 === 0 ? random.below(3) : random.next());
  const rows = range(size).map((row) =>
    range(dimensions).map(
      () => unit * (offset + value() * (row === 0 && seed % 5 === 0 ? 1e3 : 1)),
    ),
  );
  const weight = range(size).map((row) =>
    seed % 2 ? 1 : row === 1 ? 0 : 10 ** (3 * random.next()),
  );
  const problem = centerProblem(pointSet(rows), { k, weight, ...options });
  const unitOf = Int32Array.from(range(size), (row) =>
    seed % 4 === 0 ? Math.min(row, size - 2) : row,
  );
  const units = { count: unitOf.at(-1) + 1, unitOf };
  const byUnit = (termOf) =>
    Float64Array.from(range(units.count), (at) =>
      sum(
        range(size)
          .filter((row) => unitOf[row] === at)
          .map(termOf),
      ),
    );
  const totals = [
    {
      terms: byUnit(() => 1),
      lower: all(random.below(3)),
      upper: all(Math.ceil(size / k) + random.below(2)),
    },
    { terms: byUnit((row) => (row % 2) - 0.7), lower: all(-Infinity), upper: all(0) },
  ].slice(0, random.below(3));
  return { rows, problem, random, statement: { ...statementOf(problem), units, totals } };
}

/** By every labelling, and every way to give the clusters sites of their own. */
function optimumOf(rows, { objective, weights, k, units, totals, isFree }) {
  const squared = (a, b) => sum(a.map((value, axis) => (value - b[axis]) ** 2));
  const costsOf = (members) => {
    if (isFree) {
      const pairs = members.flatMap((a) =>
        members.map((b) => weights[a] * weights[b] * squared(rows[a], rows[b])),
      );
      return [sum(pairs) / (2 * sum(members.map((row) => weights[row])) || 1)];
    }
    const at = (site) =>
      objective === 'center'
        ? Math.sqrt(Math.max(...members.map((row) => squared(site, rows[row]))))
        : sum(
            members.map(
              (row) => weights[row] * squared(site, rows[row]) ** (objective === 'means' ? 1 : 0.5),
            ),
          );
    return rows.map(at);
  };
  const costs = range(2 ** units.count).map((set) => {
    const loadOf = (terms) => sum(range(units.count).map((at) => ((set >> at) & 1) * terms[at]));
    const isKept = totals.every(
      ({ terms, lower, upper }) => loadOf(terms) >= lower.value && loadOf(terms) <= upper.value,
    );
    return isKept
      ? costsOf(range(rows.length).filter((row) => (set >> units.unitOf[row]) & 1))
      : [];
  });
  const join = objective === 'center' ? Math.max : (a, b) => a + b;
  const placed = ([set, ...rest], taken) =>
    set === undefined
      ? 0
      : Math.min(
          ...costs[set].map((cost, site) =>
            taken.includes(site)
              ? Infinity
              : join(cost, placed(rest, isFree ? [] : [...taken, site])),
          ),
        );
  let best = Infinity;
  for (let code = 0; code < k ** units.count; code++) {
    if (code % k > 0) continue;
    const sets = range(k).map(() => 0);
    range(units.count).forEach((at) => (sets[Math.floor(code / k ** at) % k] |= 1 << at));
    best = Math.min(
      best,
      placed(
        sets.filter((set) => set > 0),
        [],
      ),
    );
  }
  return best;
}

/** The same proof with other numbers, as a forger might try. */
function tampered(proof, random) {
  const shaken = (prices) => prices.map((price) => price * (0.5 + 2 * random.next()));
  const blocks = proof.blocks?.map((block) => ({
    ...block,
    prices: shaken(block.prices),
    gain: block.gain * 2 * random.next(),
  }));
  return {
    ...proof,
    bound: 1.5 * proof.bound,
    ...(blocks ? { blocks } : { prices: shaken(proof.prices) }),
  };
}

async function expectSound(seed, { statement, random }, proofs, optimum) {
  for (const proof of proofs) {
    expect(proof.bound, `seed ${seed}`).toBeLessThanOrEqual(optimum * (1 + 1e-13));
    expect(await checkProof(statement, proof), `seed ${seed}`).toBeGreaterThanOrEqual(
      proof.bound * (1 - 1e-10),
    );
    expect(
      await checkProof(statement, tampered(proof, random)),
      `seed ${seed}`,
    ).toBeLessThanOrEqual(optimum * (1 + 1e-13));
  }
  const subsets = await checkProof(statement, {
    kind: 'subsets',
    bound: 0,
    distinct: !statement.isFree,
  });
  expect(subsets, `seed ${seed}`).toBeLessThanOrEqual(optimum * (1 + 1e-13));
  expect(subsets, `seed ${seed}`).toBeGreaterThanOrEqual(optimum * (1 - 1e-6));
  return optimum > 0 ? Math.max(0, ...proofs.map(({ bound }) => bound)) / optimum : 1;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

describe('a proof never shows more than the optimum, in units from 1e-12 to 1e12', () => {
  it('for free centers', async () => {
    const shares = [];
    for (const seed of range(600 * SEEDS)) {
      const made = awkward(seed, {});
      const optimum = optimumOf(made.rows, made.statement);
      if (optimum === Infinity) continue;
      const run = startRun({ seed });
      const { locations } = await findCenters(made.problem, run);
      const { proofs } = await freeBound(
        made.statement,
        { centers: locations, cost: optimum },
        startSearch(run),
      );
      shares.push(await expectSound(seed, made, proofs, optimum));
    }
    expect(median(shares)).toBeGreaterThan(0.7);
  });

  it.each(['median', 'means', 'center'])('for %s at points, under rules', async (objective) => {
    const shares = [];
    for (const seed of range(500 * SEEDS)) {
      const made = awkward(seed, { objective, centersAt: 'points' });
      const cost = optimumOf(made.rows, made.statement);
      if (cost === Infinity) continue;
      const proof = await ruledBound(
        made.problem,
        made.statement,
        { cost },
        startSearch(startRun({ seed })),
      );
      shares.push(await expectSound(seed, made, proof ? [proof] : [], cost));
    }
    expect(median(shares)).toBeGreaterThan(0.8);
  });
});

describe('the bound for free centers', () => {
  it.each([
    ['few rows', 300, 3, 1.02],
    ['many rows, from a coarse start', 20_000, 2, 1.05],
    ['many features, in blocks', 200, 16, 1.6],
  ])('is near the cost for %s', async (_, size, dimensions, ratio) => {
    const problem = centerProblem(pointSet(blobs(size, { groups: 6, spacing: 3, dimensions })), {
      k: 4,
    });
    const { cost, lowerBound, proof } = await solveCenters(problem, startRun());
    expect(proof.kind).toBe('boxes');
    expect(cost / lowerBound).toBeGreaterThanOrEqual(1);
    expect(cost / lowerBound).toBeLessThan(ratio);
    expect(await checkProof(statementOf(problem), proof)).toBeGreaterThanOrEqual(
      lowerBound * (1 - 1e-10),
    );
  });
});
