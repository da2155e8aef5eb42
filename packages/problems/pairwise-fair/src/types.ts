import type { Center, CenterAlgorithm, CenterOptions, Clustering, Placement } from '@core/centers';
import type { SpaceOptions, Triangle } from '@core/metric';
import type { RunOptions } from '@core/runtime';

/** Which centers are allowed. The objective is always `center`. */
export type AnchorOptions = Omit<CenterOptions, 'objective'>;

export interface CommunityOptions extends RunOptions, SpaceOptions, AnchorOptions {
  /** Rows d apart are separated with probability at most d / distance. In scaled units. */
  readonly distance?: number;
  /** Sets `distance` to this many times the plain radius. Default 1. */
  readonly psi?: number;
  /** Finds the plain solution that the balls grow from. Default: `set-cover`, or `gonzalez-plus` if its draws are narrower. */
  readonly algorithm?: CenterAlgorithm;
  /** How many draws the sampled figures average. Default: up to 1,000, fewer on large inputs. */
  readonly draws?: number;
}

/** The options that were in force, with every default resolved. */
export interface CommunitySettings {
  readonly k: number;
  readonly centersAt: Placement;
  /** The start that was used; null with given centers. */
  readonly algorithm: CenterAlgorithm | null;
  /** Null if `distance` was given. */
  readonly psi: number | null;
  readonly distance: number;
}

/** The balls that every draw starts from, and the mean by which each one grows. */
export interface CommunityDistribution {
  readonly anchors: readonly Center[];
  readonly radii: readonly number[];
  readonly distance: number;
}

/** The rows (i × stride) mod n, for each i below `count`: all of them if that is n. */
export interface RowSpread {
  readonly count: number;
  readonly stride: number;
}

/** Exact probabilities, for every pair among `rows`. */
export interface SeparationAudit {
  readonly rows: RowSpread;
  readonly allPairs: boolean;
  /** The largest ratio of a pair's probability to its bound, d / `distance`. */
  readonly ratio: number;
  /** The pair with that ratio; null if the ratio is 0. */
  readonly tightestPair: {
    readonly a: number;
    readonly b: number;
    readonly distance: number;
    readonly probability: number;
  } | null;
}

/** A draw's radius is above `radius` with probability at most `risk`. */
export interface RadiusBound {
  readonly radius: number;
  readonly risk: number;
}

/** Means over seeded draws: estimates, which no check relies on. */
export interface SampledFigures {
  readonly draws: number;
  readonly meanRadius: number;
  /** A community is the rows within `communityRadius` of one of these. */
  readonly communityRows: RowSpread;
  readonly communityRadius: number;
  /** The community that falls into most clusters on average. */
  readonly worstCommunity: {
    readonly row: number;
    readonly size: number;
    readonly meanPieces: number;
  };
}

export interface CommunityAudit {
  /** The theorems need `holds`. Otherwise `separation` is only a measurement. */
  readonly triangle: Triangle['status'];
  readonly separation: SeparationAudit;
  /** Null without the triangle inequality. */
  readonly radiusBound: RadiusBound | null;
  /** The ball that each cluster of the draw grew from. */
  readonly drawnBalls: readonly number[];
  readonly sampled: SampledFigures;
}

/**
 * `centers`, `labels` and `cost` are those of one draw, and `baselineCost` is the plain radius.
 * Beside the checks on the siting rule there are:
 *
 * - `balls-cover`: the number of rows in no anchor's ball before it grows; bound 0.
 * - `pair-separation`: the largest ratio of an exact separation probability to d / `distance`,
 *   over the pairs that `community.separation` names; at most 1.
 * - `radius-bound`: the radius that the balls prove at the stated risk, against the theorem's.
 *
 * The last two are there only under the triangle inequality.
 */
export interface CommunityResult extends Clustering {
  readonly settings: CommunitySettings;
  readonly distribution: CommunityDistribution;
  readonly community: CommunityAudit;
}
