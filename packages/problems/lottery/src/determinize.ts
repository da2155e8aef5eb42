import {
  baselineOf,
  boundFields,
  type CenterOptions,
  readPerClient,
  solveCenters,
  withoutIdle,
} from '@core/centers';
import { requireArguments, type SpaceInput } from '@core/metric';
import { OptionError, ConflictError, LimitError, modesOf } from '@core/runtime';
import { depRound, greedyClusters, splitSites } from '@rounding/dep-round';
import { bestFixedSet } from './fixed';
import {
  distancesTo,
  forAll,
  type Instance,
  instanceOf,
  lowerTo,
  nearestDistance,
  TIE,
} from './instance';
import { entryOf } from './list';
import { HORIZON, leastExpectation, requireFeasibleTargets } from './lp/expectation';
import { unsolved } from './lp/feasible';
import { fixedStretchOf } from './service';
import { DISTANCE_RANGE } from './settings';
import { DETERMINIZE_SHAPES, TOLERATED } from './shapes';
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
  /** Whether it proved that no lottery meets the target that the LP allows. */
  readonly isTargetRefuted?: boolean;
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
  requireArguments('determinize', input, options, DETERMINIZE_SHAPES, TOLERATED);
  if (Array.from((options as CenterOptions).open ?? []).length > 0) {
    throw new OptionError(
      'open',
      'is no rule of determinize; for fixed sites beside open ones, use cluster.',
    );
  }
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
  if (!isSolved) throw unsolved(instance);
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
  const lowerBound = most === k ? plain.lowerBound : null;
  const outcome = fixedOutcome(problem, sites, {
    targets: setting.targets,
    most,
    factor: found.factor,
    lowerBound,
  });
  return {
    objective: 'center',
    settings: { k, algorithm, guarantee, alpha, epsilon, foundTarget: given ? null : objective },
    ...outcome,
    ...baselineOf(problem, plain.locations),
    ...boundFields({ lowerBound, proof: plain.proof }, outcome.cost),
    isMetric: instance.isMetric,
    isTargetRefuted: found.isTargetRefuted ?? false,
    stopped: run.stopped,
  };
}

/** Algorithm 9: clusters of mass 1/α, kept greedily, each open at its client's nearest site. */
export function byGreedyClusters({ instance, openings }: Setting, alpha: number): Determinized {
  const { rows, choices, isMetric, clientsAreSites } = instance;
  // The LP may leave the last of a client's mass beyond its horizon. Short of that, at most k clusters fit.
  const mass = Math.min(1 / alpha, 1 - 2 / HORIZON);
  const { clusters, siteOf } = splitSites(openings, choices, forAll(instance, mass));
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
export function byScaledRounding(setting: Setting, epsilon: number): Determinized {
  const { problem, run } = setting.instance;
  const scale = scaleOf(problem, epsilon);
  const chances = setting.openings.map((opening) => Math.min(1, 2 * scale * opening));
  const random = run.random.fork('rounding');
  let sites = depRound(chances, random);
  for (let retry = 0; retry < MOST_RETRIES && stretchAt(setting, sites) > 1 + epsilon; retry++)
    sites = depRound(chances, random);
  return { sites, factor: 1 + epsilon };
}

/**
 * Algorithm 10. Its factor k + 2 is for targets that some lottery meets, and needing more than k sites
 * proves that none does. The LP's own target may be such a one, and for it 2k + 3 is enough: clients
 * picked at that factor have disjoint balls of k + 1 targets, each with openings above k / (k + 1).
 */
export function tightestFirst(setting: Setting, areGiven: boolean): Determinized {
  const { choices, k, isMetric } = setting.instance;
  const sitesOf = (clients: number[]): number[] =>
    clients.slice(0, k).map((client) => choices[client][0]);
  const picked = pickFarClients(setting, k + 2);
  if (!isMetric) return { sites: sitesOf(picked), factor: null };
  if (picked.length <= k) return { sites: sitesOf(picked), factor: k + 2 };
  if (areGiven) {
    throw new ConflictError(
      picked,
      `conflict: they are too far apart for any lottery with k = ${k}. Raise k, or relax those targets.`,
      null,
    );
  }
  const factor = 2 * k + 3;
  return { sites: sitesOf(pickFarClients(setting, factor)), factor, isTargetRefuted: true };
}

/** By rising target, up to k + 1 clients that the nearest sites of those before leave beyond the factor. */
function pickFarClients({ instance, targets }: Setting, factor: number): number[] {
  const { rows, choices, k } = instance;
  const distances = forAll(instance, Infinity);
  const picked: number[] = [];
  for (const client of [...targets.keys()].sort((a, b) => targets[a] - targets[b])) {
    if (distances[client] <= TIE * factor * targets[client]) continue;
    picked.push(client);
    lowerTo(distances, rows[choices[client][0]]);
    if (picked.length > k) break;
  }
  return picked;
}

function stretchAt({ instance, targets }: Setting, sites: readonly number[]): number {
  return fixedStretchOf(
    { distances: distancesTo(instance, sites) },
    { reach: targets, chances: null },
  );
}
