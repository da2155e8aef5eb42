// The jobs as a program calls them.
import type { Model } from '@core/lp-model';
import { type Executor, InputError, nearestName, type Progress } from '@core/runtime';
import type { StoredResult, Table, TableRow } from '@io/data/portable';
import type { Host, Platform } from '../contracts/host';
import type { Job } from '../contracts/job';
import type { Given } from '../contracts/option';
import { isObject, wrongShape } from '../options/kinds';
import { INPUT_FILES, type READING } from '../options/reading';
import type { SweepOptions } from '../tools/sweep/job';
import { isJobName, type JobName, type JobOf, JOBS } from './list';

/** What a program has in place of a terminal. */
export interface Listeners {
  /** Aborting it has the effect of reaching the time limit. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  /** Hears what the command line prints as warnings. Without it, nothing is printed. */
  readonly onWarning?: (message: string) => void;
  /** Runs the passes over rows, in place of `threads`. */
  readonly executor?: Executor;
}

/** A command's flags in camel case. */
export type JobOptions<Name extends JobName> = (Name extends 'sweep'
  ? SweepOptions
  : Given<JobOf<Name>['options']>) &
  Listeners;
export type JobResult<Name extends JobName> = JobOf<Name> extends Job<infer Value> ? Value : never;

const ON_RESULTS = ['verify', 'sample', 'predict', 'profile', 'report'] as const;
export type Command = Exclude<JobName, (typeof ON_RESULTS)[number]>;

/** What `run` resolved to, or the path or bytes of a result file. */
export type ResultInput = StoredResult | string | Uint8Array | ArrayBuffer;
export type ReadTableOptions = Given<typeof READING> & Pick<Listeners, 'onProgress' | 'onWarning'>;

export interface Library {
  /** Does what the command does, and resolves to what `--json` prints. The table is null with `distances` alone. */
  readonly run: <Name extends Command>(
    command: Name,
    table?: (Name extends 'lp' ? Model | Exclude<Table, readonly object[]> : Table) | null,
    options?: JobOptions<Name>,
  ) => Promise<JobResult<Name>>;
  /** Recomputes a result's cost and checks from its tables, with no solver. */
  readonly verify: (
    result: ResultInput,
    options?: JobOptions<'verify'>,
  ) => Promise<JobResult<'verify'>>;
  /** More draws from a result of `pairwise`, `community` or `lottery`. */
  readonly sample: (
    result: ResultInput,
    options?: JobOptions<'sample'>,
  ) => Promise<JobResult<'sample'>>;
  /** Clusters for new rows, and which promises carry over to them. */
  readonly predict: (
    result: ResultInput,
    table?: Table | null,
    options?: JobOptions<'predict'>,
  ) => Promise<JobResult<'predict'>>;
  /** What sets each cluster apart, in words and as figures. */
  readonly profile: (
    result: ResultInput,
    options?: JobOptions<'profile'>,
  ) => Promise<JobResult<'profile'>>;
  /** One HTML page. If the result does not verify, the page says so. */
  readonly report: (result: ResultInput, options?: JobOptions<'report'>) => Promise<string>;
  /** A table in any form that the commands read, as an object for each row. */
  readonly readTable: (
    file: Exclude<Table, readonly object[]>,
    options?: ReadTableOptions,
  ) => Promise<TableRow[]>;
}

export function libraryOn(platform: Platform): Library {
  /** A result that is still the object that `run` gave need not be told its tables again. */
  const tablesOf = new WeakMap<object, object>();

  async function call<Value>(
    job: Job,
    inputs: readonly unknown[],
    given: unknown = {},
  ): Promise<Value> {
    const { host, options } = hostFor(platform, given);
    const done = await job.run(inputs, options, host);
    done.warnings?.forEach((warning) => host.warn(warning));
    if (done.failure) throw Object.assign(done.failure, { result: done.value() });
    return done.value() as Value;
  }

  async function onResult<Value>(
    name: JobName,
    result: ResultInput,
    options: unknown = {},
  ): Promise<Value> {
    if (Array.isArray(options) || typeof options === 'string')
      throw new InputError(
        `Give ${name} the table as an option: ${name}(result, { points: table }).`,
      );
    const known = isObject(result) && isObject(options) ? tablesOf.get(result) : undefined;
    return call(
      (await JOBS[name]()).job,
      [result],
      known ? { ...known, ...definedIn(options as object) } : options,
    );
  }

  return {
    async run(command, table, options) {
      const result = await call<JobResult<typeof command>>(
        (await JOBS[requireCommand(command)]()).job,
        [table],
        options,
      );
      const tables = INPUT_FILES.map((name): [string, unknown] => [
        name,
        name === 'points' ? table : Reflect.get(options ?? {}, name),
      ]);
      const used = tables.filter(
        ([name]) => isObject(result) && isObject(result.input) && result.input[name],
      );
      if (isObject(result)) tablesOf.set(result, Object.fromEntries(used));
      return result;
    },
    verify: (result, options) => onResult('verify', result, options),
    sample: (result, options) => onResult('sample', result, options),
    profile: (result, options) => onResult('profile', result, options),
    report: (result, options) => onResult('report', result, options),
    predict: async (result, table, options) =>
      call((await JOBS.predict()).job, [result, table], options),
    async readTable(file, given = {}) {
      const { host, options } = hostFor(platform, given);
      return (await import('../instance/table')).readTable(host, file, options);
    },
  };
}

function definedIn(options: object): object {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

function requireCommand(name: unknown): JobName {
  const commands = Object.keys(JOBS).filter((job) => !ON_RESULTS.some((other) => other === job));
  if (isJobName(name) && commands.includes(name)) return name;
  if (isJobName(name))
    throw new InputError(`${name} is a function of its own: call ${name}(result).`);
  const nearest = typeof name === 'string' ? nearestName(name, commands) : undefined;
  throw new InputError(
    `The first argument of run must be one of ${commands.join(', ')}, as in run('${nearest ?? commands[0]}', table, { k: 3 }).`,
  );
}

/** Takes the listeners out of the options. Options of a wrong shape are left for the job to refuse. */
function hostFor(platform: Platform, given: unknown): { host: Host; options: unknown } {
  const isPlain = isObject(given) && !Array.isArray(given);
  const { signal, onProgress, onWarning, executor, ...options }: Listeners = isPlain ? given : {};
  if (signal !== undefined && typeof signal?.aborted !== 'boolean')
    throw wrongShape('signal', 'an AbortSignal, such as AbortSignal.timeout(5000)', signal);
  if (executor !== undefined && typeof executor?.map !== 'function')
    throw wrongShape('executor', 'an Executor, such as threadExecutor({ threads: 2 })', executor);
  for (const [name, listener] of Object.entries({ onProgress, onWarning })) {
    if (listener !== undefined && typeof listener !== 'function')
      throw wrongShape(name, 'a function, such as console.error', listener);
  }
  const host: Host = {
    ...platform,
    executor: (threads) => executor ?? platform.executor(threads),
    ...(executor && { crew: undefined }),
    warn: (message) => onWarning?.(message),
    watch: (step) => step(onProgress),
    signal: () => signal,
  };
  return { host, options: isPlain ? options : given };
}
