// The jobs' declarations as data, from which the page makes its forms.
import { type Job, JOBS, type Option } from '@fairclust/jobs';
import { READING } from '@fairclust/jobs/overview';
import type { Catalogue, Declarations } from '../plan/protocol';
import { QUESTIONS } from '../plan/questions';
import { OUTPUTS } from '../plan/request';

/** A page has one solver, one thread and no work folder, and it names the outputs itself. */
const LEFT_OUT = [
  ...['solver', 'threads', 'memory', 'workDir', 'queue'],
  ...Object.keys(OUTPUTS),
  ...Object.keys(READING),
];

export async function catalogue(): Promise<Catalogue> {
  const commands = Object.values(QUESTIONS).map(async ({ command }) => {
    const { groups = {} }: Job = (await JOBS[command]()).job;
    const offered = Object.entries(groups).map(([heading, own]) => [heading, plain(own, LEFT_OUT)]);
    return [command, Object.fromEntries(offered)] as const;
  });
  return {
    reading: plain(READING, []),
    commands: Object.fromEntries(await Promise.all(commands)) as Catalogue['commands'],
  };
}

/** JSON drops the functions, which cannot leave a worker. */
function plain(options: Readonly<Record<string, Option>>, without: string[]): Declarations {
  const kept = Object.entries(options).filter(([name]) => !without.includes(name));
  return JSON.parse(JSON.stringify(Object.fromEntries(kept))) as Declarations;
}
