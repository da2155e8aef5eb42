#!/usr/bin/env node
import { Command } from 'commander';
import { version } from '../package.json';
import { addBalance } from './commands/balance';
import { addCluster } from './commands/cluster';
import { addCommunity } from './commands/community';
import { addContinuous } from './commands/continuous';
import { addDeterminize } from './commands/determinize';
import { addLottery } from './commands/lottery';
import { addMustLink } from './commands/must-link';
import { addPairwise } from './commands/pairwise';
import { addPredict } from './commands/predict';
import { addReport } from './commands/report';
import { addSample } from './commands/sample';
import { addSolvers } from './commands/solvers';
import { addVerify } from './commands/verify';
import { EXIT_CODE_HELP, reportFailure } from './exit-codes';
import { harmless, tolerateClosedPipes } from './terminal';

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

addCluster(program);
addPairwise(program);
addMustLink(program);
addCommunity(program);
addBalance(program);
addLottery(program);
addDeterminize(program);
addContinuous(program);
addVerify(program);
addSample(program);
addPredict(program);
addReport(program);
addSolvers(program);

tolerateClosedPipes();
// The process ends by itself, since process.exit() would cut short what a pipe has yet to take.
await program.parseAsync().catch((error: unknown) => (process.exitCode = reportFailure(error)));
