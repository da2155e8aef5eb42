import { readdir, readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { type Model, type Outcome, readMps } from '@core/lp-model';
import { InputError } from '@core/runtime';
import { glpk, isGlpkInstalled } from '@solvers/glpk';
import { highs } from '@solvers/highs';
import { jslp } from '@solvers/jslp';

/** The optima are published to 11 digits. */
const AGREEMENT_TOLERANCE = 1e-8;

type Published = number | 'infeasible' | 'unbounded';
type Verdict = 'right' | 'no answer' | 'WRONG';

/**
 * Solves every MPS file in `<dataFolder>/netlib` on each solver, for up to `timeLimit` seconds, and
 * prints the answers beside optima.csv. Resolves to whether HiGHS and GLPK gave the published
 * answer on all of them and jslp never gave another.
 */
export async function benchmarkNetlib(dataFolder: string, timeLimit: number): Promise<boolean> {
  if (!isGlpkInstalled()) throw new InputError('This benchmark needs GLPK: npm install glpk.js');
  const folder = join(dataFolder, 'netlib');
  const optima = await readOptima(join(folder, 'optima.csv'));
  const files = (await readdir(folder)).filter((file) => file.endsWith('.mps'));
  const names = new Set([...optima.keys(), ...files.map((file) => basename(file, '.mps'))]);
  if (names.size === 0) throw new InputError(`${folder} holds no MPS files.`);
  const solvers = [highs(), glpk(), jslp()];
  const table: Record<string, Record<string, string | number>> = {};
  let passed = true;

  for (const name of names) {
    const published = optima.get(name);
    if (published === undefined) throw new InputError(`Add ${name} to optima.csv in ${folder}.`);
    const model = await readModel(join(folder, `${name}.mps`));
    table[name] = { published };
    for (const solver of solvers) {
      const start = performance.now();
      const outcome = await solver.solve(model, { timeLimit });
      const milliseconds = Math.round(performance.now() - start);
      const verdict = judge(outcome, published);
      passed &&= verdict === 'right' || (verdict === 'no answer' && solver.name === 'jslp');
      table[name][solver.name] = `${verdict}: ${describe(outcome)}`;
      table[name][`${solver.name} ms`] = milliseconds;
    }
  }
  console.table(table);
  return passed;
}

function judge(outcome: Outcome, published: Published): Verdict {
  // A feasible point refutes "infeasible", whatever stopped the solver.
  if (outcome.solution && published === 'infeasible') return 'WRONG';
  if ('message' in outcome) return 'no answer';
  if (outcome.status !== 'optimal' || typeof published !== 'number') {
    return outcome.status === published ? 'right' : 'WRONG';
  }
  const error = Math.abs(outcome.solution.objective - published);
  return error <= AGREEMENT_TOLERANCE * Math.max(1, Math.abs(published)) ? 'right' : 'WRONG';
}

function describe({ status, solution }: Outcome): string {
  return status === 'optimal' ? solution.objective.toPrecision(11) : status;
}

/** Below a header, each line holds an instance, its status and its objective. */
async function readOptima(path: string): Promise<Map<string, Published>> {
  const lines = (await readText(path)).trimEnd().split(/\r?\n/).slice(1);
  return new Map(
    lines.map((line, at): [string, Published] => {
      const [name, status, objective] = line.split(',');
      if (status === 'infeasible' || status === 'unbounded') return [name, status];
      if (status === 'optimal' && objective && Number.isFinite(+objective))
        return [name, +objective];
      throw new InputError(
        `${path}, line ${at + 2}: expected an instance, a status and an objective.`,
      );
    }),
  );
}

async function readModel(path: string): Promise<Model> {
  const text = await readText(path);
  try {
    return readMps(text);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${path}: ${error.message}`) : error;
  }
}

function readText(path: string): Promise<string> {
  return readFile(path, 'utf8').catch((error: NodeJS.ErrnoException) => {
    throw new InputError(`Cannot read ${path} (${error.code}); check the data folder.`);
  });
}
