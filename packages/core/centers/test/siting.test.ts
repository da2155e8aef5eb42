import { pointSet } from '@core/metric';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bestLocations, centerProblem, checkCenters, checkOwnCenters } from '../src';
import { bestOpenings } from '../src/siting/openings';
import { extendTransversal, worthTrying } from '../src/siting/transversal';
import { allowedSets, failures, isAllowed, range, sitedInput, total } from './sitings';

const numbers = (most) => fc.array(fc.nat(most), { minLength: 8, maxLength: 8 });
const problemOf = (input) => centerProblem(pointSet(input.points), input);

describe.each(['k', 'budget', 'matroid'])('under %s', (rule) => {
  const inputs = sitedInput('center', rule);

  it('no allowed set gains more than the best openings', () =>
    fc.assert(
      fc.property(inputs, numbers(9), (input, gains) => {
        const { gain } = bestOpenings(
          problemOf(input).siting,
          Float64Array.from(input.points, (_, at) => gains[at]),
        );
        const best = Math.max(
          ...allowedSets(input).map((sites) => total(sites.map((site) => gains[site]))),
        );
        if (rule === 'budget') expect(gain).toBeGreaterThanOrEqual(best);
        else expect(gain).toBe(best);
      }),
    ));

  it('a site from each ball is found whenever there is one', () =>
    fc.assert(
      fc.property(inputs, numbers(2), (input, ballOf) => {
        const { siting } = problemOf(input);
        const closed = range(input.points.length).filter((site) => !input.open.includes(site));
        const balls = range(3)
          .map((ball) => closed.filter((site) => ballOf[site] === ball))
          .filter((ball) => ball.length > 0);
        const tried = balls.map((ball) => worthTrying(siting, ball));
        const chosen = tried.reduce(
          (sofar, _, at) => sofar && extendTransversal(siting, tried.slice(0, at + 1), sofar),
          [],
        );
        const hitsAll = (sites) => balls.every((ball) => ball.some((site) => sites.includes(site)));
        expect(chosen !== null).toBe(allowedSets(input).some(hitsAll));
        if (chosen)
          expect(hitsAll(chosen) && isAllowed(input, [...input.open, ...chosen])).toBe(true);
      }),
      { numRuns: 500 },
    ));

  it.each(['supplier', 'means'])('moving centers for %s keeps the rule', (goal) =>
    fc.assert(
      fc.property(sitedInput(goal, rule), numbers(7), (input, labels) => {
        const start = allowedSets(input).at(-1);
        const moved = bestLocations(
          problemOf(input),
          start,
          (point, center) => +(labels[point] % start.length === center),
        );
        expect(isAllowed(input, moved)).toBe(true);
      }),
    ),
  );
});

describe('checks', () => {
  const at = (...points) => points.map((point) => ({ point, coordinates: null }));

  it.each([
    [{ budget: 3, siteCost: [1, 2, 3] }, 'budget'],
    [{ budget: 3e-12, siteCost: [1e-12, 2e-12, 3e-12] }, 'budget'],
    [{ quota: { a: 1 }, siteGroup: ['a', 'b', 'a'] }, 'quota:a'],
    [{ independent: (sites) => !sites.includes(2) }, 'independent'],
    [{ k: 2, open: [1] }, 'open-sites'],
  ])('given %j, reject by %s', (options, name) => {
    const problem = problemOf({ points: [[0], [1], [2]], ...options });
    expect(failures({ checks: checkCenters(problem, at(0, 1)) })).toEqual([]);
    expect(failures({ checks: checkCenters(problem, at(0, 2)) })).toEqual([name]);
  });

  it('reject a center in the cluster of another', () => {
    expect(checkOwnCenters(at(0, 2), [0, 0, 1]).holds).toBe(true);
    expect(checkOwnCenters(at(0, 2), [0, 1, 0]).holds).toBe(false);
  });
});
