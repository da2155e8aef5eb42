// Extreme units, duplicates and near-ties, on every solver.
import { matrixSpace, METRICS, pointSet } from '@core/metric';
import { glpk } from '@solvers/glpk';
import { highs } from '@solvers/highs';
import { jslp } from '@solvers/jslp';
import { describe, expect, it } from 'vitest';
import {
  awkwardPoints,
  awkwardWeights,
  pick,
  streams,
  times,
  unitOf,
} from '../../../core/centers/test/awkward';
import { continuous } from '../src';
import { lineOptimum } from './exact';
import { distance, FACTORS, failures, optimumAmong, range } from './reference';

const KINDS = [...Object.keys(FACTORS), 'center'];

/** `toPlaces[place][client]` are the distances to places of which some k keep the radii. */
function optionsOf(kind, random, toPlaces) {
  const weight = awkwardWeights(random, toPlaces[0].length);
  const k = 1 + random.below(3);
  if (kind === 'facility')
    return { objective: kind, weight, openingCost: pick(random, [0.3, 2, unitOf(random)]) };
  if (kind === 'outliers') return { objective: 'center', weight, k, outliers: 1 + random.below(2) };
  if (kind !== 'fair') return { objective: kind, weight, k };
  const open = range(k).map(() => pick(random, toPlaces));
  const fairRadius = weight.map(
    (_, client) => Math.min(...open.map((row) => row[client])) * pick(random, [1, 1.5, 1e12]),
  );
  return { objective: 'median', weight, k, fairRadius };
}

const inUnits = ({ weight, fairRadius, openingCost, ...rest }, length, mass) => ({
  ...rest,
  weight: times(weight, mass),
  fairRadius: fairRadius && times(fairRadius, length),
  openingCost: openingCost && openingCost * length * mass,
});

/** A power of two near one of ten, so that near-ties and radii that only just meet stay as they are. */
const exactUnit = (random) => 2 ** Math.round(Math.log2(unitOf(random)));

function expectSound(result, optimum, where) {
  expect([failures(result), result.stopped], where).toEqual([[], null]);
  expect(result.lowerBound, where).toBeGreaterThanOrEqual(0);
  expect(result.lowerBound, where).toBeLessThanOrEqual(optimum * (1 + 1e-9));
}

describe.each([highs(), glpk(), jslp()])('on $name', (solver) => {
  it.each(KINDS)('%s on a line is proven, in any units', async (kind) => {
    for (const stream of streams(3)) {
      const random = stream.fork(`${solver.name} ${kind}`);
      const places = awkwardPoints(random, 3 + random.below(6), 1).flat();
      const toPlaces = places.map((spot) => places.map((place) => Math.abs(place - spot)));
      const given = optionsOf(kind, random, toPlaces);
      const guarantee = pick(random, ['strict', 'strict', 'paper']);
      for (const [length, mass] of [
        [1, 1],
        [exactUnit(random), unitOf(random)],
      ]) {
        const [scaled, options] = [times(places, length), inUnits(given, length, mass)];
        const points = scaled.map((place) => [place]);
        const result = await continuous(points, { ...options, guarantee, solver });
        const where = `${random.path} ${JSON.stringify([scaled, options, guarantee])}`;
        expectSound(result, lineOptimum(scaled, options), where);
        if (guarantee === 'strict') expect(result.stretch ?? 0, where).toBeLessThan(1 + 1e-9);
      }
    }
  });

  it.each(KINDS)('%s in a table is proven against places that it does not see', async (kind) => {
    for (const stream of streams(3)) {
      const random = stream.fork(`table ${solver.name} ${kind}`);
      const [size, length] = [3 + random.below(5), unitOf(random)];
      const places = awkwardPoints(random, size + 3);
      const unscaled = places.map((a) => places.slice(0, size).map((b) => distance(a, b)));
      const options = inUnits(optionsOf(kind, random, unscaled), length, unitOf(random));
      const toPlaces = times(unscaled, length);
      const guarantee = pick(random, ['strict', 'paper']);
      const space = matrixSpace(toPlaces.slice(0, size));
      const result = await continuous(space, { ...options, guarantee, solver });
      const outliers = kind === 'center' ? 0 : options.outliers;
      const where = `${random.path} ${JSON.stringify([places, length, options, guarantee])}`;
      expectSound(result, optimumAmong(toPlaces, { ...options, outliers }), where);
    }
  });
});

it.each(METRICS)(
  'every kind under %s is proven, and no worse than at the points',
  async (metric) => {
    const solver = highs();
    for (const stream of streams(1)) {
      for (const kind of KINDS) {
        const random = stream.fork(`${metric} ${kind}`);
        const drawn = awkwardPoints(random, 3 + random.below(5));
        // On the globe they reach the poles and both sides of the date line.
        const points =
          metric === 'haversine'
            ? drawn.map(([x, y]) =>
                [((45 * x) % 181) - 90, ((90 * y) % 361) - 180].map((angle, axis) =>
                  Math.min(angle, 90 + 90 * axis),
                ),
              )
            : times(drawn, unitOf(random));
        const space = pointSet(points, { metric, scale: pick(random, ['none', 'standard']) });
        const toPlaces = points.map((_, a) => points.map((_, b) => space.distance(a, b)));
        const options = optionsOf(kind, random, toPlaces);
        const result = await continuous(space, { ...options, solver });
        const outliers = kind === 'center' ? 0 : options.outliers;
        const atPoints = optimumAmong(toPlaces, { ...options, outliers });
        const where = `${random.path} ${JSON.stringify([points, space.scaling, options])}`;
        expectSound(result, atPoints, where);
        expect(result.stretch ?? 0, where).toBeLessThan(1 + 1e-9);
        expect(result.cost, where).toBeLessThanOrEqual(1.01 * atPoints);
      }
    }
  },
);
