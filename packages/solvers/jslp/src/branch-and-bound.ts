import {
  type Answer,
  type LinearProgram,
  relaxationOf,
  signOf,
  type SolveRequest,
  type Solver,
} from '@core/lp-model';

/** A value this close to a whole number is not branched on. */
const WHOLE_TOLERANCE = 1e-9;
/** A branch is dropped unless it may improve the objective by this share. */
const IMPROVEMENT_TOLERANCE = 1e-9;
/** How long to dive for a first solution. A dive over unbounded integers might never end. */
const DIVE_STEPS_PER_COLUMN = 10;
/** Where there is no time limit. */
const MAX_NODES = 20_000;

interface Branch {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** Nothing in the branch costs less. Costs here are objectives signed for minimising. */
  readonly bound: number;
}

/**
 * Branch and bound over certified LPs, so that the bound and any "infeasible" are proven. It dives
 * for a first solution and then takes the best bound first. Exponential time at worst.
 */
export async function branchAndBound(
  relaxations: Solver,
  program: LinearProgram,
  { timeLimit, gap, nodeLimit, signal }: SolveRequest,
): Promise<Answer> {
  const deadline = performance.now() + 1000 * timeLimit;
  const mostNodes = nodeLimit ?? (timeLimit === Infinity ? MAX_NODES : Infinity);
  const sign = signOf(program);
  const relaxation = relaxationOf(program);
  const open: Branch[] = [{ lower: program.lower, upper: program.upper, bound: -Infinity }];
  let best: { cost: number; values?: Float64Array } = { cost: Infinity };

  for (let step = 0; open.length > 0; step++) {
    const lowest = open.reduce((low, { bound }, at) => (bound < open[low].bound ? at : low), 0);
    const soFar = { values: best.values, bound: sign * Math.min(best.cost, open[lowest].bound) };
    const slack = Math.max(gap, IMPROVEMENT_TOLERANCE) * Math.abs(best.cost);
    if (best.values && open[lowest].bound >= best.cost - slack)
      return { status: 'optimal', ...soFar };
    if (step >= mostNodes) return { status: 'effort-limit', ...soFar };

    const isDiving = !best.values && step < DIVE_STEPS_PER_COLUMN * program.costs.length;
    const [branch] = open.splice(isDiving ? -1 : lowest, 1);
    const outcome = await relaxations.solve(
      { ...relaxation, lower: branch.lower, upper: branch.upper },
      { timeLimit: Math.max(0, (deadline - performance.now()) / 1000), signal },
    );
    if (outcome.status === 'infeasible') continue;
    if (outcome.status === 'unbounded') return { status: 'infeasible-or-unbounded' };
    if (outcome.status !== 'optimal') return { status: outcome.status, ...soFar };

    const { objective, values } = outcome.solution;
    const cost = sign * objective;
    if (cost >= best.cost) continue;
    const children = split({ ...branch, bound: cost }, values, program.integer);
    if (children.length === 0) best = { cost, values };
    open.push(...children);
  }
  if (!best.values) return { status: 'infeasible' };
  return { status: 'optimal', values: best.values, bound: sign * best.cost };
}

/** The two sides of the most fractional integer column, the nearer last; none if all are whole. */
function split(branch: Branch, values: Float64Array, integer: Uint8Array): Branch[] {
  const { lower, upper } = branch;
  const fractions = values.map((value, at) =>
    integer[at] && value > lower[at] && value < upper[at] ? Math.abs(value - Math.round(value)) : 0,
  );
  const column = fractions.reduce((most, part, at) => (part > fractions[most] ? at : most), 0);
  if (fractions[column] <= WHOLE_TOLERANCE) return [];
  const below = Math.floor(values[column]);
  const down = { ...branch, upper: upper.with(column, below) };
  const up = { ...branch, lower: lower.with(column, below + 1) };
  return values[column] - below < 0.5 ? [up, down] : [down, up];
}
