import { OptionError, requireChoice } from '@core/runtime';
import { type CenterProblem, isAnyKPoints } from './problem';

interface Use {
  readonly words: string;
  readonly fits: (problem: CenterProblem) => boolean;
}

const FREE_MEANS: Use = {
  words: 'the means objective with free centers on Euclidean features',
  fits: ({ placement }) => placement === 'anywhere',
};
const SUMS: Use = {
  words: 'the median objective, or means with centers at points or sites',
  fits: ({ objective, placement }) => objective !== 'center' && placement !== 'anywhere',
};
const CENTER: Use = {
  words: 'the center objective',
  fits: ({ objective }) => objective === 'center',
};
const K_CENTER: Use = {
  words: 'the center objective, with any k points as centers',
  fits: (problem) => problem.objective === 'center' && isAnyKPoints(problem),
};

/** The first that fits a problem is its default. */
const USES = {
  breathing: FREE_MEANS,
  lloyd: FREE_MEANS,
  lagrangian: SUMS,
  fasterpam: SUMS,
  'set-cover': CENTER,
  'hochbaum-shmoys': CENTER,
  gonzalez: K_CENTER,
  'gonzalez-plus': K_CENTER,
  scr: K_CENTER,
};

export type CenterAlgorithm = keyof typeof USES;
export const CENTER_ALGORITHMS = Object.keys(USES) as readonly CenterAlgorithm[];

/** The algorithm that runs when none is named and no centers are given. */
export function defaultAlgorithm(problem: CenterProblem): CenterAlgorithm {
  return CENTER_ALGORITHMS.filter((name) => USES[name].fits(problem))[0];
}

/** The named algorithm, if it fits the problem, or else an OptionError. */
export function algorithmFor(problem: CenterProblem, name?: CenterAlgorithm): CenterAlgorithm {
  if (name === undefined) return defaultAlgorithm(problem);
  const { words, fits } = USES[requireChoice('algorithm', name, CENTER_ALGORITHMS)];
  if (problem.given) {
    throw new OptionError(
      'algorithm',
      'has nothing to choose when the centers are given; leave it out.',
    );
  }
  if (fits(problem)) return name;
  throw new OptionError(
    'algorithm',
    `${name} is for ${words}; use ${defaultAlgorithm(problem)} here, or leave it out.`,
  );
}
