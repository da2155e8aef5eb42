import {
  baselineOf,
  boundFields,
  type CenterSolution,
  findCenters,
  largestOf,
  readPerClient,
} from '@core/centers';
import { requireArguments, type SpaceInput } from '@core/metric';
import type { Proof } from '@core/proofs';
import { OptionError, type Random, settledBound } from '@core/runtime';
import { calendarFor, periodsFor } from './calendar/calendar';
import {
  demandsOf,
  leastChance,
  leastCover,
  listEvenly,
  listSampler,
  type Sampling,
} from './coverage';
import { leastExpected, multiplicativeWeights, SWAP_RATIO } from './expected';
import { bestFixedSet } from './fixed';
import { forAll, type Instance, instanceOf, isUniform, nearestDistance } from './instance';
import { improveRest } from './levels';
import { type Entry, entryOf, evenly, type List } from './list';
import { coverageFor, leastRadius } from './lp/chance';
import { leastExpectation, requireFeasibleTargets } from './lp/expectation';
import { calendarOutcome, outcomeOf } from './outcome';
import { buildSampler, chooseSampler, type Factors, SAMPLER_TABLE } from './samplers';
import { type Demands, fixedStretchOf } from './service';
import { DISTANCE_RANGE, type Settings, settingsOf } from './settings';
import { LOTTERY_SHAPES, TOLERATED } from './shapes';
import { type LotteryOptions, type LotteryResult, type SamplerName, SAMPLERS } from './types';

/** What one kind of demand makes of the problem. */
interface Solved {
  readonly list: List;
  readonly fixed: Entry;
  readonly demands: Demands;
  readonly factors: Factors;
  readonly sampler: SamplerName | null;
  readonly lp: LotteryResult['lp'];
  readonly proof?: Proof;
}

/** The share of the gap that the LP's bound may use. */
const LP_SHARE = 0.1;
const LEAST_CHANCE = 1e-6;

/**
 * A short list of sets of at most k sites, with probabilities, under which every client's demand is
 * met up to a stretch: Harris, Li, Pensyl, Srinivasan and Trinh, "Approximation algorithms for
 * stochastic clustering". The paper's t, r and p are `target`, `radius` and `chance`, and its b the
 * openings. Throws a ConflictError if an LP proves that no lottery meets the demands.
 */
export async function lottery(input: SpaceInput, options: LotteryOptions): Promise<LotteryResult> {
  requireArguments('lottery', input, options, LOTTERY_SHAPES, TOLERATED);
  const settings = settingsOf(options);
  const instance = instanceOf(input, options);
  const { problem, k, run } = instance;
  const plain = await findCenters(problem, run);
  const solve = settings.demand === 'expected' ? forExpected : forCoverage;
  const solved = await solve(instance, options, settings, plain);
  const { fixed, demands, sampler, lp } = solved;
  const { periods } = options;
  const calendar =
    periods === undefined ? null : await calendarFor(instance, periods, settings.demand, solved);
  const list = calendar ? evenly(calendar.sets) : solved.list;

  const sites = [...new Set(list.flatMap((entry) => entry.sites))].sort((a, b) => a - b);
  const sorted = list.toSorted((a, b) => b.probability - a.probability);
  const lottery = sorted.map(({ probability, sites: own }) => ({
    probability,
    centers: own.map((site) => sites.indexOf(site)),
  }));
  const areGiven = settings.demand !== 'expected' || options.target !== undefined;
  const { factors } = solved;
  const claimed =
    calendar?.factors ?? (instance.isMetric ? factors : { shortfall: factors.shortfall });
  const promised = { demands, areGiven, factors: claimed, lowerBound: lp.lowerBound };
  const schedule = calendar?.sets.map((set) => set.sites.map((site) => sites.indexOf(site)));
  const outcome =
    schedule && periods
      ? calendarOutcome(problem, sites, { schedule, periods }, promised, run.random)
      : outcomeOf(problem, sites, lottery, promised, run.random);
  // Every listed set is a fixed set too.
  const fixedSets = [fixed, ...list];
  const tightest = fixedSets.reduce((a, b) =>
    largestOf(b.distances) < largestOf(a.distances) ? b : a,
  );
  const { proof } = boundFields({ ...lp, proof: solved.proof }, outcome.cost);
  const lowerBound = settledBound(lp.lowerBound, outcome.cost);
  return {
    objective: 'center',
    settings: {
      ...settings,
      k,
      algorithm: settings.algorithm ?? sampler ?? 'column-generation',
      sampler,
      foundRadius: sampler && options.radius === undefined ? demands.reach[0] : null,
    },
    ...outcome,
    ...baselineOf(problem, plain.locations, tightest.sites),
    lowerBound,
    proof,
    lp: { ...lp, lowerBound },
    fixedStretch: areGiven
      ? Math.min(...fixedSets.map((set) => fixedStretchOf(set, demands)))
      : null,
    isMetric: instance.isMetric,
    stopped: run.stopped,
  };
}

/**
 * One of the paper's randomised roundings itself, for `cover` or `chance`: `draw` gives the indices of
 * at most k sites. Its theorem holds over the draws, and no list is made. Default: the strongest.
 */
