import { writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { InputError } from '@core/runtime';
import { checkOutputs, type Output, writeOutputs } from '@io/data';
import { isGlpkInstalled } from '@solvers/glpk';
import { readAttributes } from '../balance-settings';
import { inTemporaryFolder } from '../command-line';
import { blobsCsv } from '../generate';
import { readCells } from '../measure';
import { FAMILIES } from './families';
import { loadModel, loadSolver, SOLVER_NAMES } from './load';
import { type Meeting, remoteRunner, type Runner } from './queue';
import { disagreement, type Row, rowOf, tableOf } from './rows';
import { type Finding, runTrial, type Trial } from './trial';

export interface SolverOptions extends Meeting {
  readonly data?: string;
  readonly mps?: readonly string[];
  readonly points?: string;
  readonly features?: readonly string[];
  readonly group: string;
  readonly families?: readonly string[];
  readonly sizes?: readonly number[];
  readonly solvers?: readonly string[];
  readonly adapter?: readonly string[];
  readonly repeats: number;
  readonly timeLimit: number;
  readonly memory: number;
  readonly quick?: boolean;
  readonly json?: string;
  readonly plots?: string;
}

interface Case extends Pick<Trial, 'family' | 'instance'> {
  readonly published?: Finding;
}

export const FAMILY_NAMES = [...Object.keys(FAMILIES), 'mps'];

/** A dense tableau may fail on any problem; the others must answer the smallest. */
const MUST_ANSWER = ['highs', 'glpk', 'structured'];

/** Resolves to whether no answer is wrong and none disagree. */
export async function compareSolvers(options: SolverOptions): Promise<boolean> {
  if ((options.queue ?? options.workDir) === undefined) return compareOn(options);
  if (options.adapter)
    throw new InputError('The workers run no --adapter; leave out one of it and --queue.');
  const remote = await remoteRunner(options);
  return compareOn(options, remote).finally(() => remote.close());
}

function compareOn(options: SolverOptions, remote?: Runner): Promise<boolean> {
  return inTemporaryFolder(async (folder) => {
    const { json, plots, quick, mps = [], adapter = [] } = options;
    const given = [options.points ?? [], mps, adapter].flat();
    await checkOutputs([json ?? [], plots ?? []].flat(), given);
    const installed = SOLVER_NAMES.filter((name) => name !== 'glpk' || isGlpkInstalled());
    const solvers = [...(options.solvers ?? installed), ...adapter];
    await Promise.all([...solvers.map(loadSolver), ...mps.map(loadModel)]);
    const { table, cases } = await casesOf(options, join(folder, 'blobs.csv'));

    const rows: Row[] = [];
    const disagreements: string[] = [];
    for (const [at, { published, ...problem }] of cases.entries()) {
      const own = await runCase(
        problem,
        solvers,
        rows,
        {
          table,
          repeats: quick ? 0 : options.repeats,
          timeLimit: options.timeLimit,
          megabytes: options.memory,
        },
        remote,
      );
      rows.push(...own);
      disagreements.push(...(own.length > 0 ? disagreement(own, published) : []));
      if (cases[at + 1]?.family === problem.family) continue;
      console.log(problem.family);
      console.table(tableOf(rows.filter(({ family }) => family === problem.family)));
    }
    console.log(
      disagreements.length > 0
        ? `Disagreements:\n${disagreements.join('\n')}`
        : 'No answers disagree.',
    );
    const outputs: Output[] = [];
    if (json)
      outputs.push({
        path: json,
        pieces: [`${JSON.stringify({ rows, disagreements }, null, 2)}\n`],
      });
    if (plots) outputs.push({ path: plots, pieces: [(await import('./plots')).plotsOf(rows)] });
    await writeOutputs(outputs);
    const isFault = ({ status, solver }: Row): boolean =>
      status === 'wrong' || (status === 'no answer' && !!quick && MUST_ANSWER.includes(solver));
    return disagreements.length === 0 && !rows.some(isFault);
  });
}

/** A solver that found no answer at one size is not tried at a larger one. */
async function runCase(
  problem: Case,
  solvers: readonly string[],
  earlier: readonly Row[],
  limits: Omit<Trial, keyof Case | 'solver'>,
  remote?: Runner,
): Promise<Row[]> {
  const { family, instance } = problem;
  const rows: Promise<Row>[] = [];
  for (const solver of solvers) {
    const name = basename(solver);
    const hasFailed = earlier.some(
      (row) => row.family === family && row.solver === name && row.status === 'no answer',
    );
    if (solver === 'structured' ? !FAMILIES[family]?.hasStructured : hasFailed && family !== 'mps')
      continue;
    const shown = typeof instance === 'string' ? basename(instance, '.mps') : instance;
    const trial = { ...problem, ...limits, solver };
    // Here one trial must end before the next begins.
    const report = remote?.run(trial) ?? Promise.resolve(await runTrial(trial));
    rows.push(report.then((own) => rowOf({ family, instance: shown, solver: name }, own)));
  }
  return Promise.all(rows);
}

async function casesOf(
  options: SolverOptions,
  generated: string,
): Promise<{ table: Trial['table']; cases: Case[] }> {
  const { families = FAMILY_NAMES, points, features, group, quick, data, mps = [] } = options;
  const unknown = families.find((family) => !FAMILY_NAMES.includes(family));
  if (unknown)
    throw new InputError(`There is no family ${unknown}; choose among ${FAMILY_NAMES.join(', ')}.`);
  const sizesOf = (family: string): readonly number[] =>
    (options.sizes ?? FAMILIES[family].sizes).slice(0, quick ? 1 : undefined);
  const sized = families.filter((family) => family !== 'mps');
  if (!points) await writeFile(generated, blobsCsv(Math.max(1, ...sized.flatMap(sizesOf))));
  const table = { path: points ?? generated, features, group };
  const { count } = (await readAttributes(table.path, features, { group: [group] })).points;
  const cases: Case[] = sized.flatMap((family) =>
    [...new Set(sizesOf(family).map((size) => Math.min(size, count)))].map((instance) => ({
      family,
      instance,
    })),
  );
  if (families.includes('mps'))
    cases.push(
      ...(data ? await netlibCases(data) : []),
      ...mps.map((instance) => ({ family: 'mps', instance })),
    );
  return { table, cases };
}

async function netlibCases(data: string): Promise<Case[]> {
  return (await readCells(data, 'netlib/optima.csv')).map(([name, status, optimum]) => ({
    family: 'mps',
    instance: join(data, 'netlib', `${name}.mps`),
    published:
      status === 'infeasible' || status === 'unbounded'
        ? status
        : { objective: Number(optimum), lowerBound: Number(optimum) },
  }));
}
