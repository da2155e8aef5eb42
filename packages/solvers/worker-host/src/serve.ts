import { InputError } from '@core/runtime';
import { type Engine, now, type Order, type Reply } from './protocol';

/** The worker's side: loads the engine at the first order, and answers each order with it. */
export function orderHandler(
  load: () => Promise<Engine>,
  send: (reply: Reply) => void,
): (order: Order) => void {
  const takePrinted = captureConsole();
  let loading: Promise<Engine> | undefined;

  const answer = (engine: Engine, { program, deadline, gap, nodeLimit, basis }: Order): Reply => {
    takePrinted();
    try {
      const answer = engine(program, {
        gap,
        nodeLimit,
        basis,
        secondsLeft: () => Math.max(0, (deadline - now()) / 1000),
        report: (progress) => send({ kind: 'progress', progress }),
        giveUp: (last) => send({ kind: 'give-up', answer: last }),
      });
      return { kind: 'answer', answer };
    } catch (error) {
      return { kind: 'crash', message: [...takePrinted(), messageOf(error)].join('; ') };
    }
  };

  return (order) => {
    (loading ??= load()).then(
      (engine) => send(answer(engine, order)),
      (error: unknown) => {
        const isInputError = error instanceof InputError;
        send({ kind: 'cannot-load', message: messageOf(error), isInputError });
      },
    );
  };
}

const LINES_KEPT = 3;

/** Solvers print even when told not to. Their last lines often say why they crashed. */
function captureConsole(): () => string[] {
  const lines: string[] = [];
  for (const method of ['log', 'info', 'debug', 'warn', 'error'] as const) {
    console[method] = (...parts: unknown[]) => {
      if (lines.push(parts.join(' ')) > LINES_KEPT) lines.shift();
    };
  }
  return () => lines.splice(0);
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
