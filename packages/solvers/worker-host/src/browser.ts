import type { Backend } from '@core/lp-model';
import { Host } from './host';
import type { Engine, Order, Reply } from './protocol';
import { orderHandler } from './serve';

export { type WorkerOptions, workerUrlIn } from './options';
export type { Engine, Task } from './protocol';

/** The little that is used of the Web Worker API, so that no package needs the DOM's types. */
interface Port<Incoming, Outgoing> {
  onmessage: (event: { data: Incoming }) => void;
  onerror: (event: { message?: string }) => void;
  postMessage(message: Outgoing): void;
}
declare const self: Port<Order, Reply>;
declare const Worker: new (
  url: URL,
  options: { type: 'module' },
) => Port<Reply, Order> & { terminate(): void };

/** A back end's `solve`, run in a Web Worker by the module at `url`, which calls `serve`. */
export function inWorker(url: URL): Backend['solve'] {
  return new Host((onReply) => {
    const worker = new Worker(url, { type: 'module' });
    worker.onmessage = ({ data }) => onReply(data);
    worker.onerror = ({ message = `${url.href} could not be loaded` }) =>
      onReply({ kind: 'cannot-load', message, isInputError: false });
    return {
      send: (order) => worker.postMessage(order),
      setBusy: () => undefined,
      end: () => worker.terminate(),
    };
  }).solve;
}

/** Makes the calling module a worker for `inWorker`. `load` is called once, at the first solve. */
export function serve(load: () => Promise<Engine>): void {
  const handle = orderHandler(load, (reply) => self.postMessage(reply));
  self.onmessage = ({ data }) => handle(data);
}
