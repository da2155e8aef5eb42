import { Model, readMps, type Solver } from '@core/lp-model';
import { InputError } from '@core/runtime';
import { jsonPieces, readText } from '@io/data/portable';
import type { Host, SolverName } from '../../contracts/host';
import { asJson, type Done, failureOf, type Verdict } from '../../contracts/job';
import { checkFiles, openTable } from '../../instance/reader';
import { defineJob } from '../../options/check';
import {
  choice,
  isBytes,
  list,
  number,
  outputPath,
  withDefault,
  wrongShape,
} from '../../options/kinds';
import { DEFAULT_SOLVER, loadSolver, requireSolver, SOLVER_NAMES } from '../../options/solver';
import { answerOf, disagree, isVerdict, type LpAnswer, type LpResult } from './answers';
import { lpText } from './words';

type Chosen = SolverName | Solver | 'all';

const NOTES = `
The exit code is 0 if the model is solved or unbounded, and 3 if it has no solution. It is 4 if no
solver reached a verdict, and 5 if two solvers disagree.

Examples:
  fairclust lp model.mps
  fairclust lp model.mps --solver highs,glpk --time-limit 10 --json`;

export const job = defineJob('lp', {
  summary: 'Solve your own linear or mixed-integer program, with one solver or several',
  notes: NOTES,
  inputs: {
    '<model>': 'a model in free or fixed MPS format, which may be gzipped (- reads standard input)',
  },
  options: {
    solver: list<Chosen, Chosen>({
      placeholder: 'names',
      help: `the solvers to run: any of ${SOLVER_NAMES.join(', ')}, or all for every one that is installed (default: ${DEFAULT_SOLVER})`,
      takes: "a solver, all, or several, such as ['highs', 'jslp']",
      betweenCommas: 'solvers',
      itemOf: (name, given) => (given === 'all' ? given : requireSolver(name, given)),
    }),
    timeLimit: number(
      'seconds',
      'stop each solver after this many seconds and keep its best solution so far',
      {
        min: 0,
      },
    ),
    gap: withDefault(
      number(
        'share',
        'how near to the best a solution with integers must be, where 0.01 is within 1%',
        {
          min: 0,
          max: 1,
        },
      ),
      0,
    ),
    markedIntegers: withDefault(
      choice(
        'range',
        'whether an integer variable with no bounds in the file is unbounded, or is 0 or 1 as HiGHS reads it',
        ['unbounded', 'binary'],
      ),
      'unbounded',
    ),
    out: outputPath('save the whole result to this JSON file'),
  },
  json: 'print the result as JSON in place of the summary',
  async run(
    [given],
    { solver = [DEFAULT_SOLVER], timeLimit, gap, markedIntegers, out },
    host,
  ): Promise<Done<LpResult>> {
    await checkFiles(host, [given], [out]);
    const solvers = await loadSolvers(host, solver);
    const model = await modelOf(host, given, markedIntegers);
    const signal = host.signal();
    const [runs, seconds]: [LpAnswer[], number[]] = [[], []];
    for (const one of solvers) {
      const start = performance.now();
      const outcome = await host.watch((onProgress) => {
        onProgress?.({ phase: `solving on ${one.name}` });
        return one.solve(model, { timeLimit, gap, signal });
      });
      seconds.push((performance.now() - start) / 1000);
      runs.push(answerOf(one.name, model, outcome));
    }
    const first = runs.find(isVerdict) ?? runs.find(({ values }) => values) ?? runs[0];
    const dissenters = runs.filter((run) => disagree(first, run, sizeOf(model, first), gap));
    const pieces = (): Iterable<string> =>
      jsonPieces({ ...first, runs: runs.length > 1 ? runs : undefined });
    const failure =
      out === undefined
        ? undefined
        : await failureOf(host.files.write([{ path: out, pieces: pieces() }]));
    return {
      ...asJson(pieces),
      verdict: dissenters.length > 0 ? 'checkFails' : verdictOf(first),
      text: () => [lpText(model, runs, seconds)],
      warnings: [
        ...runs.flatMap(({ message }) => message ?? []),
        ...dissenters.map(
          (run) =>
            `${run.solver} and ${first.solver} disagree, so one of them is wrong about this model.`,
        ),
      ],
      failure,
    };
  },
});

async function loadSolvers(host: Host, chosen: readonly Chosen[]): Promise<Solver[]> {
  const solvers = await Promise.all(
    [...new Set(chosen)].flatMap((one) =>
      one === 'all' ? SOLVER_NAMES.map((name) => host.solver(name)) : loadSolver(host, one),
    ),
  );
  return solvers.filter((solver) => solver !== null);
}

async function modelOf(
  host: Host,
  given: unknown,
  markedIntegers: 'unbounded' | 'binary',
): Promise<Model> {
  if (given instanceof Model) return given;
  const isFile = isBytes(given) || (typeof given === 'string' && !given.includes('\n'));
  if (!isFile)
    throw wrongShape(
      'model',
      "an MPS file's path or bytes, or a Model such as readMps(text)",
      typeof given === 'string' ? 'several lines of text' : given,
    );
  const source = await openTable(host, given, 'the model');
  const text = await readText(source);
  try {
    return readMps(text, { markedIntegers });
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${source.name}, ${error.message}`) : error;
  }
}

function sizeOf(model: Model, { values }: LpAnswer): number {
  const { costs } = model.compile();
  return model
    .variableNames()
    .reduce((size, name, at) => size + Math.abs(costs[at] * (values?.[name] ?? 0)), 0);
}

function verdictOf(answer: LpAnswer): Verdict {
  if (!isVerdict(answer)) return 'stopped';
  return answer.status === 'infeasible' ? 'infeasible' : 'success';
}
