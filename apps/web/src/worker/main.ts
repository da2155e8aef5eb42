// The worker's entry. It carries out one order, and the page then ends it, which frees its memory.
import { InfeasibleError, InputError, LimitError, OptionError } from '@core/runtime';
import { MismatchError, type Watcher } from '@fairclust/jobs';
import type { Order, Problem, Reply } from '../plan/protocol';

declare const self: {
  onmessage: (event: { data: Order }) => void;
  postMessage(reply: Reply): void;
};

const stopping = new AbortController();

const watcher: Omit<Watcher, 'warn'> = {
  watch: (step) => step((progress) => self.postMessage({ progress })),
  signal: () => stopping.signal,
};

self.onmessage = ({ data: order }) => {
  carryOut(order).then(
    (value) => order.name !== 'stop' && self.postMessage({ value }),
    (error: unknown) => self.postMessage({ problem: problemOf(error) }),
  );
};

async function carryOut(order: Order): Promise<unknown> {
  switch (order.name) {
    case 'stop':
      return stopping.abort();
    case 'catalogue':
      return (await import('./catalogue')).catalogue();
    case 'inspect':
      return (await import('./inspect')).inspect(...order.given, watcher);
    case 'sheets':
      return (await import('./inspect')).sheets(...order.given);
    case 'run':
      return (await import('./run')).run(...order.given, watcher);
  }
}

function problemOf(error: unknown): Problem {
  if (error instanceof OptionError)
    return { kind: 'input', option: error.option, message: error.problem };
  const message = error instanceof Error ? error.message : String(error);
  if (error instanceof InputError || error instanceof MismatchError)
    return { kind: 'input', message };
  if (error instanceof InfeasibleError) return { kind: 'infeasible', message };
  return { kind: error instanceof LimitError ? 'limit' : 'fault', message };
}
