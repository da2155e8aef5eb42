import type { Solver } from '@core/lp-model';
import type { Host, SolverName } from '../../contracts/host';
import { type Done, MismatchError } from '../../contracts/job';
import { defineJob, refuseAny } from '../../options/check';
import { optional, table } from '../../options/kinds';
import { PASSES } from '../../options/passes';
import type { Tables } from '../../options/reading';
import { requireSolver, SOLVER_NAMES } from '../../options/solver';
import { type Loaded, loadResult, locateInputs, MOVED, RESULT_INPUT } from '../../reopen/locate';
import { recompute } from '../../reopen/recompute';
import { reopen } from '../../reopen/reopen';
import { premiseOf } from '../../reopen/trust';
import { solveAgain } from './solve-again';
import { doneWith, type Verification, verificationText } from './words';

const NOTES = `
The exit code is 5 if a figure differs, a check fails or an input file has changed. Figures that only
a solver can prove are listed as taken on trust. Add --solver to check those too.

Examples:
  fairclust verify result.json
  fairclust verify result.json --points archive/people.csv`;

export const job = defineJob('verify', {
  summary: 'Check a saved result by recomputing its cost and promises from the input files',
  notes: NOTES,
  inputs: RESULT_INPUT,
  options: {
    ...MOVED,
    solver: optional<SolverName | Solver>({
      placeholder: 'name',
      help: 'solve the problem again with this solver, to check the figures that are otherwise taken on trust',
      choices: SOLVER_NAMES,
      takes: `${SOLVER_NAMES.join(', ')}, or a Solver`,
      check: requireSolver,
    }),
    labels: table('where the labels file of a large run is, if it has moved'),
    ...PASSES,
  },
  json: 'print the findings as JSON',
  async run(
    [result],
    { solver, labels, memory, workDir, queue, ...moved },
    host,
  ): Promise<Done<Verification>> {
    const loaded = await loadResult(host, result, true);
    const tables = await locateInputs(host, loaded, moved);
    const { passed } = loaded;
    const { points } = tables;
    if (!passed) {
      refuseAny(
        { labels, queue },
        ['labels', 'queue'],
        'is only for a result of a run in passes, and this one holds its labels.',
      );
    }
    const verifying =
      passed && points !== undefined
        ? (await import('./in-passes')).verifyInPasses(
            host,
            { ...loaded, passed },
            { points, labels, memory, workDir, queue },
          )
        : verify(host, loaded, tables, solver);
    return verifying.catch((error: unknown) => {
      if (!(error instanceof MismatchError)) throw error;
      const found = {
        verified: false,
        cost: null,
        checks: [],
        differences: [],
        cause: error.message,
        trusted: [],
      };
      return {
        ...doneWith(found),
        text: () => [],
        remarks: () => [`error: not verified. ${error.message}`],
      };
    });
  },
});

async function verify(
  host: Host,
  loaded: Loaded,
  tables: Tables,
  solver?: SolverName | Solver,
): Promise<Done<Verification>> {
  const reopened = await reopen(host, loaded.stored, tables);
  const plain = await recompute(host, reopened);
  const recomputed = solver ? await solveAgain(host, reopened, solver, plain) : plain;
  const { answer, differences, cause, trusted } = recomputed;
  const { cost, checks } = answer.result;
  const verified = differences.length === 0 && checks.every(({ holds }) => holds);
  const found = {
    verified,
    cost,
    checks: checks.map((check) => ({
      ...check,
      restsOn: trusted.find(([field]) => field === premiseOf(loaded.stored, check)?.field)?.[0],
    })),
    differences,
    cause,
    trusted: trusted.map(([field]) => field),
  };
  return {
    ...doneWith(found),
    text: () => [verificationText(loaded.name, tables, reopened, { ...recomputed, verified })],
  };
}
