import { type Output, resultPieces, type RunRecord, writeOutputs } from '@io/data';
import { exitCodeOf } from './exit-codes';
import { loadInputs } from './inputs';
import { withInterrupt } from './interrupt';
import type { SharedFlags } from './options';
import { labelsOutput } from './outputs';
import { type Answer, type Problem, sharedOptions } from './problem';
import { withProgress } from './progress';
import { locating } from './reading';
import { recordOf } from './record';
import { reportOf } from './report/content';
import { reportOutput } from './report/output';
import { pathsFrom } from './stored/files';
import { summary } from './summary';
import { print, warn } from './terminal';
import { triangleWarnings } from './triangle-warnings';
import { checkUsage, requireScale } from './usage';

/** Takes a command from its files to its outputs and its exit code. */
export async function solve(
  path: string | undefined,
  flags: SharedFlags,
  problem: Problem,
): Promise<void> {
  await checkUsage(path, flags, problem.files ?? []);
  const inputs = await loadInputs(path, flags, problem);
  requireScale(flags, inputs.space, problem.distanceOptions ?? []);
  const calls = await problem.prepare(inputs);
  const shared = sharedOptions(flags, inputs);

  await withInterrupt(async (signal) => {
    const answer = await withProgress((onProgress) =>
      locating(inputs.points, () => calls.solve({ ...shared, signal, onProgress })),
    );
    const record = {
      ...recordOf(problem.command, flags, inputs, { ...answer, sideFiles: calls.sideFiles }),
      storedPath: pathsFrom(flags.out),
    };
    const outputs = outputsOf(flags, record, answer);
    // A full disk must not cost the user the answer, so the failure waits until that is printed.
    const writing = withProgress(async (report) => {
      report?.({ phase: 'writing' });
      if (flags.report !== undefined) {
        const run = { ...record, command: problem.command, inputs, answer };
        outputs.push(await reportOutput(flags.report, reportOf(run)));
      }
      return writeOutputs(outputs);
    });
    const written = await writing.then(
      () => outputs.map((output) => output.path),
      () => [],
    );
    process.exitCode = exitCodeOf(answer.result);
    await print(
      flags.json
        ? resultPieces(record, answer.result)
        : [summary(written, inputs, answer.result, answer)],
    );
    if (problem.needsTriangle ?? answer.result.objective === 'center') {
      triangleWarnings(inputs).forEach(warn);
    }
    answer.warnings?.forEach(warn);
    if (answer.result.stopped) warn(STOPPED[answer.result.stopped]);
    await writing;
  });
}

const STOPPED = {
  'time-limit': 'The time limit was reached, so this is only the best result so far.',
  'search-limit':
    'The search ended before every promise was met, so this is only the best result found.',
  aborted: 'The run was interrupted, so this is only the best result so far.',
};

function outputsOf(
  { out, labels }: SharedFlags,
  record: RunRecord,
  { result, figures }: Answer,
): Output[] {
  const outputs: Output[] = [];
  if (out !== undefined) outputs.push({ path: out, pieces: resultPieces(record, result) });
  if (labels !== undefined)
    outputs.push(labelsOutput(labels, record.points, result.labels, figures));
  return outputs;
}
