import { EXIT } from './exit-codes';

/** npm passes a Ctrl-C on to a process that has had it from the terminal already. */
const ECHO_MS = 500;

/** From this call on, the first Ctrl-C aborts the signal. The second ends the process. */
export function interruptSignal(): AbortSignal {
  const controller = new AbortController();
  let first: number | undefined;
  process.on('SIGINT', () => {
    first ??= performance.now();
    if (performance.now() - first > ECHO_MS) process.exit(EXIT.interrupted);
    controller.abort();
  });
  return controller.signal;
}
