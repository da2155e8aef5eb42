// Orders for the worker. Each gets a worker of its own, so that ending one disturbs no other.
import type { Progress } from '@core/runtime';
import { useCallback, useEffect, useRef, useState } from 'preact/hooks';
import { confined } from '../plan/confined';
import type { Order, Orders, Problem, Reply } from '../plan/protocol';

const WORKER = confined(new URL('job-worker.js', import.meta.url));
const UNLOADED = 'A part of the page could not be loaded. Check that its server is still running.';

export interface Ended<Value> {
  readonly value?: Value;
  readonly problem?: Problem;
}

interface Sent<Value> {
  readonly ended: Promise<Ended<Value>>;
  /** Asks for the best answer so far. */
  stop(): void;
  /** Ends the worker with no answer. */
  cancel(): void;
}

export function send<Name extends keyof Orders>(
  name: Name,
  given: Parameters<Orders[Name]>,
  onProgress?: (progress: Progress) => void,
): Sent<ReturnType<Orders[Name]>> {
  type Value = ReturnType<Orders[Name]>;
  const worker = new Worker(WORKER, { type: 'module' });
  const ended = new Promise<Ended<Value>>((resolve) => {
    worker.onmessage = ({ data }: MessageEvent<Reply>) =>
      'progress' in data ? onProgress?.(data.progress) : resolve(data as Ended<Value>);
    worker.onerror = ({ message }) =>
      resolve({ problem: { kind: 'fault', message: message ?? UNLOADED } });
  });
  worker.postMessage({ name, given });
  return {
    ended: ended.finally(() => worker.terminate()),
    stop: () => worker.postMessage({ name: 'stop' } satisfies Order),
    cancel() {
      worker.onmessage = null;
      worker.terminate();
    },
  };
}

interface State<Name extends keyof Orders> extends Ended<ReturnType<Orders[Name]>> {
  readonly given?: Parameters<Orders[Name]>;
  readonly isBusy?: boolean;
  readonly startedAt?: number;
  readonly isStopping?: boolean;
  readonly progress?: Progress;
}

export interface Errand<Name extends keyof Orders> extends State<Name> {
  /** Takes the place of any earlier one. */
  readonly start: (...given: Parameters<Orders[Name]>) => void;
  readonly stop: () => void;
  readonly reset: () => void;
}

/** The latest order of one kind, as a component's state. */
export function useErrand<Name extends keyof Orders>(name: Name): Errand<Name> {
  const [state, setState] = useState<State<Name>>({});
  const sent = useRef<Sent<ReturnType<Orders[Name]>> | undefined>(undefined);
  const reset = useCallback(() => {
    sent.current?.cancel();
    setState({});
  }, []);
  useEffect(() => () => sent.current?.cancel(), []);
  return {
    ...state,
    reset,
    start(...given) {
      sent.current?.cancel();
      setState({ given, isBusy: true, startedAt: performance.now() });
      sent.current = send(name, given, (progress) => setState((now) => ({ ...now, progress })));
      void sent.current.ended.then((ended) => setState({ given, ...ended }));
    },
    stop() {
      sent.current?.stop();
      setState((now) => ({ ...now, isStopping: true }));
    },
  };
}
