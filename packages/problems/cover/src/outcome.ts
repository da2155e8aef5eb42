// The cost, the coverage and the checks of an answer. None of it owes anything to the search.
import {
  checkCenters,
  type Claim,
  claimedLocations,
  describeCenters,
  type Grounds,
  groundsOf,
  largestOf,
  openingCostOf,
  sitesOf,
} from '@core/centers';
import { type SpaceInput, vicinityOf } from '@core/metric';
import { boundFaults, type Check, CHECK_TOLERANCE, checkAtMost, InputError } from '@core/runtime';
import { checkLoad, describeLoads, forEachDistance, type Share } from '@search/engine';
import { type Instance, instanceOf } from './instance';
import type { Labelled } from './labels';
import type { CoverFigures, CoverOptions } from './types';

/** The figures and checks of a result of `cover`, from its centers and labels. */
export function recomputeCover(
  input: SpaceInput,
  options: CoverOptions,
  claim: Pick<Claim, 'centers' | 'labels' | 'lowerBound'> & { readonly shares?: readonly Share[] },
): CoverFigures {
  const instance = instanceOf(input, options);
  const { labels, shares, centers } = claim;
  const locations = claimedLocations(instance.problem, centers) as number[];
  const isStray =
    labels.length !== instance.needs.length ||
    labels.some((label) => label !== -1 && !(label in centers)) ||
    shares?.some(({ row, center }) => !(row in labels && center in centers));
  if (isStray)
    throw new InputError(`Each row needs a label: one of the ${centers.length} centers, or -1.`);
  if (new Set(locations).size < locations.length)
    throw new InputError('A site is among the centers twice.');
  return withBound(figuresOf(instance, { locations, labels, shares }), claim.lowerBound);
}

/** An answer that breaks a rule may well cost less than the bound. */
export function withBound(figures: CoverFigures, lowerBound: number | null): CoverFigures {
  const { checks, cost } = figures;
  return {
    ...figures,
    checks: [
      ...checks,
      ...boundFaults(checks.every(({ holds }) => holds) ? lowerBound : null, cost),
    ],
  };
}

export function figuresOf(instance: Instance, answer: Labelled): CoverFigures {
  const { problem, rules, radius, needs, allowed, equity } = instance;
  const { weights, opening } = problem;
  const { locations, labels, shares } = answer;
  const served = new Float64Array(labels.length);
  let longest = 0;
  forEachDistance(problem, answer, (distance, row, share) => {
    served[row] += share;
    longest = Math.max(
      longest,
      distance < (problem.sites?.unreachable ?? Infinity) ? distance : Infinity,
    );
  });
  const lacks = served.map((share) => (share > 1 - CHECK_TOLERANCE ? 0 : 1 - share));
  const sumOf = (values: Float64Array, shareOf: (lack: number) => number): number =>
    lacks.reduce((sum, lack, row) => sum + shareOf(lack) * values[row], 0);
  const lost = sumOf(needs, (lack) => lack);
  const groups = new Float64Array(equity?.names.length ?? 0);
  equity?.groupOf.forEach(
    (group, row) => group >= 0 && (groups[group] += lacks[row] * equity.shares[row]),
  );
  const centers = describeCenters(problem, locations);
  return {
    centers,
    labels,
    ...(rules.split && { shares: shares ?? [] }),
    ...(rules.loads.length > 0 && { loads: describeLoads(rules.loads, answer) }),
    cost: opening ? openingCostOf(problem, locations) : equity ? largestOf(groups) : lost,
    coverage: { covered: sumOf(weights, (lack) => 1 - lack), total: sumOf(weights, () => 1) },
    checks: [
      ...checkCenters(problem, centers),
      checkAtMost('radius', longest, radius),
      ...checkCounts(instance, answer),
      ...(opening ? [checkAtMost('left-out', lost, allowed)] : []),
      ...rules.loads.flatMap((load) => checkLoad(load, answer, [...locations.keys()])),
      ...(rules.split || shares ? [checkShares(instance, answer, served)] : []),
    ],
  };
}

function checkCounts(
  { problem, rules, reach, times }: Instance,
  { locations, labels }: Labelled,
): Check[] {
  const vicinity = vicinityOf(problem.space, sitesOf(problem));
  const counts = new Int32Array(labels.length);
  for (const site of locations) {
    vicinity.visit(site, reach, (from, to) => {
      for (let at = from; at < to; at++) counts[vicinity.order[at]]++;
    });
  }
  const unbacked = labels.filter((label, row) => label >= 0 && counts[row] < times).length;
  const overlooked = labels.filter((label, row) => label < 0 && counts[row] >= times).length;
  return [
    ...(times > 1 ? [checkAtMost('times', unbacked, 0)] : []),
    ...(rules.loads.length === 0 ? [checkAtMost('overlooked', overlooked, 0)] : []),
  ];
}

/** The parts that are not positive, that come to more than their row, or that belie its label. */
function checkShares(
  { rules }: Instance,
  { labels, shares = [] }: Labelled,
  served: Float64Array,
): Check {
  const labelled = new Map(
    shares
      .filter(({ row, center }) => labels[row] === center)
      .map(({ row, share }) => [row, share]),
  );
  const isSound = ({ row, share }: Share): boolean =>
    rules.split &&
    share > 0 &&
    share <= (labelled.get(row) ?? 0) &&
    served[row] <= 1 + CHECK_TOLERANCE;
  return checkAtMost('shares', shares.filter((part) => !isSound(part)).length, 0);
}

export function groundsOfCover(input: SpaceInput, options: CoverOptions): Grounds {
  const { problem, rules, reach, times, needs, allowed, equity } = instanceOf(input, options);
  const vicinity = vicinityOf(problem.space, sitesOf(problem));
  const reached = (site: number): number[] => {
    const rows: number[] = [];
    vicinity.visit(site, reach, (from, to) => {
      for (let at = from; at < to; at++) rows.push(vicinity.order[at]);
    });
    return rows;
  };
  return groundsOf(problem, {
    cover: { needs, times, allowed, reached },
    totals: rules.loads.map(({ values, lower, upper }) => ({ terms: values, lower, upper })),
    isSplit: rules.split,
    ...(equity && { groups: equity }),
  });
}
