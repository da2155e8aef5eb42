import { parentPort, Worker } from 'node:worker_threads';
import type { Backend } from '@core/lp-model';
import { Host } from './host';
import type { Engine } from './protocol';
import { orderHandler } from './serve';

export { type WorkerOptions, workerUrlIn } from './options';
export type { Engine, Task } from './protocol';

/**
 * A back end's `solve`, run by the module at `url`, which calls `serve`. The worker starts at the
 * first solve, is ended on a time limit or an abort, and never keeps an idle process alive.
 */
export function inWorker(url: URL): Backend['solve'] {
  return new Host((onReply) => {
    // Flags meant for the main program, such as --input-type, would stop a worker from starting.
    const worker = new Worker(url, { execArgv: [] });
    worker.on('message', onReply);
    worker.on('error', ({ code, message }: NodeJS.ErrnoException) => {
      if (code === 'ERR_WORKER_OUT_OF_MEMORY') onReply({ kind: 'crash', message });
      else onReply({ kind: 'cannot-load', message, isInputError: false });
    });
    worker.on('exit', (code) => onReply({ kind: 'crash', message: `it exited with code ${code}` }));
    return {
      send: (order) => worker.postMessage(order),
      setBusy: (busy) => (busy ? worker.ref() : worker.unref()),
      end: () => void worker.terminate(),
    };
  }).solve;
}

/** Makes the calling module a worker for `inWorker`. `load` is called once, at the first solve. */
export function serve(load: () => Promise<Engine>): void {
  const port = parentPort;
  if (!port) throw new Error('This module is the entry of a worker and cannot be imported.');
  port.on(
    'message',
    orderHandler(load, (reply) => port.postMessage(reply)),
  );
}