export async function lotterySampler(
  input: SpaceInput,
  options: LotteryOptions,
): Promise<{ algorithm: SamplerName; radii: Float64Array; draw: (random: Random) => number[] }> {
  requireArguments('lotterySampler', input, options, LOTTERY_SHAPES, TOLERATED);
  const settings = settingsOf({ ...options, guarantee: 'paper' });
  if (settings.algorithm && !SAMPLERS.some((name) => name === settings.algorithm)) {
    throw new OptionError(
      'algorithm',
      `must be one of ${SAMPLERS.join(', ')}, with the demand cover or chance.`,
    );
  }
  const instance = instanceOf(input, options);
  const plain = await findCenters(instance.problem, instance.run);
  const { sampler, coverage, draw } = await samplingFor(instance, options, settings, plain);
  return {
    algorithm: sampler,
    radii: coverage.radii,
    draw: (random) => [...new Set(draw(random))],
  };
}

async function forExpected(
  instance: Instance,
  { target }: LotteryOptions,
  { algorithm, gap, epsilon }: Settings,
  plain: CenterSolution,
): Promise<Solved> {
  const given =
    target === undefined ? null : readPerClient(instance.problem, 'target', target, DISTANCE_RANGE);
  if (given) await requireFeasibleTargets(instance, given);
  const alike = await leastCost(instance, plain, gap);
  const shape = given && !isUniform(given) ? given : forAll(instance, 1);
  const relaxed = shape === given ? await leastExpectation(instance, given, LP_SHARE * gap) : alike;
  // The tightest targets of that shape that the LP allows.
  const tightest = shape.map((value) => value * (relaxed.lowerBound || relaxed.objective));
  const reach = given ?? forAll(instance, alike.lowerBound);
  const fixed = entryOf(instance, await bestFixedSet(instance, shape, { plain }));
  const list =
    algorithm === 'multiplicative-weights'
      ? await multiplicativeWeights(instance, given ?? tightest, fixed, epsilon)
      : await improveRest(
          instance,
          await leastExpected(instance, tightest, fixed, { gap, weights: relaxed.weights }),
          shape,
        );
  return {
    list,
    fixed,
    demands: { reach, chances: null },
    factors: { expected: SWAP_RATIO + epsilon },
    sampler: null,
    lp: { objective: alike.objective, lowerBound: alike.lowerBound },
    proof: alike.proof,
  };
}

async function forCoverage(
  instance: Instance,
  options: LotteryOptions,
  settings: Settings,
  plain: CenterSolution,
): Promise<Solved> {
  const { algorithm, demand, gap, epsilon } = settings;
  const sampling = await samplingFor(instance, options, settings, plain);
  const { coverage, factors, sampler } = sampling;
  const asked = coverage.radii.map((radius, client) =>
    coverage.chances[client] > 0 ? radius : Infinity,
  );
  const fixed = entryOf(instance, await bestFixedSet(instance, asked, { plain }));
  const { objective, lowerBound, proof } = await leastCost(instance, plain, gap);
  let list: List;
  if (algorithm === 'listed-draws') list = await listEvenly(sampling, epsilon);
  else if (algorithm !== 'column-generation') list = await listSampler(sampling);
  else
    list = await (demand === 'cover'
      ? leastCover(sampling, fixed)
      : leastChance(sampling, fixed, gap));
  return {
    list,
    fixed,
    demands: demandsOf(coverage),
    factors,
    sampler,
    lp: { objective, lowerBound },
    proof,
  };
}

/** The LP for the least worst expected distance. A fixed set solves it where a remote client sets its radius. */
async function leastCost(
  instance: Instance,
  plain: CenterSolution,
  gap: number,
): Promise<LotteryResult['lp'] & { weights?: Float64Array; proof?: Proof }> {
  const alike = forAll(instance, 1);
  const nearest = alike.map((_, client) => nearestDistance(instance, client));
  const remotest = largestOf(nearest);
  if (plain.cost <= remotest) {
    const stakes = Array.from(nearest, (distance) => +(distance === remotest));
    return {
      objective: remotest,
      lowerBound: remotest,
      proof: { kind: 'nearest', bound: remotest, stakes },
    };
  }
  const { dual, ...relaxed } = await leastExpectation(instance, alike, LP_SHARE * gap);
  return { ...relaxed, proof: dual && { kind: 'prices', bound: relaxed.lowerBound, ...dual } };
}

async function samplingFor(
  instance: Instance,
  { radius, chance = 1, periods }: LotteryOptions,
  { demand, algorithm, epsilon }: Settings,
  plain: CenterSolution,
): Promise<Sampling & { sampler: SamplerName }> {
  const asked = readPerClient(instance.problem, 'chance', chance, { min: 0, max: 1 });
  // A calendar serves a client in whole periods.
  const chances = periods ? asked.map((each) => periodsFor(each, periods) / periods) : asked;
  if (chances.some((each) => each > 0 && each < LEAST_CHANCE)) {
    throw new OptionError(
      'chance',
      `must be 0, or at least ${LEAST_CHANCE}; an LP does not resolve less.`,
    );
  }
  const radii = readPerClient(
    instance.problem,
    'radius',
    radius ?? (await leastRadius(instance, chances, plain)),
    DISTANCE_RANGE,
  );
  const coverage = await coverageFor(instance, radii, chances);
  const isListed = algorithm === 'listed-draws';
  if (isListed && chances.some((each) => each < 1)) {
    throw new OptionError(
      'algorithm',
      'listed-draws needs every chance to be 1; choose another, or leave it out.',
    );
  }
  const named = SAMPLERS.find((name) => name === algorithm);
  const sampler = chooseSampler(
    instance,
    coverage,
    named,
    (each) => 'expected' in each === (demand === 'cover' || isListed),
  );
  const own = SAMPLER_TABLE[sampler].factors(instance);
  const factors =
    isListed && own.expected ? { ...own, expected: own.expected * (1 + epsilon) } : own;
  return { instance, coverage, sampler, factors, draw: buildSampler(instance, coverage, sampler) };
}
