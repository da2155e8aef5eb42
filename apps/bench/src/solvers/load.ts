import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Model, readMps, type Solver } from '@core/lp-model';
import { InputError } from '@core/runtime';
import { glpk } from '@solvers/glpk';
import { highs } from '@solvers/highs';
import { jslp } from '@solvers/jslp';

/** The structured solver of `balance` needs one for its master LP. */
const BUILT_IN = new Map([
  ['highs', highs],
  ['glpk', glpk],
  ['jslp', jslp],
  ['structured', highs],
]);

export const SOLVER_NAMES = [...BUILT_IN.keys()];

/** By name, or from a module whose default export is a solver or makes one. */
export async function loadSolver(name: string): Promise<Solver> {
  const builtIn = BUILT_IN.get(name);
  if (builtIn) return builtIn();
  const module = (await import(pathToFileURL(resolve(name)).href).catch((error: Error) => {
    throw new InputError(
      `${name} is none of ${SOLVER_NAMES.join(', ')}, nor a module that loads: ${error.message}`,
    );
  })) as { default?: Solver | (() => Solver | Promise<Solver>) };
  const solver = typeof module.default === 'function' ? await module.default() : module.default;
  if (typeof solver?.solve === 'function') return solver;
  throw new InputError(
    `${name} must export a solver, or a function that makes one, as its default.`,
  );
}

export async function loadModel(path: string): Promise<Model> {
  const text = await readFile(path, 'utf8').catch((error: NodeJS.ErrnoException) => {
    throw new InputError(`Cannot read ${path} (${error.code}); check the path.`);
  });
  try {
    return readMps(text);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${path}: ${error.message}`) : error;
  }
}
