import { InputError, OptionError } from '@core/runtime';
import type { Done } from '../../contracts/job';
import { defineJob } from '../../options/check';
import { meetingOf, QUEUE } from '../../options/passes';
import { SOLVING } from '../../options/shared';
import { counted } from '../../text/format';

const NOTES = `
It runs until it is interrupted, and then ends the job in hand. It runs only passes over shards and the
points of sweeps, reads and writes only under --work-dir, and refuses the jobs of another version.

Examples:
  fairclust worker --queue redis://host:6379 --work-dir /mnt/shared/work
  FAIRCLUST_QUEUE=rediss://:password@host:6380 fairclust worker --work-dir /mnt/shared/work`;

export const job = defineJob('worker', {
  summary: 'Do the work of runs with --queue, on this machine',
  notes: NOTES,
  inputs: {},
  options: {
    queue: { ...QUEUE.queue, help: 'the Redis to take jobs from (default: FAIRCLUST_QUEUE)' },
    workDir: { ...QUEUE.workDir, help: "the runs' --work-dir, as this machine sees it" },
    threads: SOLVING.threads,
  },
  async run(_inputs, options, host): Promise<Done<{ jobs: number }>> {
    const meeting = meetingOf(options);
    if (!meeting)
      throw new OptionError('queue', 'is missing. Give it and --work-dir, as the runs have them.');
    if (!host.work) throw new InputError('A worker needs Node.');
    const jobs = await host.work({
      ...meeting,
      threads: options.threads,
      signal: host.signal() ?? new AbortController().signal,
      tell: host.tell ?? ((message) => host.warn(message)),
    });
    return {
      verdict: 'success',
      value: () => ({ jobs }),
      text: () => [`Did ${counted(jobs, 'job')}.\n`],
    };
  },
});
