import { execFileSync, spawnSync } from 'node:child_process';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createSolver, type LinearProgram, type Solver } from '@core/lp-model';
import { highs } from '@solvers/highs';
import { inTemporaryFolder } from '../command-line';

/** Debian's packages are for its own Python, which need not be the first on the path. */
const PYTHONS = ['python3', '/usr/bin/python3'];
/** The small LPs of a rounding are no part of the comparison, and would each start Python. */
const LEAST_NATIVE_COLUMNS = 10_000;

/** A Python that has this module, if there is one. */
export function pythonWith(module: string): string | undefined {
  return PYTHONS.find((python) => spawnSync(python, ['-c', `import ${module}`]).status === 0);
}

export function runPython(
  python: string,
  script: string,
  words: readonly (string | number)[],
): string {
  const path = fileURLToPath(new URL(`../python/${script}`, import.meta.url));
  return execFileSync(python, [path, ...words.map(String)], { encoding: 'utf8' });
}

/** Native HiGHS for a large LP that minimises. `seconds` gets SciPy's own time for each, without start-up or files. */
export function nativeHighs(python: string, seconds: number[]): Solver {
  const native = (program: LinearProgram): Promise<{ values: Float64Array; duals: Float64Array }> =>
    inTemporaryFolder(async (folder) => {
      const { costs, lower, upper, rowLower, rowUpper, matrix } = program;
      for (const [name, array] of Object.entries({
        costs,
        lower,
        upper,
        rowLower,
        rowUpper,
        ...matrix,
      }))
        await writeFile(join(folder, name), array);
      seconds.push(Number(runPython(python, 'highs.py', [folder])));
      const read = async (name: string): Promise<Float64Array> =>
        new Float64Array(new Uint8Array(await readFile(join(folder, name))).buffer);
      return { values: await read('solution'), duals: await read('duals') };
    });
  const small = highs();
  return createSolver({
    name: 'native HiGHS',
    capabilities: { integers: false, duals: true, warmStarts: false },
    async solve(program) {
      if (program.costs.length >= LEAST_NATIVE_COLUMNS)
        return { status: 'optimal', ...(await native(program)) };
      const { status, solution } = await small.solve(program);
      return { status, values: solution?.values, duals: solution?.duals ?? undefined };
    },
  });
}
