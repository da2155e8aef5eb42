import { OptionError, requireChoice, type Run } from '@core/runtime';
import { gonzalez } from './gonzalez';
import { kMeans, plainKMeans } from './k-means';
import { kMedoids } from './k-medoids';
import type { CenterProblem, Location } from './problem';

export const CENTER_ALGORITHMS = ['breathing', 'lloyd', 'fasterpam', 'gonzalez'] as const;
export type CenterAlgorithm = (typeof CENTER_ALGORITHMS)[number];

const FREE_MEANS = 'the means objective with free centers on Euclidean features';
const ALGORITHMS = {
  breathing: { choose: kMeans, use: FREE_MEANS },
  lloyd: { choose: plainKMeans, use: FREE_MEANS },
  fasterpam: { choose: kMedoids, use: 'the median objective, or means with centers at points' },
  gonzalez: { choose: gonzalez, use: 'the center objective' },
};

/**
 * The given centers, or at most k good ones with no repeats: fewer when fewer serve every row at
 * no cost. Only `gonzalez` has a proven ratio. A stopped run gets the best centers so far.
 */
export async function chooseCenters(
  problem: CenterProblem,
  run: Run,
  algorithm?: CenterAlgorithm,
): Promise<Location[]> {
  if (algorithm !== undefined)
    requireFit(problem, requireChoice('algorithm', algorithm, CENTER_ALGORITHMS));
  if (problem.given) return [...problem.given];
  const search = {
    run,
    random: run.random.fork('centers'),
    progress: { phase: 'choosing centers' },
  };
  return ALGORITHMS[algorithm ?? defaultAlgorithm(problem)].choose(problem, search);
}

/** The algorithm that runs when none is named and no centers are given. */
export function defaultAlgorithm({ objective, placement }: CenterProblem): CenterAlgorithm {
  if (objective === 'center') return 'gonzalez';
  return placement === 'anywhere' ? 'breathing' : 'fasterpam';
}

function requireFit(problem: CenterProblem, algorithm: CenterAlgorithm): void {
  if (problem.given) {
    throw new OptionError(
      'algorithm',
      'has nothing to choose when the centers are given; leave it out.',
    );
  }
  const fitting = defaultAlgorithm(problem);
  if (ALGORITHMS[algorithm].use === ALGORITHMS[fitting].use) return;
  throw new OptionError(
    'algorithm',
    `${algorithm} is for ${ALGORITHMS[algorithm].use}; use ${fitting} here, or leave it out.`,
  );
}
