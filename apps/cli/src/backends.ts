import type { Solver } from '@core/lp-model';
import { OptionError } from '@core/runtime';

interface Backend {
  /** The npm package that does the solving. */
  readonly package: string;
  readonly license: string;
  /** Null if the package is optional and not installed. */
  load(): Promise<Solver | null>;
}

export const BACKENDS = {
  highs: {
    package: 'highs',
    license: 'MIT',
    load: async () => (await import('@solvers/highs')).highs(),
  },
  glpk: {
    package: 'glpk.js',
    license: 'GPL-3.0',
    async load() {
      const { glpk, isGlpkInstalled } = await import('@solvers/glpk');
      return isGlpkInstalled() ? glpk() : null;
    },
  },
  jslp: {
    package: 'javascript-lp-solver',
    license: 'Unlicense',
    load: async () => (await import('@solvers/jslp')).jslp(),
  },
} satisfies Record<string, Backend>;

export type SolverName = keyof typeof BACKENDS;
export const DEFAULT_SOLVER: SolverName = 'highs';

export async function loadSolver(name: SolverName): Promise<Solver> {
  const backend = BACKENDS[name];
  const solver = await backend.load();
  if (solver) return solver;
  throw new OptionError(
    'solver',
    `${name} needs the optional package ${backend.package} (${backend.license}). ` +
      `Run "npm install ${backend.package}", or choose another solver.`,
  );
}
