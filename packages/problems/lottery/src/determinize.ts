import {
  assignNearest,
  describeCenters,
  solveCenters,
  withoutIdle,
  ratioOf,
  readPerClient,
  largestOf,
} from '@core/centers';
import type { SpaceInput } from '@core/metric';
import {
  checkAtMost,
  ConflictError,
  LimitError,
  modesOf,
  OptionError,
  requireChoice,
  requireNumber,
} from '@core/runtime';
import { depRound, greedyClusters, splitSites } from '@rounding/dep-round';
import { bestFixedSet } from './fixed';
import {
  distancesTo,
  forAll,
  type Instance,
  instanceOf,
  lowerTo,
  nearestDistance,
} from './instance';
import { entryOf } from './list';
import { leastExpectation, requireFeasibleTargets } from './lp/expectation';
import { stoppedEarly } from './lp/feasible';
import { DISTANCE_RANGE } from './settings';
import {
  DETERMINIZE_ALGORITHMS,
  type DeterminizeAlgorithm,
  type DeterminizeOptions,
  type DeterminizeResult,
} from './types';

/** Targets, and openings that keep the expectation LP for them. */
interface Setting {
  readonly instance: Instance;
  readonly targets: Float64Array;
  readonly openings: Float64Array;
}

/** A set, and the paper's (α, β): the most sites that it may have, and the factor on the targets. */
interface Determinized {
  readonly sites: readonly number[];
  readonly most: number;
  readonly factor: number | null;
}

const MOST_RETRIES = 1000;
/** A larger alpha, or 1 / epsilon, asks for masses that an LP does not resolve. */
const EXTREME = 1e6;
const LP_TOLERANCE = 1e-4;
/** Such as 1.1 × 10, which is a hair from 11. */
const PRODUCT_TOLERANCE = 1e-9;

/**
 * One fixed set that keeps every client within a factor of the expected distance that a lottery of k
 * sites could promise it: section 6 of Harris et al., "Approximation algorithms for stochastic
 * clustering". Throws a ConflictError if it proves that no lottery meets the targets.
 */
export async function determinize(
  input: SpaceInput,
  options: DeterminizeOptions,
): Promise<DeterminizeResult> {
  const { guarantee } = modesOf({ guarantee: options.guarantee });
  const { algorithm, alpha, epsilon } = readTrade(options);
  const instance = instanceOf(input, options);
  const { problem, k, run } = instance;
  const given =
    options.target === undefined
      ? null
      : readPerClient(instance.problem, 'target', options.target, DISTANCE_RANGE);
  if (given) await requireFeasibleTargets(instance, given);
  const { openings, objective, isSolved } = await leastExpectation(
    instance,
    given ?? forAll(instance, 1),
    0,
  );
  if (!isSolved) throw stoppedEarly();
  if (given && (alpha ?? epsilon) && objective > 1 + LP_TOLERANCE) {
    throw new LimitError(
      'The targets differ too much in size for the LP solver; raise the smallest ones, or make them 0.',
    );
  }
  const setting = { instance, targets: given ?? forAll(instance, objective), openings };

  const found = alpha
    ? byGreedyClusters(setting, alpha)
    : epsilon
      ? byScaledRounding(setting, epsilon)
      : tightestFirst(setting, given !== null);
  const plain = await solveCenters(problem, run);
  const rivals = [found.sites];
  if (guarantee === 'strict' && !options.algorithm && !epsilon) {
    rivals.push(
      await bestFixedSet(instance, setting.targets, {
        k: found.most,
        plain: alpha ? undefined : plain,
      }),
    );
  }
  const best = rivals.reduce((a, b) => (stretchAt(setting, b) < stretchAt(setting, a) ? b : a));
  const sites = withoutIdle(problem, entryOf(instance, best, k).sites);
  const { labels, cost } = assignNearest(problem, sites);
  const stretch = stretchAt(setting, sites);
  return {
    objective: 'center',
    settings: { k, algorithm, guarantee, alpha, epsilon, foundTarget: given ? null : objective },
    centers: describeCenters(problem, sites),
    labels,
    cost,
    baselineCost: plain.cost,
    lowerBound: found.most === k ? plain.lowerBound : null,
    stretch,
    checks: [
      checkAtMost('center-count', sites.length, found.most),
      ...(found.factor === null ? [] : [checkAtMost('sure-distance', stretch, found.factor)]),
    ],
    stopped: run.stopped,
  };
}

