import { CENTER_SHAPES, type CenterProblem, COMMON_SHAPES, sitesOf } from '@core/centers';
import { requireArguments, type SpaceInput, toSpace } from '@core/metric';
import { NAMES, OptionError, requireInteger, requireNumber, type Shapes } from '@core/runtime';
import {
  type Equity,
  problemOf,
  readEquity,
  readRules,
  RULE_SHAPES,
  type Rules,
  type Share,
  withOpeningCosts,
} from '@search/engine';
import type { CoverOptions } from './types';

/** Validated options. The problem has opening costs if the cheapest sites are sought, and else a limit. */
export interface Instance {
  readonly problem: CenterProblem;
  /** The capacities. */
  readonly rules: Rules;
  readonly radius: number;
  /** The radius, and its rounding error: 0.1 + 0.2 is within 0.3. */
  readonly reach: number;
  readonly times: number;
  /** What leaving out each row loses: its weight, or 1 where everyone must be reached. */
  readonly needs: Float64Array;
  /** The most that the cheapest sites may lose. */
  readonly allowed: number;
  readonly equity: Equity | null;
  /** Whether every plan's cost is a whole number. */
  readonly isWhole: boolean;
}

/** Sites, and under capacities who goes where: each row's share at each site. */
export interface Plan {
  readonly sites: readonly number[];
  readonly seats?: readonly Seat[];
}

export interface Seat extends Omit<Share, 'center'> {
  readonly site: number;
}

/** Sums of the same terms in another order agree to this share. */
export const ROUNDING = 1e-12;

const { k, budget, siteCost, quota, siteGroup, open, sites, weight } = CENTER_SHAPES;
const { maxSize, capacity, split, exact, effort, solver } = RULE_SHAPES;
const SHAPES: Shapes<CoverOptions> = {
  ...{ radius: null, share: null, times: null, equity: NAMES },
  ...{ k, budget, siteCost, quota, siteGroup, open, sites, weight },
  ...{ maxSize, capacity, split, exact, effort, solver },
  ...COMMON_SHAPES,
};

export function instanceOf(input: SpaceInput, options: CoverOptions): Instance {
  requireArguments('cover', input, options, SHAPES);
  const radius = requireNumber('radius', options.radius, { min: 0, max: 1e100 });
  const isLimited = (options.k ?? options.budget) !== undefined;
  const space = toSpace(input, options);
  const problem = isLimited
    ? problemOf(space, { ...options, objective: 'median' })
    : withOpeningCosts(
        space,
        { ...options, siteCost: undefined, openingCost: options.siteCost ?? 1 },
        'siteCost',
      );
  const { weights } = problem;
  const reach = Math.min(radius * (1 + ROUNDING), (problem.sites?.unreachable ?? Infinity) / 2);
  const share = requireNumber('share', options.share ?? 1, { min: 0, max: 1 });
  requireCoherent(options, isLimited, share);
  const { maxSize, capacity, split } = options;
  const rules = readRules(problem, { maxSize, capacity, split, maxDistance: reach });
  if (rules.loads.some(({ lower }) => lower.by !== 'all' || lower.value > 0)) {
    throw new OptionError('capacity', 'takes only upper limits here; leave out the lower end.');
  }
  if (split && rules.loads.length === 0) {
    throw new OptionError('split', 'has no use without a capacity; add one, or leave it out.');
  }
  const total = weights.reduce((sum, each) => sum + each);
  return {
    problem,
    rules,
    radius,
    reach,
    times: requireInteger('times', options.times ?? 1, { min: 1, max: sitesOf(problem).size }),
    needs: isLimited || options.share !== undefined ? weights : weights.map(() => 1),
    allowed: share < 1 ? (1 - share * (1 - ROUNDING)) * total : 0,
    isWhole:
      (problem.opening ?? (options.equity || split ? null : weights))?.every(Number.isInteger) ??
      false,
    equity: options.equity ? readEquity(weights, options.equity) : null,
  };
}

function requireCoherent(options: CoverOptions, isLimited: boolean, share: number): void {
  if (share === 0)
    throw new OptionError('share', 'is 0, which asks for no site; give one above 0, such as 0.95.');
  if (isLimited && options.share !== undefined) {
    throw new OptionError(
      'share',
      'asks for the fewest sites, but k or a budget asks for the most people; give only one of the two.',
    );
  }
  if (!isLimited && options.equity) {
    throw new OptionError(
      'equity',
      'shares out a limited number of sites; give k or a budget too.',
    );
  }
}
