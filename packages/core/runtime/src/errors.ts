/** The input or the options cannot be used. The message names the place and the remedy. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
}

/** An InputError about one option, kept apart so that a command line can name its own flag. */
export class OptionError extends InputError {
  override readonly name: string = 'OptionError';

  /** `problem` continues a sentence that starts with the option's name. */
  constructor(
    readonly option: string,
    readonly problem: string,
  ) {
    super(`${option} ${problem}`);
  }
}

/** The demands are proven to contradict each other. The message names them. */
export class InfeasibleError extends Error {
  override readonly name: string = 'InfeasibleError';
}

/** A limit on time, memory or size was reached before there was any result to return. */
export class LimitError extends Error {
  override readonly name: string = 'LimitError';
}
