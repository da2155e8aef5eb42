#!/usr/bin/env node
import { InputError } from '@core/runtime';
import { Command } from 'commander';
import { benchmarkNetlib } from './netlib';
import { benchmarkPairwiseAdult, benchmarkPairwiseSpeedup } from './pairwise-speed';
import { benchmarkPairwiseTables } from './pairwise-tables';

const NETLIB_SECONDS = 15;

const program = new Command('fairclust-bench').description(
  'Benchmarks on public data. Each exits with 1 if an answer is wrong or a check fails.',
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
benchmark('pairwise-tables', 'Tables 1 to 4 of Brubach et al. 2021', benchmarkPairwiseTables);
benchmark('pairwise-speedup', 'the structured solver against HiGHS', benchmarkPairwiseSpeedup);
benchmark('pairwise-adult', 'all of Adult, in both modes', benchmarkPairwiseAdult);

await program.parseAsync().catch((error: unknown) => {
  if (!(error instanceof InputError)) throw error;
  program.error(error.message, { exitCode: 2 });
});
