#!/usr/bin/env node
import { harmless, isJobName, JOBS } from '@fairclust/jobs';
import { Command } from 'commander';
import { version } from '../package.json';
import { addCommand } from './command';
import { EXIT_CODE_HELP, reportFailure } from './exit-codes';
import { tolerateClosedPipes } from './terminal';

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
  fairclust lp model.mps --solver highs,jslp
  fairclust solvers

${EXIT_CODE_HELP}`,
  );

// Loading them all takes longer than a small run does.
const asked = process.argv[2];
const needsAll = !isJobName(asked) && asked !== '--version' && asked !== '-V';
const needed = Object.entries(JOBS).filter(([name]) => name === asked || needsAll);
const loaded = await Promise.all(needed.map(([, load]) => load()));
needed.forEach(([name], at) => addCommand(program, name, loaded[at].job));

tolerateClosedPipes();
// The process ends by itself, since process.exit() would cut short what a pipe has yet to take.
await program.parseAsync().catch((error: unknown) => (process.exitCode = reportFailure(error)));
