// What one solving command adds to the steps that they all share.
import type { CenterOptions, Clustering, Grounds, PerClient, Recomputed } from '@core/centers';
import type { Solver } from '@core/lp-model';
import type { Random, RunOptions } from '@core/runtime';
import type { Outcome } from '@io/data/portable';
import type { Listing } from '@io/report';
import type { Claim } from '../instance/claim';
import type { Inputs, Needs } from '../instance/inputs';
import type { SharedOptions } from '../options/shared';
import type { Cohorts } from '../trips/groups';
import type { CheckWords } from '../words/checks';
import type { Description } from '../words/summary';
import type { OwnRecord } from './record';

export interface Problem extends Needs {
  /** Its options that are distances, in camel case. On scalable features they need `--scale`. */
  readonly distanceOptions?: readonly string[];
  /** Whether a guarantee of it rests on the triangle inequality. Default: for the center objective. */
  readonly needsTriangle?: boolean;
  /** Whether it takes any number of centers, whatever the siting options say. */
  readonly isUnrestricted?: boolean;
  /** Whether every run of it solves an LP. */
  readonly needsSolver?: boolean;
  /** Reads its own files. */
  prepare(inputs: Inputs): Calls | Promise<Calls>;
}

export type Shared = CenterOptions & RunOptions;

/** The calls of the library. Only `solve` may load a solver. */
export interface Calls extends Pick<OwnRecord, 'sideFiles'> {
  solve(shared: Shared, loadSolver: () => Promise<Solver>): Promise<Answer>;
  recompute(shared: Shared, claim: Claim): Promise<Findings<Recomputed>> | Findings<Recomputed>;
  /** For a result that is a distribution. With `needsCenters` false, the labels may be of its anchors. */
  draws?(shared: Shared, claim: Claim, needsCenters: boolean): (random: Random) => Drawn;
}

export type Drawn = Pick<Clustering, 'centers' | 'labels'>;

/** What both solving and recomputing find. */
export interface Findings<Result = Outcome> extends CheckWords {
  readonly result: Result;
  /** A number for each row, by name: more columns for the labels file. */
  readonly figures?: Readonly<Record<string, ArrayLike<number>>>;
  /** The groups that its rules are about, and the centers with no rule, to set their distances beside. */
  readonly cohorts?: readonly Cohorts[];
  readonly plainCenters?: Clustering['centers'];
  /** Whether it has hard rules that its baseline does without. */
  readonly hasRules?: boolean;
  /** What each row asks for: its target or radius, or in a lottery of chances its chance. */
  readonly demand?: PerClient;
  /** In a recomputation, what its proof and its plain centers are checked against. */
  readonly grounds?: () => Grounds;
  /** Its own tables on a page. */
  readonly listings?: () => Listing[];
  /** A few thousand of the pairs that have a bound, each with its exact separation probability. */
  readonly pairs?: () => readonly { readonly bound: number; readonly achieved: number }[];
}

export interface Answer extends Findings, Description, Pick<OwnRecord, 'options' | 'foundK'> {
  readonly warnings?: readonly string[];
  /** The columns whose groups were balanced, and may have been sent far for it. */
  readonly balanced?: readonly string[];
}

export function sharedOf(
  {
    centersAt,
    seed,
    timeLimit,
    prove,
  }: Pick<SharedOptions, 'centersAt' | 'seed' | 'timeLimit' | 'prove'>,
  { siting, weight, centers, executor }: Inputs,
): Shared {
  return {
    ...siting.options,
    weight: weight?.values,
    centers: centers?.centers,
    centersAt,
    seed,
    timeLimit,
    prove,
    executor,
  };
}
