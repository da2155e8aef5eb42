// A command as data and one function, from which the command line and the library are both made.
import type { Check, StopReason } from '@core/runtime';
import type { Host } from './host';
import type { Declarations } from './option';

export interface Job<Value = unknown, Declared extends Declarations = Declarations> {
  /** One sentence, with no full stop. */
  readonly summary: string;
  /** What follows the options in the help: remarks, and then examples. */
  readonly notes: string;
  /** The tables that come before the options, as `<needed>` or `[optional]`, each with its help. */
  readonly inputs: Readonly<Record<string, string>>;
  readonly options: Declared;
  /** The same options under headings, where one list would be too long. */
  readonly groups?: Readonly<Record<string, Declarations>>;
  /** The jobs that the word after its name chooses among. On the command line they stand in for it. */
  readonly nested?: Readonly<Record<string, () => Promise<Job>>>;
  /** The help of `--json`, if the job has that form. */
  readonly json?: string;
  /** What the command line takes for options that were left out, where a program needs none. */
  flagDefaults?(inputs: readonly string[], flags: Readonly<Record<string, unknown>>): object;
  /** Checks the inputs and the options, which may come from untyped code. */
  run(inputs: readonly unknown[], options: unknown, host: Host): Promise<Done<Value>>;
}

export type Verdict = 'success' | 'infeasible' | 'stopped' | 'checkFails';

export type Pieces = Iterable<string> | AsyncIterable<string>;

/** A finished job. Each form is made only if it is asked for, since it may be large. */
export interface Done<Value> {
  readonly verdict: Verdict;
  /** For a program. Where there is `json`, it is that text, parsed. */
  value(): Value;
  json?(): Pieces;
  /** For a reader. */
  text(): Pieces;
  /** For a reader too, but kept apart from `text`, which may be data. */
  remarks?(asJson: boolean): readonly string[];
  readonly warnings?: readonly string[];
  /** Why the files could not be written. The answer stands, so it is thrown after that is delivered. */
  readonly failure?: Error;
}

export function verdictOf(result: {
  checks: readonly Check[];
  stopped: StopReason | null;
}): Verdict {
  if (result.stopped) return 'stopped';
  return result.checks.every(({ holds }) => holds) ? 'success' : 'checkFails';
}

/** A full disk must not cost the user the answer, so the error of a write is kept for later. */
export function failureOf(writing: Promise<void>): Promise<Error | undefined> {
  return writing.then(
    () => undefined,
    (error: Error) => error,
  );
}

/** The two forms of data that is written as JSON in pieces. */
export function asJson<Value>(json: () => Iterable<string>): Pick<Done<Value>, 'value' | 'json'> {
  return { json, value: () => JSON.parse([...json()].join('')) as Value };
}

/** A result does not fit its input files. */
export class MismatchError extends Error {
  override readonly name: string = 'MismatchError';
}
