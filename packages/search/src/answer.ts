import type { Location } from '@core/centers';
import type { Solver } from '@core/lp-model';
import type { Run } from '@core/runtime';

/** What a search may use. */
export interface Means {
  readonly run: Run;
  /** Without one there is no LP or MIP, and the local search works alone. */
  readonly solver: Solver | undefined;
  /** So many times the default search. */
  readonly effort: number;
}

/** A part of a split row. A row's parts add up to 1. */
export interface Share {
  readonly row: number;
  readonly center: number;
  readonly share: number;
}

/** Centers that the siting rule allows, and a label for each row. Some centers may have no rows. */
export interface Answer {
  readonly locations: readonly Location[];
  readonly labels: Int32Array;
  /** Of the rows that are split. Each has the label of its largest part. */
  readonly shares?: readonly Share[];
  readonly cost: number;
  /** False if it is only the nearest that a search came. */
  readonly keepsRules: boolean;
}

/** Keeping the rules comes before cost. */
export function isBetter(answer: Answer, than: Answer): boolean {
  return answer.keepsRules && (!than.keepsRules || answer.cost < than.cost);
}
