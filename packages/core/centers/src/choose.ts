import { OptionError, requireChoice, type Run } from '@core/runtime';
import { gonzalez } from './gonzalez';
import { kMeans } from './k-means';
import { kMedoids } from './k-medoids';
import type { CenterProblem, Location } from './problem';

export const CENTER_ALGORITHMS = ['lloyd', 'fasterpam', 'gonzalez'] as const;
export type CenterAlgorithm = (typeof CENTER_ALGORITHMS)[number];

const ALGORITHMS = {
  lloyd: { choose: kMeans, use: 'the means objective with free centers on Euclidean features' },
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
  return ALGORITHMS[algorithm ?? algorithmFor(problem)].choose(problem, search);
}

function algorithmFor({ objective, placement }: CenterProblem): CenterAlgorithm {
  if (objective === 'center') return 'gonzalez';
  return placement === 'anywhere' ? 'lloyd' : 'fasterpam';
}

function requireFit(problem: CenterProblem, algorithm: CenterAlgorithm): void {
  if (problem.given) {
    throw new OptionError(
      'algorithm',
      'has nothing to choose when the centers are given; leave it out.',
    );
  }
  const fitting = algorithmFor(problem);
  if (algorithm === fitting) return;
  throw new OptionError(
    'algorithm',
    `${algorithm} is for ${ALGORITHMS[algorithm].use}; use ${fitting} here, or leave it out.`,
  );
}
