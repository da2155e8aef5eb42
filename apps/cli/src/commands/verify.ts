import type { Command } from 'commander';
import { EXIT } from '../exit-codes';
import { aligned, decimal, type Line } from '../format';
import { inputLines } from '../input-summary';
import { type InputPaths, locateInputs, movedFileOptions } from '../stored/files';
import { differenceText, premiseOf, trustedIn } from '../stored/findings';
import { loadResult, reopen, verifyReopened } from '../stored/reopen';
import { checksText } from '../summary';
import { print } from '../terminal';

interface Flags extends InputPaths {
  readonly json?: boolean;
}

const EXAMPLES = `
No solver runs. The exit code is 5 if a figure differs, a check fails or an input file has changed.
Lower bounds and other figures that take a search are listed as taken on trust.

Examples:
  fairclust verify result.json
  fairclust verify result.json --points archive/people.csv`;

export function addTo(program: Command): void {
  const command = program
    .command('verify')
    .description('Recompute the cost and every check of a result from its input files')
    .argument('<result>', 'a file that --out wrote')
    .option('--json', 'print the findings as JSON')
    .addHelpText('after', EXAMPLES)
    .action(verify);
  for (const option of movedFileOptions()) command.addOption(option);
}

async function verify(path: string, flags: Flags): Promise<void> {
  const stored = await loadResult(path);
  const paths = await locateInputs(path, stored, flags);
  const reopened = await reopen(stored, paths);
  const { answer, differences, cause } = await verifyReopened(reopened);
  const { cost, checks } = answer.result;
  const verified = differences.length === 0 && checks.every(({ holds }) => holds);
  const trusted = trustedIn(stored);
  process.exitCode = verified ? EXIT.success : EXIT.checkFails;
  if (flags.json) {
    const findings = {
      verified,
      cost,
      checks: checks.map((check) => ({ ...check, restsOn: premiseOf(stored, check)?.field })),
      differences,
      cause,
      trusted: trusted.map(([field]) => field),
    };
    return print([`${JSON.stringify(findings, null, 2)}\n`]);
  }
  const facts: Line[] = [
    ['Result', `${path} (${stored.command})`],
    ['Unchanged', Object.values(paths).join(', ')],
    ...inputLines(reopened.inputs),
    ['Cost', `${decimal(cost)}, recomputed`],
    ...trusted.map(([, text], at): Line => [at === 0 ? 'Taken on trust' : '', text]),
  ];
  const verdict = verified
    ? `Verified: the input gives the stored cost, labels and checks.${trusted.length > 0 ? ' What is taken on trust is possible, but was not recomputed.' : ''}\n`
    : `NOT VERIFIED: ${differences.length > 0 ? 'the input does not bear the result out.' : 'a check fails.'}\n`;
  const details = differences.map((difference) => `  ${differenceText(difference)}\n`);
  return print([
    aligned(facts),
    '\n',
    checksText(answer.result, answer),
    '\n',
    verdict,
    cause === undefined ? '' : `  ${cause}\n`,
    ...details,
  ]);
}
