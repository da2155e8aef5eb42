import type { Clustering } from '@core/centers';
import type { Check, RunOptions, StopReason } from '@core/runtime';
import type { Column, RuleFigures, RuleOptions, RuleReport, SearchOptions } from '@search/engine';

/**
 * Sizes are equal unless `sizes`, `minSize` or `maxSize` is given. A `group` is dealt evenly, and bounded
 * only if `delta` is given or `bounds` names it.
 */
export interface TeamsOptions
  extends
    RunOptions,
    Omit<RuleOptions, 'maxDistance' | 'split' | 'useAll' | 'delta'>,
    Omit<SearchOptions, 'exact'> {
  /** With a limit on size or capacity, by default the least that holds everyone. */
  readonly k?: number;
  readonly delta?: number;
  /** What each row counts for in means, spreads and limits on size. Default 1. */
  readonly weight?: ArrayLike<number>;
  /** More columns to deal evenly, which are never bounded. */
  readonly categories?: readonly Column<string | null>[];
}

/** How each team compares with the whole. Means and deviations are by weight, in input units. */
export interface Likeness {
  readonly rows: readonly number[];
  readonly features: readonly {
    readonly mean: number;
    readonly deviation: number;
    /** Null for a team that weighs nothing. */
    readonly means: readonly (number | null)[];
    readonly deviations: readonly (number | null)[];
  }[];
  readonly categories: readonly {
    readonly column: string;
    /** The rows by which teams have more or fewer of a category than its share, rounded either way. */
    readonly unevenness: number;
    readonly groups: readonly { readonly name: string; readonly counts: readonly number[] }[];
  }[];
}

export interface TeamsResult {
  readonly labels: Int32Array;
  /** The between-team sum of squares of the standardised features and of their squares. */
  readonly cost: number;
  /** No teams that keep the rules, and are dealt as evenly as can be, cost less. Null unless all were tried. */
  readonly lowerBound: number | null;
  readonly proof?: Clustering['proof'];
  readonly likeness: Likeness;
  readonly rules: RuleFigures & Pick<RuleReport, 'k' | 'delta' | 'remedies'>;
  readonly checks: readonly Check[];
  readonly stopped: StopReason | null;
}
