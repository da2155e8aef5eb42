import { InputError, OptionError } from '@core/runtime';
import type { Done } from '../../contracts/job';
import { defineJob } from '../../options/check';
import { meetingOf, QUEUE } from '../../options/passes';
import { SOLVING } from '../../options/shared';
import { counted } from '../../text/format';

const NOTES = `
The worker runs until you interrupt it, and then finishes its current job. It takes only parts of large
runs and of sweeps, and only from the same version of fairclust. It reads and writes only under --work-dir.

Examples:
  fairclust worker --queue redis://host:6379 --work-dir /mnt/shared/work
  FAIRCLUST_QUEUE=rediss://:password@host:6380 fairclust worker --work-dir /mnt/shared/work`;

export const job = defineJob('worker', {
  summary: 'Let this machine help with large runs that were started with --queue',
  notes: NOTES,
  inputs: {},
  options: {
    queue: {
      ...QUEUE.queue,
      help: 'the address of the Redis server to take jobs from (default: the variable FAIRCLUST_QUEUE)',
    },
    workDir: {
      ...QUEUE.workDir,
      help: 'the work folder that the runs use, by its path on this machine',
    },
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
