// Options on their way in from a caller, out to a result, and back from one.
import { OptionError, refuseUnknownOptions } from '@core/runtime';
import type { Host } from '../contracts/host';
import type { Done, Job } from '../contracts/job';
import type { Checked, Declarations } from '../contracts/option';

type Values = Readonly<Record<string, unknown>>;

/** The only way to a job's options: each has passed its declaration's check. */
export function checkOptions<Declared extends Declarations>(
  command: string,
  declared: Declared,
  given: unknown,
  known = Object.keys(declared),
): Checked<Declared> {
  refuseUnknownOptions(command, given, known);
  const entries = Object.entries(declared).map(([name, option]) => [
    name,
    option.check(name, given[name]),
  ]);
  return Object.fromEntries(entries) as Checked<Declared>;
}

/** A job whose `run` sees only checked options. */
export function defineJob<Value, Declared extends Declarations>(
  command: string,
  job: Omit<Job<Value, Declared>, 'run'> & {
    run(inputs: readonly unknown[], options: Checked<Declared>, host: Host): Promise<Done<Value>>;
  },
): Job<Value, Declared> {
  return {
    ...job,
    run: async (inputs, given, host) =>
      job.run(inputs, checkOptions(command, job.options, given), host),
  };
}

/** For a result's `options`: null where one was not used, or false for a switch. */
export function storedOptions(declared: Declarations, values: Values): Values {
  const stored = Object.entries(declared).filter(([, { isStored }]) => isStored);
  return Object.fromEntries(
    stored.map(([name, { placeholder }]) => [name, values[name] ?? (placeholder ? null : false)]),
  );
}

/** A result's `options` as a caller would give them. Those that the run found by itself are left out. */
export function givenOptions(declared: Declarations, stored: Values): Values {
  return Object.fromEntries(
    Object.entries(declared).map(([name, option]) => [
      name,
      option.fromStored ? option.fromStored(stored[name]) : stored[name],
    ]),
  );
}

/** Refuses the first of these options that was given. */
export function refuseAny<Options>(
  options: Options,
  names: readonly (keyof Options & string)[],
  problem: string,
): void {
  const given = names.find((name) => options[name] !== undefined);
  if (given) throw new OptionError(given, problem);
}
