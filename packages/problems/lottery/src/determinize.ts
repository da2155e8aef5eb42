import { solveCenters, withoutIdle, ratioOf, readPerClient, largestOf } from '@core/centers';
import type { SpaceInput } from '@core/metric';
import { ConflictError, LimitError, modesOf } from '@core/runtime';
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
import { fixedOutcome, mostSites, readTrade, scaleOf } from './trade';
import type { DeterminizeOptions, DeterminizeResult } from './types';

/** Targets, and openings that keep the expectation LP for them. */
interface Setting {
  readonly instance: Instance;
  readonly targets: Float64Array;
  readonly openings: Float64Array;
}

/** A set, and the paper's β: the factor on the targets. */
interface Determinized {
  readonly sites: readonly number[];
  readonly factor: number | null;
}

const MOST_RETRIES = 1000;
const LP_TOLERANCE = 1e-4;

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
  const trade = readTrade(options);
  const { algorithm, alpha, epsilon } = trade;
  const instance = instanceOf(input, options);
  const { problem, k, run } = instance;
  const most = mostSites(problem, trade);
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
        k: most,
        plain: alpha ? undefined : plain,
      }),
    );
  }
  const best = rivals.reduce((a, b) => (stretchAt(setting, b) < stretchAt(setting, a) ? b : a));
  const sites = withoutIdle(problem, entryOf(instance, best, k).sites);
  return {
    objective: 'center',
    settings: { k, algorithm, guarantee, alpha, epsilon, foundTarget: given ? null : objective },
    ...fixedOutcome(problem, sites, { targets: setting.targets, most, factor: found.factor }),
    baselineCost: plain.cost,
    lowerBound: most === k ? plain.lowerBound : null,
    stopped: run.stopped,
  };
}

/** Algorithm 9: clusters of mass 1/α, kept greedily, each open at its client's nearest site. */
function byGreedyClusters({ instance, openings }: Setting, alpha: number): Determinized {
  const { rows, choices, isMetric, clientsAreSites } = instance;
  const { clusters, siteOf } = splitSites(openings, choices, forAll(instance, 1 / alpha));
  const reach = clusters.map(
    (cluster, client) =>
      nearestDistance(instance, client) + rows[siteOf[cluster.at(-1) ?? 0]][client],
  );
  const factor = Math.max(clientsAreSites ? 0 : 3, (2 * alpha) / (alpha - 1));
  const sites = greedyClusters(clusters, reach).map((client) => choices[client][0]);
  return {
    sites,
    factor: isMetric ? factor : null,
  };
}

/** Proposition 28, which needs no triangle inequality: rounds magnified openings until all are served. */
function byScaledRounding(setting: Setting, epsilon: number): Determinized {
  const { problem, run } = setting.instance;
  const scale = scaleOf(problem, epsilon);
  const chances = setting.openings.map((opening) => Math.min(1, 2 * scale * opening));
  const random = run.random.fork('rounding');
  let sites = depRound(chances, random);
  for (let retry = 0; retry < MOST_RETRIES && stretchAt(setting, sites) > 1 + epsilon; retry++)
    sites = depRound(chances, random);
  return { sites, factor: 1 + epsilon };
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
  return { sites, factor: isMetric && picked.length <= k ? k + 2 : null };
}

function stretchAt({ instance, targets }: Setting, sites: readonly number[]): number {
  return largestOf(
    distancesTo(instance, sites).map((distance, client) => ratioOf(distance, targets[client])),
  );
}
