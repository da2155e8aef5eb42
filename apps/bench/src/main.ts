#!/usr/bin/env node
import { InputError, requireInteger, requireNumber } from '@core/runtime';
import { Command, Option } from 'commander';
import { benchmarkCensus } from './balance-census';
import { benchmarkBalancePaper, benchmarkBalanceStrict } from './balance-tables';
import { benchmarkBounds } from './bounds';
import { benchmarkCommunity } from './community';
import { benchmarkContinuous } from './continuous';
import { benchmarkKnownValues } from './known';
import { benchmarkLarge, LARGE_NAMES } from './large/large';
import { benchmarkLottery } from './lottery';
import { benchmarkPairwiseAdult } from './pairwise-adult';
import { benchmarkPairwiseCenter } from './pairwise-center';
import { benchmarkPairwiseTables } from './pairwise-tables';
import { compareCategories } from './peers/categories';
import { compareKMeans } from './peers/k-means';
import { compareLps } from './peers/lps';
import { compareMips } from './peers/mips';
import { benchmarkScaling, SCALING_NAMES } from './scaling';
import { benchmarkKnownOptima } from './siting';
import { compareSolvers, FAMILY_NAMES } from './solvers/compare';
import { SOLVER_NAMES } from './solvers/load';
import { serveTrials } from './solvers/queue';
import { benchmarkSweep } from './sweep';

type Parts = Readonly<Record<string, (data: string) => Promise<boolean>>>;

const DATA = [
  '--data <folder>',
  'the folder of data sets that docs/benchmarks.md describes',
] as const;

const QUEUE = [
  '--queue <url>',
  'the Redis that hands out the trials (default with --work-dir: FAIRCLUST_QUEUE)',
] as const;
const WORK_DIR = ['--work-dir <folder>', 'a folder that every worker sees'] as const;

const program = new Command('fairclust-bench').description(
  'Benchmarks on public or generated data. Each exits with 1 if an answer is wrong or a check fails.',
);

const judged =
  <Options>(run: (options: Options) => Promise<boolean>) =>
  async (options: Options): Promise<void> => {
    if (!(await run(options))) process.exitCode = 1;
  };
const only = (names: readonly string[]): Option =>
  new Option('--only <parts...>', 'run only these').choices(names);
const whole = (name: string, min: number) => (text: string) =>
  requireInteger(name, Number(text), { min });

function suite(name: string, about: string, parts: Parts): void {
  const run = async ({
    data,
    only: chosen = Object.keys(parts),
  }: {
    data: string;
    only?: string[];
  }): Promise<boolean> => {
    let passed = true;
    for (const part of chosen) passed = (await parts[part](data)) && passed;
    return passed;
  };
  program
    .command(name)
    .description(about)
    .requiredOption(...DATA)
    .addOption(only(Object.keys(parts)))
    .action(judged(run));
}

program
  .command('solvers')
  .description('every problem family and Netlib, on each solver, over growing sizes')
  .option(DATA[0], `${DATA[1]}; without it, Netlib is left out`)
  .option('--families <names...>', `among ${FAMILY_NAMES.join(', ')} (default: all)`)
  .option(
    '--solvers <names...>',
    `among ${SOLVER_NAMES.join(', ')} (default: all that are installed)`,
  )
  .option(
    '--adapter <modules...>',
    'more solvers: each exports one, or a function that makes one, as its default',
  )
  .option('--mps <files...>', 'more LPs or MIPs')
  .option('--points <file>', 'a table whose first rows are used in place of generated ones')
  .option('--features <columns...>', 'its features (default: every numeric column)')
  .option('--group <column>', 'its groups, for balance', 'group')
  .option('--sizes <rows...>', "in place of each family's own", (text, sizes: number[] = []) => [
    ...sizes,
    whole('--sizes', 10)(text),
  ])
  .option(
    '--repeats <count>',
    'timed runs, after the one that is verified',
    whole('--repeats', 1),
    3,
  )
  .option('--time-limit <seconds>', 'for each solve', whole('--time-limit', 1), 15)
  .option('--memory <megabytes>', 'for each process', whole('--memory', 1), 4096)
  .option('--quick', 'check the answers at the smallest size, and time nothing')
  .option('--json <file>', 'write every row and disagreement')
  .option('--plots <file>', 'write an HTML page of plots')
  .option(...QUEUE)
  .option(...WORK_DIR)
  .action(judged(compareSolvers));

program
  .command('worker')
  .description('run the trials of solvers --queue on this machine')
  .option(...QUEUE)
  .option(...WORK_DIR)
  .action(judged(serveTrials));

suite('papers', "the papers' experiments, beside the published figures", {
  'pairwise-means': benchmarkPairwiseTables,
  'pairwise-center': benchmarkPairwiseCenter,
  community: benchmarkCommunity,
  balance: benchmarkBalancePaper,
  census: benchmarkCensus,
});
suite('peers', 'against native HiGHS, scikit-learn and ml-kmeans', {
  lps: compareLps,
  mips: compareMips,
  'k-means': compareKMeans,
  categories: compareCategories,
});
suite('quality', 'the default modes, against published optima and proven bounds', {
  optima: benchmarkKnownOptima,
  known: benchmarkKnownValues,
  bounds: benchmarkBounds,
  pairwise: benchmarkPairwiseAdult,
  balance: benchmarkBalanceStrict,
  lottery: benchmarkLottery,
  continuous: benchmarkContinuous,
  sweep: benchmarkSweep,
});

function generated(
  name: string,
  about: string,
  parts: readonly string[],
  run: (options: { only?: string[]; factor: number }) => Promise<boolean>,
): void {
  program
    .command(name)
    .description(about)
    .addOption(only(parts))
    .option(
      '--factor <number>',
      'on every size',
      (text) => requireNumber('--factor', Number(text), { min: 0 }),
      1,
    )
    .action(judged(run));
}

generated(
  'scaling',
  'each command at one size and at ten times that, on generated files',
  SCALING_NAMES,
  benchmarkScaling,
);
generated('large', 'ten and a hundred million generated rows', LARGE_NAMES, benchmarkLarge);

await program.parseAsync().catch((error: unknown) => {
  if (!(error instanceof InputError)) throw error;
  program.error(error.message, { exitCode: 2 });
});
