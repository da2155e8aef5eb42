#!/usr/bin/env node
import { InputError, requireInteger } from '@core/runtime';
import { Command } from 'commander';
import { benchmarkBalanceScale, type ScaleOptions } from './balance-scale';
import {
  benchmarkBalancePaper,
  benchmarkBalanceSpeedup,
  benchmarkBalanceStrict,
} from './balance-tables';
import { benchmarkCommunity } from './community';
import { benchmarkKnownOptima, benchmarkSitingScale } from './siting';
import { benchmarkContinuous } from './continuous';
import { benchmarkLottery } from './lottery';
import { benchmarkNetlib } from './netlib';
import { benchmarkPairwiseCenter } from './pairwise-center';
import { benchmarkPairwiseAdult, benchmarkPairwiseSpeedup } from './pairwise-speed';
import { benchmarkPairwiseTables } from './pairwise-tables';

const NETLIB_SECONDS = 15;

const program = new Command('fairclust-bench').description(
  'Benchmarks on public or generated data. Each exits with 1 if an answer is wrong or a check fails.',
);

function benchmark(name: string, about: string, run: (data: string) => Promise<boolean>): void {
  program
    .command(name)
    .description(about)
    .requiredOption('--data <folder>', 'the folder of data sets that docs/benchmarks.md describes')
    .action(async ({ data }: { data: string }) => {
      if (!(await run(data))) process.exitCode = 1;
    });
}

benchmark('netlib', 'every solver on the Netlib LPs', (data) =>
  benchmarkNetlib(data, NETLIB_SECONDS),
);
benchmark('optima', 'plain clustering on the OR-Library and TSPLIB', benchmarkKnownOptima);
benchmark('pairwise-center', 'Tables 5 and 6 of Brubach et al. 2021', benchmarkPairwiseCenter);
benchmark('pairwise-tables', 'Tables 1 to 4 of Brubach et al. 2021', benchmarkPairwiseTables);
benchmark('pairwise-speedup', 'the structured solver against HiGHS', benchmarkPairwiseSpeedup);
benchmark('pairwise-adult', 'all of Adult, in both modes', benchmarkPairwiseAdult);
benchmark('community', 'Figures 2 to 4 of Brubach et al. 2020', benchmarkCommunity);
benchmark('lottery', 'explicit lotteries against their LP bounds', benchmarkLottery);
benchmark('continuous', 'the proven ratio of all five continuous problems', benchmarkContinuous);
benchmark('balance-paper', 'Figures 2 and 3 of Esmaeili et al. 2020', benchmarkBalancePaper);
benchmark(
  'balance-strict',
  'the default mode, with free and fixed centers',
  benchmarkBalanceStrict,
);
benchmark('balance-speedup', 'the price decomposition against HiGHS', benchmarkBalanceSpeedup);

const rowCount = (text: string): number =>
  requireInteger('A row count', Number(text), { min: 100 });
program
  .command('balance-scale')
  .description('the command line on large generated files')
  .option(
    '--rows <count>',
    'of the smaller file; the larger has ten times as many',
    rowCount,
    250_000,
  )
  .option('--census-rows <count>', 'of the stand-in for Census 1990', rowCount, 100_000)
  .action(async (options: ScaleOptions) => {
    if (!(await benchmarkBalanceScale(options))) process.exitCode = 1;
  });

program
  .command('siting-scale')
  .description('cluster, must-link and community on a large generated file')
  .option('--rows <count>', 'of the file', rowCount, 100_000)
  .action(async ({ rows }: { rows: number }) => {
    if (!(await benchmarkSitingScale(rows))) process.exitCode = 1;
  });

await program.parseAsync().catch((error: unknown) => {
  if (!(error instanceof InputError)) throw error;
  program.error(error.message, { exitCode: 2 });
});
