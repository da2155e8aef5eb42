#!/usr/bin/env node
import { harmless, type Job, JOBS } from '@fairclust/jobs';
import { Command } from 'commander';
import { version } from '../package.json';
import { addCommands } from './command';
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
  fairclust cover towns.csv --metric haversine --radius 30
  fairclust teams pupils.csv -k 5 --group sex --labels classes.csv
  fairclust audit people.csv --clusters segment --group sex
  fairclust sweep cluster people.csv --vary k=2:10
  fairclust verify result.json
  fairclust sample result.json --draws 10
  fairclust predict result.json newcomers.csv
  fairclust profile result.json
  fairclust report result.json
  fairclust worker --queue redis://host:6379 --work-dir shared
  fairclust lp model.mps --solver highs,jslp
  fairclust solvers

${EXIT_CODE_HELP}`,
  );

const words = process.argv.slice(2);
const loaders = Object.entries(JOBS).map(
  ([name, load]) => [name, async (): Promise<Job> => (await load()).job] as const,
);
if (words[0] !== '--version' && words[0] !== '-V')
  await addCommands(program, Object.fromEntries(loaders), words);

tolerateClosedPipes();
// The process ends by itself, since process.exit() would cut short what a pipe has yet to take.
await program.parseAsync().catch((error: unknown) => (process.exitCode = reportFailure(error)));
