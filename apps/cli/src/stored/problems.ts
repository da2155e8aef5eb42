import type { StoredResult } from '@io/data';
import { balanceProblem } from '../commands/balance';
import { clusterProblem } from '../commands/cluster';
import { communityProblem } from '../commands/community';
import { continuousProblem } from '../commands/continuous';
import { determinizeProblem } from '../commands/determinize';
import { lotteryProblem } from '../commands/lottery';
import { mustLinkProblem } from '../commands/must-link';
import { pairwiseProblem } from '../commands/pairwise';
import type { SharedFlags } from '../options';
import type { Problem } from '../problem';
import type { InputPaths } from './files';

const PROBLEMS: Readonly<Record<StoredResult['command'], (flags: never) => Problem>> = {
  cluster: clusterProblem,
  pairwise: pairwiseProblem,
  'must-link': mustLinkProblem,
  community: communityProblem,
  balance: balanceProblem,
  lottery: lotteryProblem,
  determinize: determinizeProblem,
  continuous: continuousProblem,
};

/** The command that made a result, with its flags as they were in force. */
export function problemOf(
  stored: StoredResult,
  paths: InputPaths,
  onMisreading?: SharedFlags['onMisreading'],
): { problem: Problem; flags: SharedFlags } {
  const { options, objective, seed } = stored;
  const used = Object.entries(options).filter(([, value]) => value !== null && value !== false);
  const bounds = stored.command === 'balance' ? stored.options.bounds : null;
  const flags = {
    ...Object.fromEntries(used),
    // These are files only where `input` names them.
    ...{
      distances: paths.distances,
      sites: paths.sites,
      centers: paths.centers,
      pairs: paths.pairs,
    },
    objective,
    seed,
    timeLimit: undefined,
    onMisreading,
    // A TSPLIB file has features and a metric, but takes no flag for them.
    ...(options.format === 'tsplib' && { features: undefined, metric: undefined }),
    centersAt: options.centersAt === 'points' ? 'points' : undefined,
    quota: options.quota ? Object.entries(options.quota) : undefined,
    bounds: bounds?.map(({ name, lower, upper }) => ({
      name,
      lower: lower ?? -Infinity,
      upper: upper ?? Infinity,
    })),
  } as unknown as SharedFlags;
  return { problem: PROBLEMS[stored.command](flags as never), flags };
}
