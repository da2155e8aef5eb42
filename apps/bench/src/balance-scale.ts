import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type Audit, auditLabels, type Claims, confirms, isBalanced } from './balance-audit';
import { type AttributeColumns, readAttributes } from './balance-settings';
import { type CommandRun, inTemporaryFolder, runFairclust } from './command-line';
import { blobsCsv, CENSUS_PROBABILITIES, censusCsv } from './generate';
import { rounded } from './measure';

const GROWTH = 10;
const CENSUS_MODES = {
  default: [],
  'sampled-groups, paper': ['--algorithm', 'sampled-groups', '--guarantee', 'paper'],
};

export interface ScaleOptions {
  /** Of the smaller file of blobs. */
  readonly rows: number;
  readonly censusRows: number;
}

/** One run of the command line, and where it wrote its labels. */
interface Case extends CommandRun {
  readonly name: string;
  readonly labels: string;
}

/** The built command line from CSV to labels, on generated files in a temporary folder. */
export function benchmarkBalanceScale({ rows, censusRows }: ScaleOptions): Promise<boolean> {
  return inTemporaryFolder(async (folder) => {
    console.log('All of these data are generated, from a fixed seed.');
    // A child's peak memory starts at its parent's size, so all run before any labels are read.
    const blobs = [await runBlobs(folder, rows), await runBlobs(folder, GROWTH * rows)];
    const census = await runCensus(folder, censusRows);
    const unfinished = [...blobs, ...census].filter(({ labels }) => !existsSync(labels));
    for (const { name, exitCode } of unfinished)
      console.log(`${name}: no labels; exit code ${exitCode}.`);
    if (unfinished.length > 0) return false;
    return [await reportBlobs(blobs), await reportCensus(census)].every(Boolean);
  });
}

async function runBlobs(folder: string, rows: number): Promise<Case> {
  const [points, labels] = ['blobs', 'labels'].map((name) => join(folder, `${name}-${rows}.csv`));
  await writeFile(points, blobsCsv(rows));
  const run = runFairclust(['balance', points, '-k', '10', '--group', 'group', '--labels', labels]);
  return { ...run, name: `${rows.toLocaleString('en-US')} rows`, labels };
}

async function runCensus(folder: string, rows: number): Promise<Case[]> {
  const points = join(folder, 'census.csv');
  await writeFile(points, censusCsv(rows));
  const common = ['balance', points, '-k', '5', '--probability', CENSUS_PROBABILITIES.join()];
  return Object.entries(CENSUS_MODES).map(([name, mode], at) => {
    const labels = join(folder, `census-labels-${at}.csv`);
    const run = runFairclust([...common, ...mode, '--labels', labels, '--out', `${labels}.json`]);
    return { ...run, name, labels };
  });
}

async function reportBlobs(runs: readonly Case[]): Promise<boolean> {
  const table: Record<string, Row> = {};
  for (const run of runs) {
    const audit = await auditFile(run.labels, { group: ['group'] });
    table[run.name] = rowOf(run, audit, isBalanced(audit));
  }
  console.log('Generated blobs: 5 features, 5 groups, k = 10.');
  console.table(table);
  const ratio = rounded(runs[1].seconds / runs[0].seconds, 1);
  console.log(`${GROWTH} times the rows take ${ratio} times as long.`);
  return Object.values(table).every(({ verified }) => verified);
}

async function reportCensus(runs: readonly Case[]): Promise<boolean> {
  const table: Record<string, Row> = {};
  for (const run of runs) {
    const audit = await auditFile(run.labels, { probability: CENSUS_PROBABILITIES });
    const result = JSON.parse(await readFile(`${run.labels}.json`, 'utf8')) as StoredResult;
    const isRight = confirms(audit, { checks: result.checks, measures: result.balance.measures });
    table[run.name] = {
      ...rowOf(run, audit, isRight && (result.options.guarantee === 'paper' || isBalanced(audit))),
      '% of cluster size': rounded(100 * audit.shareOfSize, 3),
      'rooted price': rounded(Math.sqrt(result.cost / result.baselineCost), 4),
    };
  }
  const { rows, accuracy } = await classifierOf(runs[0].labels);
  console.log(
    `A generated stand-in for Census 1990: ${rows.toLocaleString('en-US')} rows, 66 features, ` +
      `7 uncertain groups, k = 5. The likeliest group is the true one in ${rounded(100 * accuracy, 1)}% of rows.`,
  );
  console.table(table);
  return Object.values(table).every(({ verified }) => verified);
}

interface StoredResult {
  readonly options: { readonly guarantee: string };
  readonly cost: number;
  readonly baselineCost: number;
  readonly checks: Claims['checks'];
  readonly balance: Pick<Claims, 'measures'>;
}

type Row = Record<string, number | boolean | null>;

function rowOf(run: Case, { violation, clusters }: Audit, isRight: boolean): Row {
  return {
    seconds: rounded(run.seconds, 1),
    'peak MB': run.peakMegabytes,
    'exit code': run.exitCode,
    verified: isRight && run.exitCode === 0,
    clusters,
    violation: rounded(violation, 6),
  };
}

async function auditFile(path: string, columns: AttributeColumns): Promise<Audit> {
  const { points, attributes } = await readAttributes(path, ['cluster'], columns);
  return auditLabels(points.values, attributes);
}

async function classifierOf(path: string): Promise<{ rows: number; accuracy: number }> {
  const { points } = await readAttributes(path, CENSUS_PROBABILITIES, { group: ['age'] });
  const { values, dimensions, count, groups } = points;
  const right = groups[0].codes.filter((code, row) => {
    const chances = values.subarray(row * dimensions, (row + 1) * dimensions);
    return CENSUS_PROBABILITIES[chances.indexOf(Math.max(...chances))] === groups[0].names[code];
  });
  return { rows: count, accuracy: right.length / count };
}