function readTrade(options: DeterminizeOptions): {
  algorithm: DeterminizeAlgorithm;
  alpha: number | null;
  epsilon: number | null;
} {
  const alpha =
    options.alpha === undefined ? null : requireNumber('alpha', options.alpha, { max: EXTREME });
  const epsilon =
    options.epsilon === undefined
      ? null
      : requireNumber('epsilon', options.epsilon, { min: 1 / EXTREME });
  if (alpha !== null && epsilon !== null)
    throw new OptionError('alpha', 'cannot be combined with epsilon; keep one of the two.');
  if (alpha !== null && alpha <= 1)
    throw new OptionError('alpha', `must be above 1; got ${alpha}. For k sites, leave it out.`);
  if (epsilon !== null && epsilon >= 0.5)
    throw new OptionError('epsilon', `must be below 0.5; got ${epsilon}.`);
  const algorithm = alpha ? 'greedy-clusters' : epsilon ? 'scaled-rounding' : 'tightest-first';
  if (
    requireChoice('algorithm', options.algorithm ?? algorithm, DETERMINIZE_ALGORITHMS) === algorithm
  )
    return { algorithm, alpha, epsilon };
  throw new OptionError(
    'algorithm',
    'must fit the other options: greedy-clusters takes alpha, scaled-rounding epsilon, and tightest-first neither.',
  );
}

/** Algorithm 9: clusters of mass 1/α, kept greedily, each open at its client's nearest site. */
function byGreedyClusters({ instance, openings }: Setting, alpha: number): Determinized {
  const { rows, choices, k, isMetric, clientsAreSites } = instance;
  const { clusters, siteOf } = splitSites(openings, choices, forAll(instance, 1 / alpha));
  const reach = clusters.map(
    (cluster, client) =>
      nearestDistance(instance, client) + rows[siteOf[cluster.at(-1) ?? 0]][client],
  );
  const factor = Math.max(clientsAreSites ? 0 : 3, (2 * alpha) / (alpha - 1));
  const sites = greedyClusters(clusters, reach).map((client) => choices[client][0]);
  return {
    sites,
    most: Math.floor(alpha * k + PRODUCT_TOLERANCE),
    factor: isMetric ? factor : null,
  };
}

/** Proposition 28, which needs no triangle inequality: rounds magnified openings until all are served. */
function byScaledRounding(setting: Setting, epsilon: number): Determinized {
  const { rows, choices, k, clientsAreSites, run } = setting.instance;
  const scale =
    Math.log(Math.max(2, choices.length + (clientsAreSites ? 0 : rows.length))) / epsilon;
  const chances = setting.openings.map((opening) => Math.min(1, 2 * scale * opening));
  const random = run.random.fork('rounding');
  let sites = depRound(chances, random);
  for (let retry = 0; retry < MOST_RETRIES && stretchAt(setting, sites) > 1 + epsilon; retry++)
    sites = depRound(chances, random);
  return { sites, most: Math.floor(3 * k * scale), factor: 1 + epsilon };
}

/** Algorithm 10: opens the nearest site of the client with the least target among those too far away. */
function tightestFirst({ instance, targets }: Setting, areGiven: boolean): Determinized {
  const { rows, choices, k, isMetric } = instance;
  const distances = forAll(instance, Infinity);
  const picked: number[] = [];
  for (const client of [...targets.keys()].sort((a, b) => targets[a] - targets[b])) {
    if (distances[client] <= (k + 2) * targets[client]) continue;
    picked.push(client);
    lowerTo(distances, rows[choices[client][0]]);
    if (picked.length > k) break;
  }
  if (picked.length > k && isMetric && areGiven) {
    throw new ConflictError(
      picked,
      `conflict: they are too far apart for any lottery with k = ${k}. Raise k, or relax those targets.`,
      null,
    );
  }
  const sites = picked.slice(0, k).map((client) => choices[client][0]);
  return { sites, most: k, factor: isMetric && picked.length <= k ? k + 2 : null };
}

function stretchAt({ instance, targets }: Setting, sites: readonly number[]): number {
  return largestOf(
    distancesTo(instance, sites).map((distance, client) => ratioOf(distance, targets[client])),
  );
}
