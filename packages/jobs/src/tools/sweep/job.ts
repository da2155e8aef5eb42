import { omitted, OptionError, refuseUnknownOptions, requireChoice } from '@core/runtime';
import { asJson, type Done, failureOf, type Job, type Verdict } from '../../contracts/job';
import type { Declarations, Given } from '../../contracts/option';
import { checkFiles } from '../../instance/reader';
import { checkOptions } from '../../options/check';
import { isObject, outputPath, requireTable } from '../../options/kinds';
import { meetingOf, PASSES, QUEUE } from '../../options/passes';
import { INPUT_FILES, sideTables } from '../../options/reading';
import { OUTPUT } from '../../options/shared';
import { SOLVING_JOBS } from '../../solving/list';
import type { Line } from '../../text/format';
import { flagOf } from '../../text/names';
import { type GivenGrid, pointsOf, varyOption } from './grid';
import type { SweptCommand } from './points';
import { runAll } from './share';
import { suggestedK } from './suggest';
import { type Sweep, sweepPage, sweepText, sweepWarnings } from './words';

const SUMMARY = 'Run a command with several settings, such as k from 2 to 10, and compare the runs';
const NOTES = `
Put the command's own options after its name. The table has a line for each run, even one that fails.
The exit code is 0 if at least one run keeps every rule and no run has a check that fails.

Examples:
  fairclust sweep cluster people.csv --vary k=2:10 --report choose-k.html
  fairclust sweep balance people.csv --group sex --vary k=2:10 --vary delta=0.05,0.2`;

const COMMANDS = Object.keys(SOLVING_JOBS) as SweptCommand[];
const FILES = {
  out: outputPath('save the figures of all runs to this JSON file'),
  report: outputPath('save the charts and the table to this HTML file'),
};
const OUTPUTS = [...Object.keys(OUTPUT), 'calendar', ...Object.keys(PASSES)];

type OptionsOf<Name extends SweptCommand> = Awaited<
  ReturnType<(typeof SOLVING_JOBS)[Name]>
>['job']['options'];

/** The command, its own options but for its outputs, and what varies. */
export type SweepOptions = {
  [Name in SweptCommand]: Omit<
    Given<OptionsOf<Name>>,
    keyof typeof OUTPUT | 'calendar' | keyof typeof PASSES
  > &
    Given<typeof FILES & typeof QUEUE> & { readonly command: Name; readonly vary: GivenGrid };
}[SweptCommand];

export const job: Job<Sweep> = {
  summary: SUMMARY,
  notes: NOTES,
  inputs: {
    '<command>': `the command to run, which is one of ${COMMANDS.join(', ')}`,
    '[points]': 'your table, as that command takes it',
  },
  options: { vary: varyOption({}), ...QUEUE, ...FILES },
  json: 'print the runs as JSON',
  nested: Object.fromEntries(COMMANDS.map((name) => [name, () => sweepOf(name)])),
  async run(inputs, given, host) {
    if (!isObject(given)) refuseUnknownOptions('sweep', given, ['k']);
    const { command, ...options } = given;
    return (await sweepOf(requireChoice('command', command, COMMANDS))).run(inputs, options, host);
  },
};

async function sweepOf(command: SweptCommand): Promise<Job<Sweep>> {
  const swept: Job = (await SOLVING_JOBS[command]()).job;
  const passed: Declarations = omitted(swept.options, OUTPUTS);
  const own = { vary: varyOption(passed), ...QUEUE, ...FILES };
  const groups = Object.entries(swept.groups ?? {}).map(
    ([heading, group]) => [heading, omitted(group, OUTPUTS)] as const,
  );
  return {
    summary: `Run ${command} over a grid of settings`,
    notes: NOTES,
    inputs: swept.inputs,
    options: { ...passed, ...own },
    groups: {
      'Options of sweep': { vary: own.vary, ...QUEUE },
      ...Object.fromEntries(groups),
      Output: FILES,
    },
    json: job.json,
    async run([input], given, host): Promise<Done<Sweep>> {
      const { vary, out, report, ...where } = checkOptions(`sweep ${command}`, own, given, [
        ...Object.keys(passed),
        ...Object.keys(own),
      ]);
      const options: Record<string, unknown> = omitted(
        given as Record<string, unknown>,
        Object.keys(own),
      );
      const twice = Object.keys(vary).find(
        (name) => (options[name] ?? passed[name].default) !== passed[name].default,
      );
      if (twice)
        throw new OptionError(twice, 'is given, and varied too. Leave one of the two out.');
      const table = (input ?? null) === null ? undefined : requireTable('points', input);
      const tables = [table, ...Object.values(sideTables(options))];
      const paths = [out, report].filter((path) => path !== undefined);
      await checkFiles(host, tables, paths);

      const plan = { command, table, options, points: pointsOf(vary), held: new Map() };
      const heard: string[] = [];
      const queue = meetingOf(where);
      const remote =
        queue && (await host.remoteCrew?.({ queue, warn: (warning) => host.warn(warning) }));
      const signal = host.signal();
      const runs = await host
        .watch((onProgress) =>
          runAll(
            plan,
            { ...host, signal: () => signal, warn: (warning) => heard.push(warning) },
            onProgress,
            remote,
          ),
        )
        .finally(() => {
          heard.forEach((warning) => host.warn(warning));
          return remote?.close();
        });
      const sweep = { command, runs, suggested: command === 'teams' ? null : suggestedK(runs) };
      const json = (): string[] => [`${JSON.stringify(sweep, null, 2)}\n`];
      const outputs = out === undefined ? [] : [{ path: out, pieces: json() }];
      if (report !== undefined) {
        const page = sweepPage(
          sweep,
          tables.filter((it) => typeof it === 'string'),
          settingLines(passed, options),
        );
        outputs.push({ path: report, pieces: [(await import('@io/report')).renderReport(page)] });
      }
      const failure = paths.length > 0 ? await failureOf(host.files.write(outputs)) : undefined;
      return {
        ...asJson(json),
        verdict: verdictOf(sweep, signal?.aborted),
        text: () => [sweepText(sweep, failure ? [] : paths)],
        warnings: sweepWarnings(sweep),
        failure,
      };
    },
  };
}

function verdictOf({ runs }: Sweep, isInterrupted = false): Verdict {
  const statuses = new Set(runs.map(({ status }) => status));
  if (statuses.has('check-fails')) return 'checkFails';
  if (statuses.has('ok') && !isInterrupted) return 'success';
  return statuses.has('stopped') || isInterrupted ? 'stopped' : 'infeasible';
}

/** The options that all runs share, bar files and defaults. */
function settingLines(declared: Declarations, options: Readonly<Record<string, unknown>>): Line[] {
  return Object.entries(options)
    .filter(
      ([name, value]) =>
        name in declared &&
        (value ?? declared[name].default) !== declared[name].default &&
        name !== 'solver' &&
        !INPUT_FILES.some((file) => file === name),
    )
    .map(([name, value]) => [
      flagOf(name),
      [value]
        .flat()
        .map((it) => (typeof it === 'string' ? it : JSON.stringify(it)))
        .join(', '),
    ]);
}
