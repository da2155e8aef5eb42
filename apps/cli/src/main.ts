#!/usr/bin/env node
import { Command } from 'commander';
import { version } from '../package.json';
import { EXIT_CODE_HELP, reportFailure } from './exit-codes';
import { harmless, tolerateClosedPipes } from './terminal';

const COMMANDS: Readonly<Record<string, () => Promise<{ addTo(program: Command): void }>>> = {
  cluster: () => import('./commands/cluster'),
  pairwise: () => import('./commands/pairwise'),
  'must-link': () => import('./commands/must-link'),
  community: () => import('./commands/community'),
  balance: () => import('./commands/balance'),
  lottery: () => import('./commands/lottery'),
  determinize: () => import('./commands/determinize'),
  continuous: () => import('./commands/continuous'),
  verify: () => import('./commands/verify'),
  sample: () => import('./commands/sample'),
  predict: () => import('./commands/predict'),
  report: () => import('./commands/report'),
  solvers: () => import('./commands/solvers'),
};

const program = new Command('fairclust')
  .description('Clustering with fairness promises that anyone can check.')
  .version(version)
  .exitOverride()
  .configureOutput({ outputError: (message, write) => write(harmless(message)) })
  .showHelpAfterError('Add --help to see the options.')
  .addHelpText(
    'after',
    `
Examples:
  fairclust cluster people.csv -k 4
  fairclust pairwise people.csv -k 4 --similarity local --labels clusters.csv
  fairclust must-link people.csv -k 4 --link household
  fairclust community people.csv -k 4 --psi 0.25
  fairclust balance people.csv -k 4 --group sex --out result.json
  fairclust lottery towns.csv -k 3 --labels service.csv
  fairclust determinize towns.csv -k 3 --alpha 2
  fairclust continuous people.csv -k 4 --fair-radius auto
  fairclust verify result.json
  fairclust sample result.json --draws 10
  fairclust predict result.json newcomers.csv
  fairclust report result.json
  fairclust solvers

${EXIT_CODE_HELP}`,
  );

// Loading them all takes longer than a small run does.
const asked = process.argv[2];
const needed = Object.hasOwn(COMMANDS, asked) ? [COMMANDS[asked]] : Object.values(COMMANDS);
for (const command of await Promise.all(needed.map((load) => load()))) command.addTo(program);

tolerateClosedPipes();
// The process ends by itself, since process.exit() would cut short what a pipe has yet to take.
await program.parseAsync().catch((error: unknown) => (process.exitCode = reportFailure(error)));
