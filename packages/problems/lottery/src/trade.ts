// What a determinization trades: more sites for a smaller factor on the targets.
import {
  type CenterProblem,
  coverOf,
  describeCenters,
  largestOf,
  type Location,
  type Recomputed,
} from '@core/centers';
import { boundFaults, checkAtMost, OptionError, requireChoice, requireNumber } from '@core/runtime';
import { fixedStretchOf } from './service';
import {
  DETERMINIZE_ALGORITHMS,
  type DeterminizeAlgorithm,
  type DeterminizeOptions,
} from './types';

export interface Trade {
  readonly algorithm: DeterminizeAlgorithm;
  readonly alpha: number | null;
  readonly epsilon: number | null;
}

/** A larger alpha, or 1 / epsilon, asks for masses that an LP does not resolve. */
const EXTREME = 1e6;
/** Such as 1.1 × 10, which is a hair from 11. */
const PRODUCT_TOLERANCE = 1e-9;

export function readTrade(options: Omit<DeterminizeOptions, 'solver'>): Trade {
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

/** By how much Proposition 28 magnifies the openings, but for a factor of 2. */
export function scaleOf({ space, sites }: CenterProblem, epsilon: number): number {
  return Math.log(Math.max(2, space.size + (sites?.size ?? 0))) / epsilon;
}

export function mostSites(problem: CenterProblem, { alpha, epsilon }: Trade): number {
  const { k } = problem;
  if (alpha) return Math.floor(alpha * k + PRODUCT_TOLERANCE);
  return epsilon ? Math.floor(3 * k * scaleOf(problem, epsilon)) : k;
}

/** What a fixed set is held to. */
interface Promised {
  readonly targets: Float64Array;
  readonly most: number;
  readonly factor: number | null;
  readonly lowerBound: number | null;
}

/** The figures and checks of a fixed set. */
export function fixedOutcome(
  problem: CenterProblem,
  sites: readonly Location[],
  { targets, most, factor, lowerBound }: Promised,
): Recomputed & { stretch: number } {
  const { labels, costs: distances } = coverOf(problem, sites);
  const stretch = fixedStretchOf({ distances }, { reach: targets, chances: null });
  const cost = largestOf(distances);
  return {
    centers: describeCenters(problem, sites),
    labels,
    cost,
    stretch,
    checks: [
      checkAtMost('center-count', sites.length, most),
      ...(factor === null ? [] : [checkAtMost('sure-distance', stretch, factor)]),
      ...boundFaults(lowerBound, cost),
    ],
  };
}
