// Runs a command line on the dropped files.
import { type Host, type Job, JOBS, type Pieces, type Watcher } from '@fairclust/jobs';
import { config } from 'zod/v4/core';
import type { Outcome, Request } from '../plan/protocol';
import { deskFor, optionsOf } from './host';

// Otherwise zod tries to compile code, which the content security policy forbids.
config({ jitless: true });

export async function run(
  { command, input, flags }: Request,
  dropped: readonly File[],
  watcher: Omit<Watcher, 'warn'>,
): Promise<Outcome> {
  const { host, warnings, written } = deskFor(dropped, watcher);
  const job: Job = (await JOBS[command]()).job;
  const options = optionsOf(job.options, flags);
  const done = await job.run([input], options, host);
  if (done.failure) throw done.failure;
  const files = flags.flatMap(([option, path = '']) => {
    const file = written.get(path);
    return file ? [[option, file] as const] : [];
  });
  const remarks = done.remarks?.(false) ?? [];
  return {
    verdict: done.verdict,
    summary: [await joined(done.text()), ...remarks].join('\n').trim(),
    warnings: [...warnings, ...(done.warnings ?? [])],
    files: {
      ...Object.fromEntries(files),
      ...(command === 'verify' && { report: await reportOn(input, options, host) }),
    },
  };
}

async function reportOn(result: string, tables: object, host: Host): Promise<File> {
  const { job } = await JOBS.report();
  // Its warnings are those that `verify` has given.
  const page = (await job.run([result], tables, { ...host, warn() {} })).value();
  return new File([page], `${result.replace(/^\.\/|\.json$/g, '')}.html`);
}

async function joined(pieces: Pieces): Promise<string> {
  let text = '';
  for await (const piece of pieces) text += piece;
  return text;
}
