import {
  checkOutputs,
  labelPieces,
  MISSING_RULES,
  type Output,
  type Points,
  predictionPieces,
  writeOutputs,
} from '@io/data';
import { type Command, Option } from 'commander';
import { aligned, decimal, type Line, listed } from '../format';
import { choice, columnList } from '../option-kinds';
import { attributesOf, type Prediction, predictRows } from '../predict/rules';
import { loadNewRows, type RowFlags } from '../predict/rows';
import { labelsOutput } from '../outputs';
import { readOptions } from '../read-options';
import { namedInputs } from '../stored/files';
import { loadResult } from '../stored/reopen';
import { print, tell, warn } from '../terminal';
import { requireOnePipe } from '../usage';
import { rolesOf } from './balance-columns';

interface Flags extends RowFlags {
  readonly labels?: string;
  readonly out?: string;
  readonly json?: boolean;
}

const EXAMPLES = `
With no output option, the rows and their clusters go to standard output as CSV.

Examples:
  fairclust predict result.json newcomers.csv --labels clusters.csv
  fairclust predict depots.json --distances new-roads.csv`;

export function addTo(program: Command): void {
  const command = program
    .command('predict')
    .description('Give new rows their clusters from a stored result')
    .argument('<result>', 'a file that --out wrote')
    .argument('[points]', "the new rows, with the result's columns; optional with --distances")
    .addHelpText('after', EXAMPLES)
    .action(predict);
  const options = [
    new Option('--id <column>', "the ids (default: the result's id column, else the row number)"),
    choice('--missing <rule>', 'what to do with a row that lacks a value', MISSING_RULES).default(
      'error',
    ),
    new Option(
      '--distances <file>',
      'for a result with no features: from the new rows to its centers',
    ),
    columnList('--distance-columns <client,site,distance>', 'read --distances as a long table'),
    ...readOptions(),
    new Option('--labels <file>', 'write the rows with a cluster column, as CSV'),
    new Option(
      '--out <file>',
      'write the ids, labels and promises as JSON; a .csv name acts as --labels',
    ),
    new Option('--json', 'print that JSON'),
  ];
  for (const option of options) command.addOption(option);
}

async function predict(resultPath: string, path: string | undefined, flags: Flags): Promise<void> {
  const files = [resultPath, path, flags.distances].filter((file) => file !== undefined);
  const written = [flags.labels, flags.out].filter((file) => file !== undefined);
  requireOnePipe(files);
  const stored = await loadResult(resultPath);
  await checkOutputs(written, [...files, ...namedInputs(resultPath, stored)]);
  const rows = await loadNewRows(stored, path, flags, rolesOf(attributesOf(stored)));
  const prediction = predictRows(stored, rows);
  const { points } = rows;
  const { labels, figures, warnings = [] } = prediction;
  const outputs = written.map((file): Output =>
    file === flags.labels || /\.[ct]sv$/i.test(file)
      ? labelsOutput(file, points, labels, figures)
      : { path: file, pieces: predictionPieces(points, prediction) },
  );
  await writeOutputs(outputs);
  const summary = summaryOf(points, prediction, written);
  if (flags.json) await print(predictionPieces(points, prediction));
  else if (written.length > 0) await print([summary]);
  else {
    await print(labelPieces(points, labels, ',', figures));
    tell(summary.trimEnd());
  }
  warnings.forEach(warn);
}

function summaryOf(
  points: Points,
  { labels, rule, carried, lost }: Prediction,
  written: readonly string[],
): string {
  const sizes = new Map<number, number>();
  for (const label of labels) sizes.set(label, (sizes.get(label) ?? 0) + 1);
  const clusters = [...sizes]
    .sort(([one], [other]) => one - other)
    .map(([label, size]) => `${decimal(size)} in ${label < 0 ? 'no cluster' : `cluster ${label}`}`);
  const under = (label: string, texts: readonly string[]): Line[] =>
    texts.map((text, at) => [at === 0 ? label : '', text]);
  return aligned([
    ['Rows', `${decimal(points.count)}: ${listed(clusters)}`],
    ['Assigned by', rule],
    ...under('Carries over', carried),
    ...under('Does not carry over', lost),
    ...under('Wrote', written),
  ]);
}
