import type { CenterOptions, Clustering, PerClient } from '@core/centers';
import type { Solver } from '@core/lp-model';
import type { SpaceOptions } from '@core/metric';
import type { Guarantee, RunOptions } from '@core/runtime';

export const DEMANDS = ['expected', 'cover', 'chance'] as const;
/** A bound on each client's expected distance, on its distance in every draw, or in some share of them. */
export type Demand = (typeof DEMANDS)[number];

export const SAMPLERS = [
  'dep-round',
  'greedy-clusters',
  'iterated-rounding',
  'cluster-rounding',
  'center-rounding',
  'partial-clusters',
] as const;
export type SamplerName = (typeof SAMPLERS)[number];

export const LOTTERY_ALGORITHMS = [
  'column-generation',
  ...SAMPLERS,
  'listed-draws',
  'multiplicative-weights',
] as const;
export type LotteryAlgorithm = (typeof LOTTERY_ALGORITHMS)[number];

export const DETERMINIZE_ALGORITHMS = [
  'greedy-clusters',
  'scaled-rounding',
  'tightest-first',
] as const;
export type DeterminizeAlgorithm = (typeof DETERMINIZE_ALGORITHMS)[number];

/** The centers are any k points or sites. */
export interface CommonOptions
  extends RunOptions, SpaceOptions, Pick<CenterOptions, 'k' | 'sites'> {
  readonly solver: Solver;
  /** A bound on each client's expected distance, in scaled units. Default: the least for all alike. */
  readonly target?: PerClient;
  /** Default `strict`. With no `algorithm`, `paper` runs the strongest published one that applies. */
  readonly guarantee?: Guarantee;
}

/**
 * Sites that are `open` are in every set, and count toward k. No promise depends on `weight`: the default
 * algorithm and a calendar lower the weighted mean distance last, and the others ignore it.
 */
export interface LotteryOptions extends CommonOptions, Pick<CenterOptions, 'weight' | 'open'> {
  /** Make a calendar of so many sets. The cost and the checks are then of that calendar. */
  readonly periods?: number;
  /** Default `expected`. */
  readonly demand?: Demand;
  /** For `cover` and `chance`, in scaled units. Default: the least for all alike that the LP allows. */
  readonly radius?: PerClient;
  /** For `chance`: the probability with which a client must be within its radius. */
  readonly chance?: PerClient;
  /** Default `column-generation`. */
  readonly algorithm?: LotteryAlgorithm;
  /** The slack of `listed-draws` and `multiplicative-weights`. Default 0.1. */
  readonly epsilon?: number;
  /** The search ends within this share of its lower bound. Default 0.005. */
  readonly gap?: number;
}

export interface DeterminizeOptions extends CommonOptions {
  /** Above 1: open up to this many times k sites. */
  readonly alpha?: number;
  /** Below ½: keep everyone within 1 + epsilon times their target, with about log n / epsilon times k sites. */
  readonly epsilon?: number;
  /** Default: the one for `alpha`, for `epsilon` or for neither, and then a search for a better set. */
  readonly algorithm?: DeterminizeAlgorithm;
}

/** What each client gets, summed exactly over the list. */
export interface Service {
  readonly expected: Float64Array;
  readonly worst: Float64Array;
  /** Of being within `reach`. */
  readonly chance: Float64Array;
  /** The client's radius or target; with neither, the worst expected distance of anyone. */
  readonly reach: Float64Array;
  /** The factor by which the client's own demand is relaxed. */
  readonly stretch: Float64Array;
}

/**
 * `centers` holds every site of the list, `labels` is one draw, `cost` the worst expected distance
 * and `baselineCost` the radius of the best fixed set found. The checks are exact sums over the list:
 *
 * - `center-count`: the size of the largest set. `probabilities`: how far they are from a distribution.
 * - `expected-distance`, `sure-distance`: the largest ratio of a client's to its target or radius.
 * - `chance-distance`: the least factor on the radii at which every client has its chance.
 * - `chance-shortfall`: for `dep-round`, the largest share of a chance that is missed at the radius.
 *
 * Each bound is the theorem's, and a check is left out if that needs a triangle inequality not known to hold.
 * No theorem covers a calendar: its bound is 1 if the search met the demands, and else the factor that it reached.
 */
export interface LotteryResult extends Clustering {
  readonly settings: {
    readonly k: number;
    readonly demand: Demand;
    readonly algorithm: LotteryAlgorithm;
    /** The sampler whose draws were listed, or started the list. */
    readonly sampler: SamplerName | null;
    readonly guarantee: Guarantee;
    readonly epsilon: number;
    readonly gap: number;
    /** The radius that was found, if none was given for `cover` or `chance`. */
    readonly foundRadius: number | null;
  };
  /** Each set's `centers` are indices into the result's. */
  readonly lottery: readonly {
    readonly probability: number;
    readonly centers: readonly number[];
  }[];
  /** With `periods`: each one's sites, as indices into `centers`. `lottery` then has how often each set comes. */
  readonly schedule?: readonly (readonly number[])[];
  /** The factor by which the demands are relaxed; at most 1 if they are met. Null with no target. */
  readonly stretch: number | null;
  /** The same for the best fixed set found. */
  readonly fixedStretch: number | null;
  /** The LP for the least worst expected distance. */
  readonly lp: { readonly objective: number; readonly lowerBound: number };
  readonly service: Service;
  /** Whether the triangle inequality is known to hold. */
  readonly isMetric: boolean;
}

/**
 * One set, whose `cost` is its largest distance. The checks are `center-count`, against what the
 * algorithm may open, and `sure-distance`: the largest ratio of a distance to its target.
 */
export interface DeterminizeResult extends Clustering {
  readonly settings: {
    readonly k: number;
    readonly algorithm: DeterminizeAlgorithm;
    readonly guarantee: Guarantee;
    readonly alpha: number | null;
    readonly epsilon: number | null;
    /** The least target that the LP allows, if none was given. */
    readonly foundTarget: number | null;
  };
  readonly stretch: number;
  /** Whether the triangle inequality is known to hold. Without it only `scaled-rounding` has a factor. */
  readonly isMetric: boolean;
  /** Whether `tightest-first` proved that no lottery meets `foundTarget`. Its factor is then 2k + 3. */
  readonly isTargetRefuted: boolean;
}
