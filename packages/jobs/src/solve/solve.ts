// The steps that every solving command shares: tables, instance, answer, result, words.
import { isPointSet, type Space } from '@core/metric';
import { OptionError } from '@core/runtime';
import { type Output, resultPieces, type RunRecord, type Table } from '@io/data/portable';
import type { Host } from '../contracts/host';
import { asJson, type Done, failureOf, verdictOf } from '../contracts/job';
import { type Inputs, loadInputs } from '../instance/inputs';
import { checkFiles, locating } from '../instance/reader';
import { sideTables } from '../options/reading';
import type { SharedOptions } from '../options/shared';
import { loadSolver } from '../options/solver';
import type { CommandName, Heading } from '../page/run';
import { labelsOutput } from '../problem/labels';
import { type Answer, type Problem, sharedOf } from '../problem/problem';
import { recordOf } from '../problem/record';
import { summary } from '../words/summary';
import { triangleWarnings } from '../words/triangle';

interface Request {
  readonly command: CommandName;
  readonly heading: Heading;
  readonly problem: Problem;
  readonly points: Table | undefined;
  readonly options: SharedOptions;
  /** The options as a result stores them, before the run settles any. */
  readonly stored: RunRecord['options'];
}

const STOPPED = {
  'time-limit': 'The time limit was reached, so this is only the best result so far.',
  'search-limit':
    'The search ended before every promise was met, so this is only the best result found.',
  aborted: 'The run was interrupted, so this is only the best result so far.',
};

export async function solve<Result>(request: Request, host: Host): Promise<Done<Result>> {
  const { command, problem, points, options } = request;
  const { out, labels, report, seed } = options;
  const tables = { points, ...sideTables(options) };
  const paths = [out, labels, report].filter((path) => path !== undefined);
  await checkFiles(host, Object.values(tables), paths);
  const unrestricted = problem.isUnrestricted || options.unrestricted;
  const inputs = await loadInputs(host, tables, { ...options, unrestricted }, problem);
  requireScale(options, inputs.space, problem.distanceOptions ?? []);
  const calls = await problem.prepare(inputs);

  const shared = { ...sharedOf(options, inputs), signal: host.signal() };
  const answer = await host.watch((onProgress) =>
    locating(inputs.points, () =>
      calls.solve({ ...shared, onProgress }, () => loadSolver(host, options.solver)),
    ),
  );
  const own = {
    options: { ...request.stored, ...answer.options },
    foundK: answer.foundK,
    sideFiles: calls.sideFiles,
  };
  const record = {
    ...recordOf({ command, seed }, inputs, own),
    storedPath: host.files.pathsFrom(out),
  };
  const failure = await failureOf(
    host.watch(async (onProgress) => {
      onProgress?.({ phase: 'writing' });
      if (paths.length > 0)
        await host.files.write(await outputsOf(host, request, record, inputs, answer));
    }),
  );
  const { result, warnings = [] } = answer;
  const needsTriangle = problem.needsTriangle ?? result.objective === 'center';
  return {
    ...asJson(() => resultPieces(record, result)),
    verdict: verdictOf(result),
    text: () => [summary(failure ? [] : paths, inputs, result, answer)],
    warnings: [
      ...(needsTriangle ? triangleWarnings(inputs) : []),
      ...warnings,
      ...(result.stopped ? [STOPPED[result.stopped]] : []),
    ],
    failure,
  };
}

async function outputsOf(
  host: Host,
  { command, heading, options: { out, labels, report } }: Request,
  record: RunRecord,
  inputs: Inputs,
  answer: Answer,
): Promise<Output[]> {
  const { result, figures } = answer;
  const outputs: Output[] = [];
  if (out !== undefined) outputs.push({ path: out, pieces: resultPieces(record, result) });
  if (labels !== undefined)
    outputs.push(labelsOutput(host, labels, record.points, result.labels, figures));
  if (report === undefined) return outputs;
  const { pageOf, reportOf } = await import('../page/content');
  const page = await pageOf(reportOf({ ...record, command, heading, inputs, answer }));
  return [...outputs, { path: report, pieces: [page] }];
}

/** A distance given in metres would otherwise be taken for so many standard deviations. */
export function requireScale(
  options: Pick<SharedOptions, 'scale'>,
  space: Space,
  distanceOptions: readonly string[],
): void {
  if (options.scale !== undefined || !isPointSet(space) || !space.scaling) return;
  const given = distanceOptions.find((option) => Reflect.get(options, option) !== undefined);
  if (given === undefined) return;
  throw new OptionError(
    given,
    "is a distance, so its unit must be stated. Add --scale none for the features' own units, " +
      'or --scale standard for standard deviations.',
  );
}
