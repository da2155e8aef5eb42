import type { Command } from 'commander';
import { BACKENDS, DEFAULT_SOLVER } from '../backends';
import { aligned } from '../format';
import { print } from '../terminal';

export function addTo(program: Command): void {
  program
    .command('solvers')
    .description('List the LP solvers and what each can do')
    .option('--json', 'print JSON in place of the table')
    .addHelpText('after', '\nExample:\n  fairclust solvers --json')
    .action(listSolvers);
}

async function listSolvers({ json }: { json?: boolean }): Promise<void> {
  const solvers = await Promise.all(
    Object.entries(BACKENDS).map(async ([name, backend]) => {
      const solver = await backend.load();
      return {
        name,
        default: name === DEFAULT_SOLVER,
        installed: solver !== null,
        package: backend.package,
        license: backend.license,
        capabilities: solver?.capabilities ?? null,
      };
    }),
  );
  if (json) return print([`${JSON.stringify(solvers, null, 2)}\n`]);
  const rows = solvers.map(({ capabilities: can, ...solver }) => [
    solver.default ? `${solver.name} (default)` : solver.name,
    solver.installed ? 'yes' : `no: npm install ${solver.package}`,
    can ? (can.integers ? 'yes' : 'no') : '',
    can ? (can.duals ? 'yes' : 'by a second solve') : '',
    can ? (can.warmStarts ? 'yes' : 'no') : '',
    solver.license,
  ]);
  const header = ['Solver', 'Installed', 'Integers', 'Duals', 'Warm starts', 'Licence'];
  return print([aligned([header, ...rows])]);
}
