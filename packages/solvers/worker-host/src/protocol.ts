import type { Answer, LinearProgram, SolveRequest } from '@core/lp-model';

/** A back end as it runs inside the worker. It keeps nothing from one task to the next. */
export type Engine = (program: LinearProgram, task: Task) => Answer;

export interface Task extends Pick<SolveRequest, 'gap' | 'nodeLimit' | 'basis'> {
  /** Never negative, and Infinity for no limit. */
  readonly secondsLeft: () => number;
  /** Hands over the best so far, which is returned if the worker has to be ended. */
  readonly report: (progress: Progress) => void;
  /** For an engine that cannot stop itself: answers at once, and has the worker ended. */
  readonly giveUp: (answer: Answer) => void;
}

export type Progress = Pick<Answer, 'values' | 'bound'>;

export interface Order extends Pick<SolveRequest, 'gap' | 'nodeLimit' | 'basis'> {
  readonly program: LinearProgram;
  /** On the clock of `now`. */
  readonly deadline: number;
}

export type Reply =
  | { readonly kind: 'progress'; readonly progress: Progress }
  | { readonly kind: 'answer' | 'give-up'; readonly answer: Answer }
  | { readonly kind: 'crash'; readonly message: string }
  | { readonly kind: 'cannot-load'; readonly message: string; readonly isInputError: boolean };

/** Milliseconds on a steady clock that threads share. */
export function now(): number {
  return performance.timeOrigin + performance.now();
}
