import { parentPort } from 'node:worker_threads';
import { CENTER_PASSES } from '@core/centers';
import { METRIC_PASSES } from '@core/metric';
import type { RowPass } from '@core/runtime';
import { type Job, type Reply, takeShards } from './job';

type Passes = readonly RowPass<never, unknown>[];

/** The passes that a worker can run, by the start of their names. Any other stays on the calling thread. */
const FAMILIES: readonly (readonly [RegExp, () => Promise<Passes>])[] = [
  [/^table-/, async () => (await import('@io/data/portable')).TABLE_PASSES],
  [/^shard-/, async () => (await import('@io/shards')).SHARD_PASSES],
  [/^(?:balance|held)-/, async () => (await import('@problems/probabilistic-fair')).BALANCE_PASSES],
];

/** A family is loaded when it is first needed, so that a thread starts sooner. */
async function passNamed(name: string): Promise<Passes[number] | undefined> {
  const passes = (await FAMILIES.find(([start]) => start.test(name))?.[1]()) ?? [
    ...METRIC_PASSES,
    ...CENTER_PASSES,
  ];
  return passes.find((pass) => pass.name === name);
}

const reply = (message: Reply): void => parentPort?.postMessage(message);

parentPort?.on('message', (job: Job) => {
  passNamed(job.pass)
    .then((pass) => (pass ? takeShards(pass, job) : []))
    .then(
      (done) => done.length > 0 && reply({ id: job.id, done }),
      (error: unknown) => reply({ id: job.id, error }),
    );
});
reply('ready');
