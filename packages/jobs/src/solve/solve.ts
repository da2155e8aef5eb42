// The steps that every solving command shares: tables, instance, answer, result, words.
import { isPointSet, isScalable, type Space } from '@core/metric';
import { OptionError } from '@core/runtime';
import { resultPieces, type RunRecord, type Table } from '@io/data/portable';
import type { Host } from '../contracts/host';
import { asJson, type Done, failureOf, verdictOf } from '../contracts/job';
import { type Inputs, loadInputs } from '../instance/inputs';
import { checkFiles, locating, type Reader } from '../instance/reader';
import { sideTables } from '../options/reading';
import type { SharedOptions } from '../options/shared';
import { loadSolver, warmUp } from '../options/solver';
import type { CommandName, Heading } from '../page/run';
import { type Answer, type Calls, type Problem, sharedOf } from '../problem/problem';
import { recordOf } from '../problem/record';
import { groupFigures } from '../trips/groups';
import { numberedWarnings } from '../words/numbered';
import { summary } from '../words/summary';
import { triangleWarnings } from '../words/triangle';
import { fartherWarnings } from '../words/trips';
import { atlasFor, type OutputOptions, outputsOf } from './outputs';

export interface Request {
  readonly command: CommandName;
  readonly heading: Heading;
  readonly problem: Problem;
  readonly points: Table | undefined;
  readonly options: OutputOptions;
  /** The options as a result stores them, before the run settles any. */
  readonly stored: RunRecord['options'];
}

export const STOPPED = {
  'time-limit': 'The time limit was reached, so this is only the best result so far.',
  'search-limit':
    'The search ended before every promise was met, so this is only the best result found.',
  aborted: 'The run was interrupted, so this is only the best result so far.',
};

export async function solve<Result>(request: Request, host: Host): Promise<Done<Result>> {
  const { command, problem, points, options } = request;
  const { out, labels, centersOut, calendar, report, seed } = options;
  if (options.details && labels === undefined) {
    throw new OptionError('details', 'adds columns to --labels; give that too, or leave it out.');
  }
  const tables = { points, ...sideTables(options) };
  const paths = [out, labels, centersOut, calendar, report].filter((path) => path !== undefined);
  await checkFiles(host, Object.values(tables), paths);
  if (problem.needsSolver) warmUp(host, options.solver);
  const { inputs, calls } = await instanceOf(request, host);
  const atlas = await atlasFor(host, options, inputs);

  const found = await answerTo(request, { inputs, calls }, host);
  const answer = { ...found, result: { ...found.result, groups: groupFigures(inputs, found) } };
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
        await host.files.write(
          await outputsOf(host, { ...request, record, inputs, atlas, answer }),
        );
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
      ...numberedWarnings(inputs, result),
      ...fartherWarnings(inputs, result.groups ?? [], answer.balanced ?? []),
      ...(result.stopped ? [STOPPED[result.stopped]] : []),
    ],
    failure,
  };
}

interface Instance {
  readonly inputs: Inputs;
  readonly calls: Calls;
}

/** A `reader` that has read the tables before does not do so again. */
export async function instanceOf(
  { problem, points, options }: Request,
  host: Host,
  reader?: Reader,
): Promise<Instance> {
  const tables = { points, ...sideTables(options) };
  const unrestricted = problem.isUnrestricted || options.unrestricted;
  const inputs = await loadInputs(host, tables, { ...options, unrestricted }, problem, reader);
  requireScale(options, inputs.space, problem.distanceOptions ?? []);
  return { inputs, calls: await problem.prepare(inputs) };
}

export function answerTo(
  { options }: Request,
  { inputs, calls }: Instance,
  host: Host,
): Promise<Answer> {
  const shared = { ...sharedOf(options, inputs), signal: host.signal() };
  return host.watch((onProgress) =>
    locating(inputs.points, () =>
      calls.solve({ ...shared, onProgress }, () => loadSolver(host, options.solver)),
    ),
  );
}

/** A distance given in metres would otherwise be taken for so many standard deviations. */
export function requireScale(
  options: Pick<SharedOptions, 'scale'>,
  space: Space,
  distanceOptions: readonly string[],
): void {
  if (options.scale !== undefined || !isPointSet(space) || !space.scaling) return;
  if (!isScalable(space.metric)) return;
  const given = distanceOptions.find((option) => Reflect.get(options, option) !== undefined);
  if (given === undefined) return;
  throw new OptionError(
    given,
    "is a distance, so its unit must be stated. Add --scale none for the features' own units, " +
      'or --scale standard for standard deviations. For latitude and longitude, --metric haversine gives kilometres.',
  );
}
