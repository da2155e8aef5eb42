import { OptionError } from '@core/runtime';
import type { Notice, Report } from '@io/report';
import type { Host } from '../../contracts/host';
import { type Done, MismatchError } from '../../contracts/job';
import { checkFiles } from '../../instance/reader';
import { defineJob } from '../../options/check';
import { outputPath } from '../../options/kinds';
import type { Tables } from '../../options/reading';
import { headingOf, pageOf, reportOf } from '../../page/content';
import {
  filesOf,
  type Loaded,
  loadResult,
  locateInputs,
  MOVED,
  RESULT_INPUT,
} from '../../reopen/locate';
import { recompute } from '../../reopen/recompute';
import { makerOf, reopen } from '../../reopen/reopen';
import { differenceText } from '../../reopen/trust';
import { fileName, withoutFolders } from '../../text/names';

interface Page {
  readonly report: Report;
  /** Why the result does not verify; empty if it does. */
  readonly faults: readonly string[];
}

const NOTES = `
The result is verified first. If that fails, the page says so and the exit code is 5.

Examples:
  fairclust report result.json
  fairclust report result.json --out page.html --points archive/people.csv`;

export const job = defineJob('report', {
  summary: 'Turn a saved result into one HTML page that works offline',
  notes: NOTES,
  inputs: RESULT_INPUT,
  options: {
    out: outputPath("the HTML file to write (default: the result's name, ending in .html)"),
    ...MOVED,
  },
  flagDefaults: ([path], { out }) => ({ out: out ?? besideResult(path) }),
  async run([result], { out, ...moved }, host): Promise<Done<string>> {
    const loaded = await loadResult(host, result);
    const tables = await locateInputs(host, loaded, moved);
    await checkFiles(host, filesOf(host, loaded, tables), [out]);
    const { report, faults } = await verifiedPage(host, loaded, tables).catch((error: unknown) => {
      if (!(error instanceof MismatchError)) throw error;
      return refusalPage(loaded, tables, error);
    });
    const html = await pageOf(report);
    if (out !== undefined) await host.files.write([{ path: out, pieces: [html] }]);
    return {
      verdict: faults.length > 0 ? 'checkFails' : 'success',
      value: () => html,
      text: () => [`Wrote ${out}\n`],
      remarks: () => faults.map((fault) => `error: not verified. ${fault}`),
    };
  },
});

function besideResult(path: string): string {
  if (path === '-' || path.startsWith('/dev/'))
    throw new OptionError('out', 'is needed to name the page, since the result comes from a pipe.');
  return `${path.replace(/(?<=[^\\/])\.[^.\\/]*$/, '')}.html`;
}

async function verifiedPage(host: Host, { stored, name }: Loaded, tables: Tables): Promise<Page> {
  const reopened = await reopen(host, stored, tables);
  const { answer, differences, cause, trusted } = await recompute(host, reopened);
  const { heading } = await makerOf(stored);
  const report = await reportOf({ ...stored, heading, inputs: reopened.inputs, answer });
  const faults = [...(cause ? [cause] : []), ...differences.map(differenceText)];
  // An audit that finds a broken rule is still a true one.
  if (stored.command !== 'audit' && answer.result.checks.some(({ holds }) => !holds))
    faults.push('A promise fails.');
  const notices =
    faults.length > 0
      ? [
          notVerified(
            'The figures below are recomputed from the input where that is possible.',
            faults,
          ),
        ]
      : [];
  const facts = [
    ...(report.facts ?? []),
    [
      'Result',
      `${fileName(name)}, ${faults.length > 0 ? 'not verified' : 'verified against its input'}`,
    ] as const,
    ...(trusted.length > 0
      ? [['Taken on trust', trusted.map(([, text]) => text).join('; ')] as const]
      : []),
  ];
  return { report: { ...report, notices: [...notices, ...(report.notices ?? [])], facts }, faults };
}

/** With a changed input, or a result that is no answer to it, no figure can be shown. */
async function refusalPage(
  { stored, name }: Loaded,
  tables: Tables,
  { message }: MismatchError,
): Promise<Page> {
  const paths = Object.values(tables).filter((table) => typeof table === 'string');
  const notice = notVerified('It does not fit its input files, so none of its figures is shown.', [
    withoutFolders(message, paths),
  ]);
  const { heading } = await makerOf(stored);
  return { report: { ...headingOf(heading, name), notices: [notice] }, faults: [message] };
}

function notVerified(text: string, details: readonly string[]): Notice {
  return { heading: 'This result does not verify', text: `Do not rely on it. ${text}`, details };
}
