import { EXIT } from './exit-codes';

/** npm passes a Ctrl-C on to a process that has had it from the terminal already. */
const ECHO_MS = 500;

/** Runs `work` with a signal that the first Ctrl-C aborts. The second ends the process. */
export async function withInterrupt<Value>(
  work: (signal: AbortSignal) => Promise<Value>,
): Promise<Value> {
  const controller = new AbortController();
  let first: number | undefined;
  const onInterrupt = (): void => {
    first ??= performance.now();
    if (performance.now() - first > ECHO_MS) process.exit(EXIT.interrupted);
    controller.abort();
  };
  process.on('SIGINT', onInterrupt);
  try {
    return await work(controller.signal);
  } finally {
    process.off('SIGINT', onInterrupt);
  }
}
