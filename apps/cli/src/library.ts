// The package's entry for programs: every problem, with HiGHS and worker threads wired in.
import type { Solver } from '@core/lp-model';
import type { SpaceInput } from '@core/metric';
import type { RunOptions } from '@core/runtime';
import { threadExecutor } from '@io/workers';
import * as classic from '@problems/classic';
import * as anywhere from '@problems/continuous';
import * as lotteries from '@problems/lottery';
import * as links from '@problems/must-link';
import * as communities from '@problems/pairwise-fair';
import * as groups from '@problems/probabilistic-fair';
import * as pairs from '@problems/spc';
import { highs } from '@solvers/highs';

export type { Center, Clustering } from '@core/centers';
export type { Solver } from '@core/lp-model';
export {
  functionSpace,
  graphSpace,
  matrixSpace,
  pointSet,
  siteTable,
  type SpaceInput,
} from '@core/metric';
export { type Check, InfeasibleError, InputError, LimitError, type Progress } from '@core/runtime';
export { threadExecutor } from '@io/workers';
export type { ContinuousResult } from '@problems/continuous';
export type { DeterminizeResult, LotteryResult } from '@problems/lottery';
export type { MustLinkResult } from '@problems/must-link';
export type { CommunityResult } from '@problems/pairwise-fair';
export type { BalanceResult } from '@problems/probabilistic-fair';
export type { PairwiseResult } from '@problems/spc';
export { glpk } from '@solvers/glpk';
export { highs } from '@solvers/highs';
export { jslp } from '@solvers/jslp';

/** A problem's function, for which the solver may be left out. */
export type Wired<Options, Result> = (
  input: SpaceInput,
  options: Omit<Options, 'solver'> & { readonly solver?: Solver },
) => Promise<Result>;

// Neither starts a thread before it has work.
const [solver, executor] = [highs(), threadExecutor()];

function wired<Options extends RunOptions, Result>(
  solve: (input: SpaceInput, options: Options) => Promise<Result>,
): Wired<Options, Result> {
  return (input, options) =>
    solve(input, {
      ...options,
      solver: options?.solver ?? solver,
      executor: options?.executor ?? executor,
    } as unknown as Options);
}

/** k-means, k-median or k-center, with no fairness rule. */
export const cluster = wired(classic.cluster);
/** A random clustering in which given pairs are separated with bounded probability. */
export const pairwise = wired(pairs.pairwise);
/** A clustering in which linked points are never separated. */
export const mustLink = wired(links.mustLink);
/** A random k-center clustering in which any near points tend to stay together. */
export const community = wired(communities.community);
/** A clustering in which every cluster mirrors the population. */
export const balance = wired(groups.balance);
/** A rotation of center sets that serves every client well over time. */
export const lottery = wired(lotteries.lottery);
/** One fixed set that comes close to a lottery's promises. */
export const determinize = wired(lotteries.determinize);
/** Centers anywhere in the space, with a proven bound. */
export const continuous = wired(anywhere.continuous);
