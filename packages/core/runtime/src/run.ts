import {
  type Executor,
  inlineExecutor,
  type NumberArray,
  type RowPass,
  shardsOf,
} from './executor';
import { requireNumber } from './options';
import { createRandom, type Random } from './random';

export interface Progress {
  /** What is being done, in a few plain words. */
  readonly phase: string;
  /** The share of this phase that is done, from 0 to 1, where it can be estimated. */
  readonly fraction?: number;
  /** The proven relative gap so far, in a phase that closes one. */
  readonly gap?: number;
}

/** The options that every problem takes. */
export interface RunOptions {
  /** The source of all randomness. Default 0. */
  readonly seed?: number;
  /** Seconds after which the best result so far is returned. Default: none. */
  readonly timeLimit?: number;
  /** Aborting it has the effect of reaching the time limit. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  /** Runs the passes over rows. Default: in line. */
  readonly executor?: Executor;
  /** Spend up to a minute or two on a higher `lowerBound`. Default false. */
  readonly prove?: boolean;
}

/** `search-limit`: a search used up its fixed effort before it could keep every promise. */
export type StopReason = 'time-limit' | 'aborted' | 'search-limit';

/** One call of a problem, as its steps see it. */
export interface Run {
  readonly random: Random;
  readonly signal: AbortSignal | undefined;
  readonly prove?: boolean;
  /** Set once a checkpoint has told a step to stop: the result may then be unfinished. */
  readonly stopped: StopReason | null;
  /** Infinity when there is no time limit. */
  secondsLeft(): number;
  /**
   * Reports progress, lets timers and signals through now and then, and resolves to whether the
   * step should go on. A long loop awaits it every few milliseconds.
   */
  checkpoint(progress: Progress): Promise<boolean>;
  /** Runs a pass over `rows` rows on the executor, and returns each shard's sums in order. */
  overRows<Input, Sums>(pass: RowPass<Input, Sums>, input: Input, rows: number): Promise<Sums[]>;
  /** The same for shards of another size. */
  overShards: Executor['map'];
  /** An array as the executor's passes can best read it; see `Executor.share`. */
  share<Kind extends NumberArray>(array: Kind): Kind;
  /** Zeros that `share` need not copy. */
  readonly allocate: (length: number) => Float64Array;
}

const PAUSE_EVERY_MS = 100;

export function startRun(options: RunOptions = {}): Run {
  const { seed = 0, timeLimit, signal, onProgress, executor = inlineExecutor } = options;
  const seconds =
    timeLimit === undefined ? Infinity : requireNumber('timeLimit', timeLimit, { min: 0 });
  let lastPause = performance.now();
  const deadline = lastPause + 1000 * seconds;
  let lastPhase: string | undefined;
  let stopped: StopReason | null = null;

  return {
    random: createRandom(seed),
    signal,
    prove: options.prove,
    get stopped() {
      return stopped;
    },
    secondsLeft: () => Math.max(0, (deadline - performance.now()) / 1000),
    async checkpoint(progress) {
      const pauseIsDue = performance.now() - lastPause >= PAUSE_EVERY_MS;
      if (pauseIsDue || progress.phase !== lastPhase) onProgress?.(progress);
      lastPhase = progress.phase;
      if (pauseIsDue) {
        await new Promise((resume) => setTimeout(resume, 0));
        lastPause = performance.now();
      }
      if (signal?.aborted) stopped ??= 'aborted';
      if (performance.now() >= deadline) stopped ??= 'time-limit';
      return stopped === null;
    },
    overRows: (pass, input, rows) => executor.map(pass, input, shardsOf(rows)),
    overShards: (pass, input, shards) => executor.map(pass, input, shards),
    share: (array) => executor.share?.(array) ?? array,
    allocate: (length) => executor.allocate?.(length) ?? new Float64Array(length),
  };
}
