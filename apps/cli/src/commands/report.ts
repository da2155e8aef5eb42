import { format, parse } from 'node:path';
import { OptionError } from '@core/runtime';
import { checkOutputs, type StoredResult, writeOutputs } from '@io/data';
import type { Notice, Report } from '@io/report';
import type { Command } from 'commander';
import { EXIT, MismatchError } from '../exit-codes';
import { headingOf, reportOf } from '../report/content';
import { reportOutput } from '../report/output';
import { fileName, withoutFolders } from '../report/words';
import { type InputPaths, locateInputs, movedFileOptions, namedInputs } from '../stored/files';
import { differenceText, trustedIn } from '../stored/findings';
import { loadResult, reopen, verifyReopened } from '../stored/reopen';
import { print, tell } from '../terminal';

interface Flags extends InputPaths {
  readonly out?: string;
}

interface Page {
  readonly report: Report;
  /** Why the result does not verify; empty if it does. */
  readonly faults: readonly string[];
}

const EXAMPLES = `
The result is verified first. If that fails, the page says so and the exit code is 5.

Examples:
  fairclust report result.json
  fairclust report result.json --out page.html --points archive/people.csv`;

export function addTo(program: Command): void {
  const command = program
    .command('report')
    .description('Show a result as one HTML page that works offline')
    .argument('<result>', 'a file that --out wrote')
    .option('--out <file>', 'the page (default: beside the result, ending in .html)')
    .addHelpText('after', EXAMPLES)
    .action(report);
  for (const option of movedFileOptions()) command.addOption(option);
}

async function report(path: string, flags: Flags): Promise<void> {
  const out = flags.out ?? besideResult(path);
  const stored = await loadResult(path);
  const paths = await locateInputs(path, stored, flags);
  await checkOutputs([out], [path, ...namedInputs(path, stored), ...Object.values(paths)]);
  const page = await verifiedPage(path, stored, paths).catch((error: unknown) => {
    if (!(error instanceof MismatchError)) throw error;
    return refusalPage(path, stored, paths, error);
  });
  await writeOutputs([await reportOutput(out, page.report)]);
  process.exitCode = page.faults.length > 0 ? EXIT.checkFails : EXIT.success;
  page.faults.forEach((fault) => tell(`error: not verified. ${fault}`));
  await print([`Wrote ${out}\n`]);
}

function besideResult(path: string): string {
  if (path === '-' || path.startsWith('/dev/'))
    throw new OptionError('out', 'is needed to name the page, since the result comes from a pipe.');
  return format({ ...parse(path), base: undefined, ext: '.html' });
}

async function verifiedPage(path: string, stored: StoredResult, paths: InputPaths): Promise<Page> {
  const reopened = await reopen(stored, paths);
  const { answer, differences, cause } = await verifyReopened(reopened);
  const report = reportOf({ ...stored, inputs: reopened.inputs, answer });
  const faults = [...(cause ? [cause] : []), ...differences.map(differenceText)];
  if (answer.result.checks.some(({ holds }) => !holds)) faults.push('A promise fails.');
  const notices =
    faults.length > 0
      ? [
          notVerified(
            'The figures below are recomputed from the input where that is possible.',
            faults,
          ),
        ]
      : [];
  const trusted = trustedIn(stored)
    .map(([, text]) => text)
    .join('; ');
  const facts = [
    ...(report.facts ?? []),
    [
      'Result',
      `${fileName(path)}, ${faults.length > 0 ? 'not verified' : 'verified against its input'}`,
    ] as const,
    ...(trusted ? [['Taken on trust', trusted] as const] : []),
  ];
  return { report: { ...report, notices: [...notices, ...(report.notices ?? [])], facts }, faults };
}

/** With a changed input, or a result that is no answer to it, no figure can be shown. */
function refusalPage(
  path: string,
  { command }: StoredResult,
  paths: InputPaths,
  { message }: MismatchError,
): Page {
  const notice = notVerified('It does not fit its input files, so none of its figures is shown.', [
    withoutFolders(message, Object.values(paths)),
  ]);
  return { report: { ...headingOf(command, path), notices: [notice] }, faults: [message] };
}

function notVerified(text: string, details: readonly string[]): Notice {
  return { heading: 'This result does not verify', text: `Do not rely on it. ${text}`, details };
}
