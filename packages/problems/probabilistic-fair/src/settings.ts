import { type CenterProblem, requireEveryDistance } from '@core/centers';
import { modesOf, OptionError, requireChoice, requireNumber, type Strategy } from '@core/runtime';
import {
  BALANCE_ALGORITHMS,
  type BalanceOptions,
  type BalanceSettings,
  DEFAULT_DELTA,
  type Population,
  rulesIn,
  suitsFlow,
} from '@search/engine';

const DEFAULT_EPSILON = 0.05;
/** Up to this many points × centers any solver is quick on the whole LP. */
const SMALL_LP = 300;
/** A larger LP does not fit in the 2 GiB that a WebAssembly solver can address. */
const LARGEST_DIRECT_LP = 1_000_000;
/** Points × centers: a table of costs of 1.6 GB. */
const MOST_COSTS = 200_000_000;
/** Centers × totals: the rows that tie the points together. */
const MOST_TOTALS = 4000;

export function settingsOf(
  problem: CenterProblem,
  population: Population,
  options: Omit<BalanceOptions, 'solver'>,
): BalanceSettings {
  const { k, placement, space } = problem;
  const modes = modesOf(options);
  const minSize = sizeOption('minSize', options.minSize);
  const maxSize = sizeOption('maxSize', options.maxSize);
  if ((minSize ?? maxSize) === null && rulesIn(options).every((name) => name === 'bounds')) {
    throw new OptionError('group', 'is needed when there is no other attribute or limit on size.');
  }
  if (modes.guarantee === 'paper') requireLp(problem, population, maxSize);
  const algorithm = algorithmOf(population, options);
  const isSampled = algorithm === 'sampled-groups';
  if (!isSampled && options.epsilon !== undefined) {
    throw new OptionError('epsilon', 'belongs to the algorithm sampled-groups; leave it out.');
  }
  const epsilon = requireNumber('epsilon', options.epsilon ?? DEFAULT_EPSILON, { min: 0, max: 1 });
  return {
    k,
    centersAt: placement,
    ...modes,
    strategy: strategyOf(modes.strategy, space.size * k),
    algorithm,
    delta: requireNumber('delta', options.delta ?? DEFAULT_DELTA, { min: 0, max: 1 }),
    minSize: minSize ?? (isSampled ? largeClusterSize(population, k) : null),
    maxSize,
    epsilon: isSampled ? epsilon : null,
  };
}

export function fitsLp(problem: CenterProblem, population: Population): boolean {
  return problem.sites?.unreachable === undefined && problem.k <= mostCenters(problem, population);
}

function mostCenters({ space }: CenterProblem, { width }: Population): number {
  return Math.floor(Math.min(MOST_COSTS / space.size, MOST_TOTALS / width));
}

function requireLp(problem: CenterProblem, population: Population, maxSize: number | null): void {
  requireEveryDistance(problem, "balance under the paper's guarantee");
  if (maxSize !== null && problem.siting.budget) {
    throw new OptionError(
      'maxSize',
      'needs a known number of centers, which a budget leaves open; use k or quotas.',
    );
  }
  if (fitsLp(problem, population)) return;
  throw new OptionError(
    'k',
    `is ${problem.k}, past the limit of ${mostCenters(problem, population)} for ${problem.space.size} points and ${population.measures.length} groups and values; use fewer of one of them.`,
  );
}

/** Null also where the limit differs by site. */
function sizeOption(option: string, value: BalanceOptions['minSize']): number | null {
  return value === undefined || (typeof value === 'object' && value !== null)
    ? null
    : requireNumber(option, value, { min: 0 });
}

/** The paper assumes clusters of some power of n. This one always leaves room for k of them. */
function largeClusterSize({ totalWeight, weightUnit }: Population, k: number): number {
  return weightUnit * Math.floor(Math.min(Math.sqrt(totalWeight), totalWeight / k));
}

function algorithmOf(
  population: Population,
  options: Omit<BalanceOptions, 'solver'>,
): BalanceSettings['algorithm'] {
  const canFlow = suitsFlow(population);
  const wanted = options.algorithm ?? (canFlow ? 'flow' : 'iterative');
  const algorithm = requireChoice('algorithm', wanted, BALANCE_ALGORITHMS);
  if (algorithm === 'flow' && !canFlow) {
    throw new OptionError(
      'algorithm',
      'flow takes no weights, and one attribute of two groups or one value; use iterative.',
    );
  }
  if (algorithm === 'sampled-groups' && !options.probability?.length) {
    throw new OptionError('algorithm', 'sampled-groups needs groups given as probabilities.');
  }
  return algorithm;
}

function strategyOf(strategy: Strategy, size: number): BalanceSettings['strategy'] {
  if (strategy === 'auto') return size <= SMALL_LP ? 'direct' : 'structured';
  if (strategy === 'structured' || size <= LARGEST_DIRECT_LP) return strategy;
  throw new OptionError(
    'strategy',
    `is direct, but this LP has ${size} variables, past the limit of ${LARGEST_DIRECT_LP}; use structured.`,
  );
}
