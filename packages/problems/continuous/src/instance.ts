import {
  CENTER_SHAPES,
  type CenterOptions,
  type CenterProblem,
  centerProblem,
  CENTERS_AT,
  COMMON_SHAPES,
  PER_CLIENT,
  readPerClient,
} from '@core/centers';
import { requireSolver, type Solver } from '@core/lp-model';
import {
  isPointSet,
  requireArguments,
  type Space,
  type SpaceInput,
  toSpace,
  triangleInequality,
} from '@core/metric';
import {
  type Guarantee,
  InputError,
  LimitError,
  modesOf,
  OptionError,
  requireChoice,
  requireInteger,
  requireNumber,
  type Run,
  type Shapes,
  startRun,
  SWITCH,
} from '@core/runtime';
import { CONTINUOUS_OBJECTIVES, type ContinuousObjective, type ContinuousOptions } from './types';

export interface Instance {
  /** With centers at points. For `facility` it is k-median with k = n. */
  readonly problem: CenterProblem;
  readonly objective: ContinuousObjective;
  /** Every distance. */
  readonly rows: readonly Float64Array[];
  readonly openingCost: number | null;
  readonly radii: Float64Array | null;
  readonly outliers: number;
  readonly guarantee: Guarantee;
  readonly solver: Solver;
  readonly run: Run;
}

/** The table of distances then takes 290 MB. */
const MOST_POINTS = 6000;
const RANGE = { min: 0, max: 1e100 };

/** The objective that each option is for. */
const OWNERS = { openingCost: 'facility', fairRadius: 'median', outliers: 'center' } as const;

const SHAPES: Shapes<ContinuousOptions> = {
  k: null,
  objective: null,
  weight: CENTER_SHAPES.weight,
  openingCost: null,
  fairRadius: (value) => (value === 'auto' ? undefined : PER_CLIENT(value)),
  outliers: null,
  guarantee: null,
  solver: null,
  ...COMMON_SHAPES,
};

/** All that a check needs. */
export type Givens = Omit<Instance, 'solver'>;
type GivenOptions = Omit<ContinuousOptions, 'solver'>;

export function instanceOf(input: SpaceInput, options: ContinuousOptions): Instance {
  requireArguments('continuous', input, options, SHAPES, { centersAt: null, unrestricted: SWITCH });
  const givens = givensOf(input, options);
  refuseUnkept(givens.problem.space, givens.objective, options);
  return { ...givens, solver: requireSolver(options.solver) };
}

/** Two siting rules of the other problems may only say what holds here anyway. */
function refuseUnkept(
  space: Space,
  objective: ContinuousObjective,
  { centersAt, unrestricted }: Pick<CenterOptions, 'k' | 'centersAt' | 'unrestricted'>,
): void {
  if (
    requireChoice('centersAt', centersAt ?? 'anywhere', CENTERS_AT) === 'points' &&
    isPointSet(space)
  ) {
    throw new OptionError('centersAt', 'is always anywhere here; for points, use cluster.');
  }
  if (unrestricted && objective !== 'facility') {
    throw new OptionError('unrestricted', 'is for the objective facility; give k alone.');
  }
}

export function givensOf(input: SpaceInput, options: GivenOptions): Givens {
  const run = startRun(options);
  const { guarantee } = modesOf({ guarantee: options.guarantee });
  const objective = objectiveOf(options);
  const space = toSpace(input, options);
  const { size } = space;
  if (size > MOST_POINTS) {
    throw new LimitError(
      `Continuous clustering is for at most ${MOST_POINTS} points; got ${size}. Use cluster, which places centers at points or, for means, anywhere; or take a sample.`,
    );
  }
  const isFacility = objective === 'facility';
  if (isFacility && options.k !== undefined) {
    throw new OptionError(
      'k',
      'has no use for facility, where the opening cost sets the number of centers; leave it out.',
    );
  }
  const k = isFacility ? size : Math.min(size, requireInteger('k', options.k, { min: 1 }));
  const rows = Array.from({ length: size }, (_, point) => {
    const row = new Float64Array(size);
    space.distancesFrom(point, row);
    return row;
  });
  const triangle = triangleInequality(space);
  if (triangle.status === 'broken') {
    throw new InputError(
      `The distances break the triangle inequality: one is ${triangle.direct}, and a way round only ${triangle.detour}. No metric space holds these points, so use cluster, or give shortest paths.`,
    );
  }
  const problem = centerProblem(space, {
    k,
    weight: options.weight,
    objective: isFacility ? 'median' : objective,
    centersAt: 'points',
  });
  return {
    problem,
    objective,
    rows,
    openingCost: isFacility ? requireNumber('openingCost', options.openingCost, RANGE) : null,
    radii: radiiOf(problem, rows, options.fairRadius),
    outliers: requireInteger('outliers', options.outliers ?? 0, { min: 0, max: size - 1 }),
    guarantee,
    run,
  };
}

function objectiveOf(options: GivenOptions): ContinuousObjective {
  const used = Object.entries(OWNERS).filter(
    ([option]) => options[option as keyof typeof OWNERS] !== undefined,
  );
  const objective = requireChoice(
    'objective',
    options.objective ?? used.at(0)?.[1] ?? 'means',
    CONTINUOUS_OBJECTIVES,
  );
  const stray = used.find(([, owner]) => owner !== objective);
  if (stray)
    throw new OptionError(
      stray[0],
      `is for the objective ${stray[1]}, not ${objective}; change one of the two.`,
    );
  return objective;
}

function radiiOf(
  problem: CenterProblem,
  rows: readonly Float64Array[],
  given: ContinuousOptions['fairRadius'],
): Float64Array | null {
  if (given === undefined) return null;
  if (given !== 'auto') return readPerClient(problem, 'fairRadius', given, RANGE);
  const rank = Math.ceil(rows.length / problem.k) - 1;
  return Float64Array.from(rows, (row) => row.toSorted()[rank]);
}

/** What a client pays at a distance. */
export function paymentOf({ problem }: Givens, client: number, distance: number): number {
  return problem.weights[client] * (problem.objective === 'means' ? distance * distance : distance);
}
