import { parentPort } from 'node:worker_threads';
import { CENTER_PASSES } from '@core/centers';
import { METRIC_PASSES } from '@core/metric';
import type { RowPass } from '@core/runtime';
import { BALANCE_PASSES } from '@problems/probabilistic-fair';
import { type Job, type Reply, takeShards } from './job';

/** The passes that a worker can run. Any other stays on the calling thread. */
const PASSES: readonly RowPass<never, unknown>[] = [
  ...METRIC_PASSES,
  ...CENTER_PASSES,
  ...BALANCE_PASSES,
];

const reply = (message: Reply): void => parentPort?.postMessage(message);

parentPort?.on('message', (job: Job) => {
  const pass = PASSES.find(({ name }) => name === job.pass);
  if (!pass) return;
  takeShards(pass, job).then(
    (done) => done.length > 0 && reply({ id: job.id, done }),
    (error: unknown) => reply({ id: job.id, error }),
  );
});
reply('ready');
