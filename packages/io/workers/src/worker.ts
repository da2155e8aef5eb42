import { parentPort } from 'node:worker_threads';
import { type Job, type Reply, takeShards } from './job';
import { PASSES } from './passes';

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
