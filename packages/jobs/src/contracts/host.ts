// What a job is handed by the program that it runs in.
import type { Solver } from '@core/lp-model';
import type { Executor, Progress } from '@core/runtime';
import type { Files } from '@io/data/portable';
import type { Shelf } from '@io/shards/portable';

/** The npm package that does the solving, by the solver's name. The first is the default. */
export const SOLVERS = {
  highs: { package: 'highs', license: 'MIT' },
  glpk: { package: 'glpk.js', license: 'GPL-3.0' },
  jslp: { package: 'javascript-lp-solver', license: 'Unlicense' },
};
export type SolverName = keyof typeof SOLVERS;

/** Files, threads and solvers. */
export interface Platform {
  readonly files: Files;
  /** Null if its package is optional and not installed. */
  solver(name: SolverName): Promise<Solver | null>;
  executor(threads?: number): Executor | undefined;
  /** Starts other threads on the points of a sweep. Undefined if there are none to spare. */
  crew?(work: CrewWork, onDone: (point: number, run: unknown) => void): Crew | undefined;
  /** Those that an executor has by default. */
  readonly threads?: number;
  /** In bytes. */
  memory?(): number;
  /** A folder for one run's shards. `key` is plain data that tells the run from any other. */
  shelf?(
    given: Listening & { key: unknown; workDir?: string; queue?: Meeting; threads?: number },
  ): Promise<Shelf>;
  /** A crew of the workers on a queue. It fails within seconds if there are none. */
  remoteCrew?(
    given: Listening & { queue: Meeting },
  ): Promise<Required<Pick<Platform, 'crew'>> & { close(): Promise<void> }>;
  /** Is such a worker until the signal. Resolves to the number of jobs done. */
  work?(
    given: Meeting & { threads?: number; signal: AbortSignal; tell: (message: string) => void },
  ): Promise<number>;
}

/** Where a run and its workers meet. */
export interface Meeting {
  readonly url: string;
  readonly workDir: string;
}

interface Listening {
  readonly warn: (message: string) => void;
}

export interface CrewWork {
  /** Plain data, for `helperRunner`. */
  readonly plan: unknown;
  /** The points from `first` up to `count` are still to be taken. */
  readonly first: number;
  readonly count: number;
  readonly threads: number | undefined;
}

export interface Crew {
  /** The next point that nobody has, for the calling thread. */
  take(): number;
  /** Settles when every other thread has ended. */
  readonly ended: Promise<unknown>;
  close(): Promise<unknown>;
}

/** Whoever follows one run, and may stop it. */
export interface Watcher {
  warn(message: string): void;
  /** For news that is no warning. */
  readonly tell?: (message: string) => void;
  /** Runs one long step, which reports to `onProgress` if there is one. */
  watch<Value>(step: (onProgress?: (progress: Progress) => void) => Promise<Value>): Promise<Value>;
  /** Asked for when solving starts: before then there is no result to keep. */
  signal(): AbortSignal | undefined;
}

export type Host = Platform & Watcher;
