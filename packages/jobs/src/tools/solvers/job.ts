import type { Capabilities } from '@core/lp-model';
import { type SolverName, SOLVERS } from '../../contracts/host';
import { asJson, type Done } from '../../contracts/job';
import { defineJob } from '../../options/check';
import { DEFAULT_SOLVER, SOLVER_NAMES } from '../../options/solver';
import { aligned } from '../../text/format';

export interface SolverListing {
  readonly name: SolverName;
  readonly default: boolean;
  readonly installed: boolean;
  readonly package: string;
  readonly license: string;
  readonly capabilities: Capabilities | null;
}

export const job = defineJob('solvers', {
  summary: 'List the solvers and what each can do',
  notes: '\nExample:\n  fairclust solvers --json',
  inputs: {},
  options: {},
  json: 'print JSON in place of the table',
  async run(_inputs, _options, host): Promise<Done<SolverListing[]>> {
    const solvers = await Promise.all(
      SOLVER_NAMES.map(async (name): Promise<SolverListing> => {
        const solver = await host.solver(name);
        return {
          name,
          default: name === DEFAULT_SOLVER,
          installed: solver !== null,
          ...SOLVERS[name],
          capabilities: solver?.capabilities ?? null,
        };
      }),
    );
    return {
      ...asJson(() => [`${JSON.stringify(solvers, null, 2)}\n`]),
      verdict: 'success',
      text: () => [tableOf(solvers)],
    };
  },
});

function tableOf(solvers: readonly SolverListing[]): string {
  const rows = solvers.map(({ capabilities: can, ...solver }) => [
    solver.default ? `${solver.name} (default)` : solver.name,
    solver.installed ? 'yes' : `no: npm install ${solver.package}`,
    can ? (can.integers ? 'yes' : 'no') : '',
    can ? (can.duals ? 'yes' : 'by a second solve') : '',
    can ? (can.warmStarts ? 'yes' : 'no') : '',
    solver.license,
  ]);
  return aligned([['Solver', 'Installed', 'Integers', 'Duals', 'Warm starts', 'Licence'], ...rows]);
}
