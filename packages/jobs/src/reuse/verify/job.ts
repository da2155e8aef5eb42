import type { Solver } from '@core/lp-model';
import type { Difference } from '@io/data/portable';
import type { Host, SolverName } from '../../contracts/host';
import { asJson, type Done, MismatchError } from '../../contracts/job';
import { defineJob } from '../../options/check';
import { optional } from '../../options/kinds';
import type { Tables } from '../../options/reading';
import { requireSolver, SOLVER_NAMES } from '../../options/solver';
import { type Loaded, loadResult, locateInputs, MOVED, RESULT_INPUT } from '../../reopen/locate';
import { recompute } from '../../reopen/recompute';
import { reopen } from '../../reopen/reopen';
import { premiseOf } from '../../reopen/trust';
import { solveAgain } from './solve-again';
import { verificationText } from './words';

export interface Verification {
  /** Every check holds, and every figure that can be recomputed matches. */
  readonly verified: boolean;
  /** Recomputed. Null, with no checks, if the result does not fit its tables at all. */
  readonly cost: number | null;
  readonly checks: readonly {
    readonly name: string;
    readonly bound: number;
    readonly achieved: number | null;
    readonly holds: boolean;
    /** The trusted field without which `holds` proves nothing. */
    readonly restsOn?: string;
  }[];
  readonly differences: readonly Difference[];
  /** Why it does not verify, where the differences do not say. */
  readonly cause?: string;
  /** The fields that were not recomputed. */
  readonly trusted: readonly string[];
}

const NOTES = `
The exit code is 5 if a figure differs, a check fails or an input file has changed.
The lower bound is recomputed from its proof. What only a solver proves is listed as taken on trust,
unless --solver solves the problem again.

Examples:
  fairclust verify result.json
  fairclust verify result.json --points archive/people.csv`;

export const job = defineJob('verify', {
  summary: 'Recompute the cost and every check of a result from its input files',
  notes: NOTES,
  inputs: RESULT_INPUT,
  options: {
    ...MOVED,
    solver: optional<SolverName | Solver>({
      placeholder: 'name',
      help: 'solve again with this solver, to check what is otherwise taken on trust',
      choices: SOLVER_NAMES,
      takes: `${SOLVER_NAMES.join(', ')}, or a Solver`,
      check: requireSolver,
    }),
  },
  json: 'print the findings as JSON',
  async run([result], { solver, ...moved }, host): Promise<Done<Verification>> {
    const loaded = await loadResult(host, result);
    const tables = await locateInputs(host, loaded, moved);
    return verify(host, loaded, tables, solver).catch((error: unknown) => {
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
        ...done(found),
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
    ...done(found),
    text: () => [verificationText(loaded.name, tables, reopened, { ...recomputed, verified })],
  };
}

function done(found: Verification): Omit<Done<Verification>, 'text'> {
  return {
    ...asJson(() => [`${JSON.stringify(found, null, 2)}\n`]),
    verdict: found.verified ? 'success' : 'checkFails',
  };
}
