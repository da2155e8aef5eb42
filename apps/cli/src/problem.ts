// What one solving command adds to the steps that they all share.
import type { CenterOptions, Clustering, PerClient, Recomputed } from '@core/centers';
import type { Random, RunOptions } from '@core/runtime';
import type { Outcome, StoredResult } from '@io/data';
import type { Inputs } from './inputs';
import type { SharedFlags } from './options';
import type { OwnRecord } from './record';
import type { Roles } from './roles';
import type { Claim } from './stored/claim';
import type { CheckWords, Description } from './summary';

export interface Problem extends Roles {
  readonly command: StoredResult['command'];
  /** The paths of its own input files. */
  readonly files?: readonly (string | undefined)[];
  /** Its options that are distances, in camel case. On scalable features they need `--scale`. */
  readonly distanceOptions?: readonly string[];
  /** Whether a guarantee of it rests on the triangle inequality. Default: for the center objective. */
  readonly needsTriangle?: boolean;
  /** Whether k may be above the number of rows. */
  readonly takesAnyK?: boolean;
  /** Reads its own files. */
  prepare(inputs: Inputs): Calls | Promise<Calls>;
}

export type Shared = CenterOptions & RunOptions;

/** The calls of the library. Only `solve` may load a solver. */
export interface Calls extends Pick<OwnRecord, 'sideFiles'> {
  solve(shared: Shared): Promise<Answer>;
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
  /** What each row asks for: its target or radius, or in a lottery of chances its chance. */
  readonly demand?: PerClient;
  /** A few thousand of the pairs that have a bound, each with its exact separation probability. */
  readonly pairs?: () => readonly { readonly bound: number; readonly achieved: number }[];
}

export interface Answer extends Findings, Description, Pick<OwnRecord, 'options'> {
  readonly warnings?: readonly string[];
}

export function sharedOptions(
  flags: SharedFlags,
  { siting, weight, centers, executor }: Inputs,
): Shared {
  const { objective, centersAt, seed, timeLimit } = flags;
  return {
    ...siting.options,
    objective,
    weight: weight?.values,
    centers: centers?.centers,
    centersAt,
    seed,
    timeLimit,
    executor,
  };
}
