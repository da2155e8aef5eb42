// A job as a command: flags in, and text and an exit code out.
import { flagOf, type Host, type Job, type Option as Declaration } from '@fairclust/jobs';
import { type Command, Option } from 'commander';
import { EXIT } from './exit-codes';
import { interruptSignal } from './interrupt';
import { node } from './platform';
import { withProgress } from './progress';
import { print, tell, warn } from './terminal';

const terminal: Host = { ...node, warn, tell, watch: withProgress, signal: interruptSignal };

/** Only the one that the first word asks for, if it does: loading them all takes longer than a small run. */
export async function addCommands(
  program: Command,
  loaders: Readonly<Record<string, () => Promise<Job>>>,
  [asked, ...rest]: readonly string[],
): Promise<void> {
  const names = Object.hasOwn(loaders, asked) ? [asked] : Object.keys(loaders);
  const jobs = await Promise.all(names.map((name) => loaders[name]()));
  for (const [at, job] of jobs.entries()) {
    const command = program
      .command(names[at])
      .description(job.summary)
      .addHelpText('after', job.notes);
    if (job.nested) await addCommands(command, job.nested, rest);
    else addFlags(command, job);
  }
}

function addFlags(command: Command, job: Job): void {
  for (const [input, help] of Object.entries(job.inputs)) command.argument(input, help);
  const groups = Object.entries(job.groups ?? { Options: job.options });
  for (const [heading, declarations] of groups) {
    for (const [option, declaration] of Object.entries(declarations))
      command.addOption(flagFor(option, declaration).helpGroup(`${heading}:`));
  }
  if (job.json)
    command.addOption(new Option('--json', job.json).helpGroup(`${groups.at(-1)?.[0]}:`));
  command.action(() => runJob(job, command.args, command.opts()));
}

function flagFor(name: string, declaration: Declaration): Option {
  const { placeholder, help, choices } = declaration;
  const flag = new Option(flagOf(name) + (placeholder ? ` <${placeholder}>` : ''), help);
  if (choices) flag.choices(choices);
  if (declaration.fromText)
    flag.argParser((text, earlier) => declaration.fromText?.(name, text, earlier));
  return declaration.default === undefined ? flag : flag.default(declaration.default);
}

async function runJob(
  job: Job,
  inputs: readonly string[],
  { json, ...flags }: Readonly<Record<string, unknown>>,
): Promise<void> {
  // Only a run that names a work folder can mean the queue of the environment.
  const queue = flags.workDir !== undefined && process.env.FAIRCLUST_QUEUE;
  const options = { ...(queue && { queue }), ...flags, ...job.flagDefaults?.(inputs, flags) };
  const done = await job.run(inputs, options, terminal);
  process.exitCode = EXIT[done.verdict];
  await print(json && done.json ? done.json() : done.text());
  done.remarks?.(json === true).forEach(tell);
  done.warnings?.forEach(warn);
  if (done.failure) throw done.failure;
}
