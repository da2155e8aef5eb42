import { checkAtMost, createRandom } from '@core/runtime';
import { sum } from '../expression';
import { Model } from '../model';
import type { Interruption, Outcome, Solver } from '../solver';
import { type Cases, expectFeasible, expectOptimum, expectStatus, expectThat } from './expect';
import { supply } from './sessions';

/** Far longer than any stop should take, so that only a solver that hangs fails by it. */
const PATIENCE_SECONDS = 20;

export const limitCases: Cases = {
  async 'time limit'(solver) {
    const { model } = supply(1);
    const session = solver.open(model);
    await expectStop(model, session.solve({ timeLimit: 0 }), 'time-limit');
    expectOptimum(model, await session.solve({ timeLimit: 1e9 }), 2);

    const { hard, timeLimit } = hardModel(solver);
    await expectStop(hard, solver.solve(hard, { timeLimit }), 'time-limit');
    expectOptimum(model, await session.solve({ timeLimit: Infinity }), 2);
  },

  async abort(solver) {
    const { model } = supply(1);
    const session = solver.open(model);
    await expectStop(model, session.solve({ signal: AbortSignal.abort() }), 'aborted');
    expectOptimum(model, await session.solve(), 2);

    const { hard, timeLimit } = hardModel(solver);
    const signal = AbortSignal.timeout(1000 * timeLimit);
    const stopping = expectStop(hard, solver.solve(hard, { signal }), 'aborted');
    const [, bystander] = await Promise.all([stopping, session.solve()]);
    expectOptimum(model, bystander, 2);
  },
};

async function expectStop(
  model: Model,
  solving: Promise<Outcome>,
  reason: Interruption,
): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const patience = new Promise<null>((giveUp) => {
    timer = setTimeout(giveUp, 1000 * PATIENCE_SECONDS, null);
  });
  const outcome = await Promise.race([solving, patience]).finally(() => clearTimeout(timer));
  expectThat(outcome !== null, `the status ${reason}; the solver did not stop`);
  expectStatus(outcome, reason);
  if (!outcome.solution) return;
  expectFeasible(model, outcome.solution);
  const { holds } = checkAtMost('bound', outcome.bound, outcome.solution.objective);
  expectThat(holds, 'a bound no higher than the objective that is minimised');
}

/**
 * A market split problem (Cornuéjols and Dawande, "A class of hard small 0-1 programs"), which is
 * far beyond branch and bound. With no integers, size and a short limit stand in for hardness.
 */
function hardModel({ capabilities: { integers } }: Solver): { hard: Model; timeLimit: number } {
  const [rows, columns, timeLimit] = integers ? [7, 60, 0.3] : [600, 900, 0.005];
  const random = createRandom(1);
  const hard = new Model();
  const take = hard.variables('take', columns, { upper: 1, integer: integers });
  const miss = hard.variables('miss', [rows, 2], { cost: 1 });
  hard.constraints('half', rows, (row) => {
    const sizes = Array.from({ length: columns }, () => random.below(100));
    const half = Math.floor(sizes.reduce((total, size) => total + size) / 2);
    const taken = sum(sizes, (size, column) => take.at(column).times(size));
    return taken.plus(miss.at(row, 0)).minus(miss.at(row, 1)).equals(half);
  });
  return { hard, timeLimit };
}
