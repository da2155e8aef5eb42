// What a result says about its rules.
import type { Center } from '@core/centers';
import type { Share } from './answer';
import type { Remedy } from './conflicts/conflict';
import type { Load } from './rules/types';

/** A group's share of a cluster, or a value's mean in it, in input units and by weight. */
export interface Measure {
  readonly name: string;
  readonly kind: 'group' | 'probability' | 'value';
  /** Finite: a bound beyond what any point has is brought back to that. */
  readonly lower: number;
  readonly upper: number;
  readonly population: number;
  /** For each center; null where the cluster is empty. */
  readonly clusters: readonly (number | null)[];
  /** The same for the plain clustering, whose cluster c is the one that ours grew from or overlaps most. */
  readonly plainClusters: readonly (number | null)[];
  /**
   * The paper's γ: the most by which a cluster's total misses its size times a bound, in weight,
   * times input units for a value.
   */
  readonly violation: number;
  readonly plainViolation: number;
}

export type MeasureFigures = Omit<Measure, 'plainClusters' | 'plainViolation'>;

/** Each cluster's total of one load, and its limits, in input units. */
export interface LoadFigures extends Pick<Load, 'kind' | 'name'> {
  readonly totals: readonly number[];
  readonly lower: readonly number[];
  /** Null where there is no limit. */
  readonly upper: readonly (number | null)[];
}

/** How each cluster stands under the rules. */
export interface RuleFigures {
  /** Each cluster's weight. */
  readonly sizes: readonly number[];
  readonly measures: readonly MeasureFigures[];
  readonly loads: readonly LoadFigures[];
  /** The sets of two or more points that the links join. */
  readonly links: { readonly groups: number; readonly points: number; readonly largest: number };
}

/** The rules as they were settled, and how each cluster stands under them. */
export interface RuleReport extends RuleFigures {
  readonly measures: readonly Measure[];
  /** The clustering with no rule can have more clusters than ours; those come last. */
  readonly plainSizes: readonly number[];
  /** Its centers, in an order of their own. */
  readonly plainCenters?: readonly Center[];
  /** The most clusters. Where no k was given, it is the least at which the limits were met. */
  readonly k: number;
  /** Null with no group, probability or value. */
  readonly delta: number | null;
  /** If the search found no clustering that keeps the rules: settings at which it does. */
  readonly remedies: readonly Remedy[];
}

/** What a result has beyond a plain one. */
export interface UnderRules {
  readonly rules?: RuleReport;
  /** With `split`: the parts of each row that is split. Its label is its largest part's. */
  readonly shares?: readonly Share[];
}

/** The part of that which follows from the input and the clustering alone. */
export interface Rechecked extends Pick<UnderRules, 'shares'> {
  readonly rules?: RuleFigures & Pick<RuleReport, 'k' | 'delta'>;
}
