// The package's entry for programs: every job and every problem, with Node's files, HiGHS and worker threads wired in.
import type { Solver } from '@core/lp-model';
import type { SpaceInput } from '@core/metric';
import { isRecord, refuseUnknownOptions, type RunOptions } from '@core/runtime';
import { libraryOn } from '@fairclust/jobs';
import * as classic from '@problems/classic';
import * as anywhere from '@problems/continuous';
import * as covers from '@problems/cover';
import * as lotteries from '@problems/lottery';
import * as links from '@problems/must-link';
import * as communities from '@problems/pairwise-fair';
import * as groups from '@problems/probabilistic-fair';
import * as pairs from '@problems/spc';
import { highs } from '@solvers/highs';
import { node, sharedExecutor } from './platform';

export type { Center, Clustering } from '@core/centers';
export {
  type Constraint,
  type Expression,
  type Linear,
  Model,
  type MpsFormat,
  type MpsOptions,
  type Outcome,
  readMps,
  type Relation,
  type Solution,
  type SolveOptions,
  type Solver,
  sum,
  valueOf,
  type Variable,
  type VariableOptions,
  type Variables,
  writeMps,
  type WriteMpsOptions,
} from '@core/lp-model';
export {
  functionSpace,
  graphSpace,
  matrixSpace,
  pointSet,
  siteTable,
  type SpaceInput,
  type SpaceOptions,
} from '@core/metric';
export {
  type Check,
  createRandom,
  InfeasibleError,
  InputError,
  LimitError,
  OptionError,
  type Progress,
  type Random,
  type RunOptions,
} from '@core/runtime';
export {
  type Command,
  type JobOptions,
  type JobResult,
  MismatchError,
  type ReadTableOptions,
  type ResultInput,
} from '@fairclust/jobs';
export type { StoredResult, Table, TableRow } from '@io/data';
export { threadExecutor, type ThreadOptions } from '@io/workers';
export type { ContinuousResult } from '@problems/continuous';
export type { FacilityOptions, FacilityResult } from '@problems/classic';
export type { CoverOptions, CoverResult } from '@problems/cover';
export type { DeterminizeResult, LotteryResult } from '@problems/lottery';
export type { MustLinkResult } from '@problems/must-link';
export type { CommunityResult } from '@problems/pairwise-fair';
export type { BalanceResult } from '@problems/probabilistic-fair';
export type { PairwiseResult } from '@problems/spc';
export { depRound } from '@rounding/dep-round';
export { type FlowInput, roundByFlow } from '@rounding/flow';
export { type IterativeInput, roundIteratively } from '@rounding/iterative';
export {
  type Marginals,
  type Rounding,
  type RoundingScheme,
  roundingScheme,
  toMarginals,
} from '@rounding/kt';
export { glpk } from '@solvers/glpk';
export { highs, type WorkerOptions } from '@solvers/highs';
export { jslp } from '@solvers/jslp';

/** A problem's options, for which the solver may be left out. */
type SolverOptional<Options> = Omit<Options, 'solver'> & { readonly solver?: Solver };

export type ClusterOptions = SolverOptional<classic.ClusterOptions>;
export type PairwiseOptions = SolverOptional<pairs.PairwiseOptions>;
export type MustLinkOptions = SolverOptional<links.MustLinkOptions>;
export type CommunityOptions = SolverOptional<communities.CommunityOptions>;
export type BalanceOptions = SolverOptional<groups.BalanceOptions>;
export type LotteryOptions = SolverOptional<lotteries.LotteryOptions>;
export type DeterminizeOptions = SolverOptional<lotteries.DeterminizeOptions>;
export type ContinuousOptions = SolverOptional<anywhere.ContinuousOptions>;

export type ClusterResult = Awaited<ReturnType<typeof classic.cluster>>;
export type LotterySampler = Awaited<ReturnType<typeof lotteries.lotterySampler>>;

/** A problem's function, for which the solver may be left out. */
export type Wired<Options, Result> = (
  input: SpaceInput,
  options: SolverOptional<Options>,
) => Promise<Result>;

export const { run, verify, sample, predict, profile, report, readTable } = libraryOn(node);

// It starts no thread before it has work.
const solver = highs();

function wired<Options extends RunOptions & { readonly solver?: Solver }, Result>(
  solve: (input: SpaceInput, options: Options & { readonly solver: Solver }) => Promise<Result>,
): (input: SpaceInput, options: Options) => Promise<Result> {
  return async (input, options) => {
    // Spreading would turn options of a wrong shape into an object.
    if (!isRecord(options)) refuseUnknownOptions('this function', options, ['k']);
    return solve(input, {
      ...options,
      solver: options.solver ?? solver,
      executor: options.executor ?? sharedExecutor,
    });
  };
}

/** k-means, k-median, k-center or facility location, under any hard rules. */
export const cluster = wired<ClusterOptions, ClusterResult>(classic.cluster) as Wired<
  classic.FacilityOptions,
  classic.FacilityResult
> &
  Wired<ClusterOptions, ClusterResult>;
/** The fewest sites that reach everyone within a radius, or those that reach the most. */
export const cover = wired<covers.CoverOptions, covers.CoverResult>(covers.cover);
/** A random clustering in which given pairs are separated with bounded probability. */
export const pairwise = wired<PairwiseOptions, pairs.PairwiseResult>(pairs.pairwise);
/** A clustering in which linked points are never separated. */
export const mustLink = wired<MustLinkOptions, links.MustLinkResult>(links.mustLink);
/** A random k-center clustering in which any near points tend to stay together. */
export const community = wired<CommunityOptions, communities.CommunityResult>(
  communities.community,
);
/** A clustering in which every cluster mirrors the population. */
export const balance = wired<BalanceOptions, groups.BalanceResult>(groups.balance);
/** A rotation of center sets that serves every client well over time. */
export const lottery = wired<LotteryOptions, lotteries.LotteryResult>(lotteries.lottery);
/** One of the lottery paper's randomised roundings itself, to draw sets of sites from. */
export const lotterySampler = wired<LotteryOptions, LotterySampler>(lotteries.lotterySampler);
/** One fixed set that comes close to a lottery's promises. */
export const determinize = wired<DeterminizeOptions, lotteries.DeterminizeResult>(
  lotteries.determinize,
);
/** Centers anywhere in the space, with a proven bound. */
export const continuous = wired<ContinuousOptions, anywhere.ContinuousResult>(anywhere.continuous);
