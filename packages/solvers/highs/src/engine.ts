import { type Answer, hasIntegers, type LinearProgram } from '@core/lp-model';
import type { Task } from '@solvers/worker-host';
import type { Basis, Highs, Model, ModelData } from 'highs';

const OPTIONS = {
  output_flag: false,
  // By default, a bound of 1e20 or more is taken for none.
  infinite_bound: Number.MAX_VALUE,
  // Tighter than the check of the answer, which comes after integers have been rounded.
  mip_feasibility_tolerance: 1e-8,
  mip_abs_gap: 0,
};

/** A simplex method that is not cycling needs a few pivots for each row and column. */
const MAX_PIVOTS_PER_LINE = 200;
/** Where there is no time limit. */
const MAX_NODES = 1_000_000;

/** Lets HiGHS take the primal simplex when the basis is still feasible, as after new columns. */
const CHOOSE_SIMPLEX = 0;

/** Each solve has a model of its own. A session's warmth is in the basis, which the caller keeps. */
export function solveWithHighs(highs: Highs, program: LinearProgram, task: Task): Answer {
  return highs.withModel((model) => {
    model.options.set({ ...OPTIONS, mip_rel_gap: task.gap });
    model.passModel(modelData(highs, program));
    const seconds = task.secondsLeft();
    if (seconds < Infinity) model.options.set('time_limit', seconds);
    if (task.nodeLimit || seconds === Infinity)
      model.options.set('mip_max_nodes', task.nodeLimit ?? MAX_NODES);
    if (hasIntegers(program)) return runMip(highs, model, task);
    const lines = program.costs.length + program.rowLower.length;
    model.options.set(
      'simplex_iteration_limit',
      Math.min(2 ** 31 - 1, MAX_PIVOTS_PER_LINE * lines),
    );
    return runLp(highs, model, task);
  });
}

function modelData(highs: Highs, program: LinearProgram): ModelData {
  const size = { numRows: program.rowLower.length, numCols: program.costs.length };
  return {
    ...size,
    sense: highs.constants.objectiveSense[program.sense],
    offset: program.constant,
    colCost: program.costs,
    colLower: program.lower,
    colUpper: program.upper,
    rowLower: program.rowLower,
    rowUpper: program.rowUpper,
    matrix: { format: 'csr', ...size, ...program.matrix },
    ...(hasIntegers(program) && { integrality: new Int32Array(program.integer) }),
  };
}

function runLp(highs: Highs, model: Model, task: Task): Answer {
  if (task.basis) startFrom(highs, model, task.basis as Basis);
  model.raw.run();
  const hasBasis = model.info.get('basis_validity') === highs.constants.basisValidity.valid;
  return { ...answerOf(highs, model), basis: hasBasis ? model.getBasis() : undefined };
}

/** New columns rest at a bound and new rows' slacks are basic, so the basis stays a basis. */
function startFrom(highs: Highs, model: Model, basis: Basis): void {
  const { numCols, numRows } = model.getDimensions();
  const colStatus = new Int32Array(numCols).fill(highs.constants.basisStatus.nonbasic);
  const rowStatus = new Int32Array(numRows).fill(highs.constants.basisStatus.basic);
  colStatus.set(basis.colStatus);
  rowStatus.set(basis.rowStatus);
  model.setBasis({ colStatus, rowStatus });
  model.options.set('simplex_strategy', CHOOSE_SIMPLEX);
}

function runMip(highs: Highs, model: Model, { report }: Task): Answer {
  model.run({
    [highs.constants.callbackType.mipImprovingSolution]: ({ data }) => {
      report({ values: data.mip_solution, bound: data.mip_dual_bound });
    },
  });
  const answer = answerOf(highs, model);
  if (answer.status === 'numerical-trouble') return answer;
  return { ...answer, bound: Number(model.info.get('mip_dual_bound')) };
}

function answerOf(highs: Highs, model: Model): Answer {
  const codes = highs.constants.modelStatus;
  const code = model.getModelStatus();
  switch (code) {
    case codes.optimal: {
      const { colValue, rowDual } = model.getSolution();
      return { status: 'optimal', values: colValue, duals: rowDual };
    }
    case codes.iterationLimit:
      return {
        status: 'numerical-trouble',
        detail: 'it keeps pivoting without reaching an answer',
      };
    case codes.solutionLimit:
    case codes.timeLimit: {
      const status = code === codes.timeLimit ? 'time-limit' : 'effort-limit';
      const { feasible } = highs.constants.solutionStatus;
      if (model.info.get('primal_solution_status') !== feasible) return { status };
      return { status, values: model.getSolution().colValue };
    }
    case codes.infeasible:
      return { status: 'infeasible' };
    case codes.unbounded:
      return { status: 'unbounded' };
    case codes.unboundedOrInfeasible:
      return { status: 'infeasible-or-unbounded' };
    default:
      return { status: 'numerical-trouble', detail: `its model status is ${code}` };
  }
}
