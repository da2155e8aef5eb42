import { InfeasibleError, InputError, LimitError, OptionError } from '@core/runtime';
import { flagOf, MismatchError } from '@fairclust/jobs';
import { CommanderError } from 'commander';
import { tell } from './terminal';

export const EXIT = {
  success: 0,
  fault: 1,
  badInput: 2,
  infeasible: 3,
  stopped: 4,
  checkFails: 5,
  interrupted: 130,
} as const;

export const EXIT_CODE_HELP = `Exit codes:
  0 every check holds     2 bad usage or input    4 stopped by a limit
  1 internal fault        3 proven infeasible     5 a check fails`;

/** Tells the user what went wrong, and returns the exit code. */
export function reportFailure(error: unknown): number {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.badInput;
  const [code, message] = explain(error);
  tell(`error: ${message}`);
  return code;
}

function explain(error: unknown): [code: number, message: string] {
  if (error instanceof OptionError)
    return [EXIT.badInput, `${flagOf(error.option)} ${error.problem}`];
  if (error instanceof InputError) return [EXIT.badInput, error.message];
  if (error instanceof InfeasibleError) return [EXIT.infeasible, error.message];
  if (error instanceof MismatchError) return [EXIT.checkFails, `not verified. ${error.message}`];
  if (error instanceof LimitError) return [EXIT.stopped, error.message];
  const detail = error instanceof Error ? (error.stack ?? error.message) : String(error);
  return [EXIT.fault, `an internal fault. Please report it, with the command and this:\n${detail}`];
}
