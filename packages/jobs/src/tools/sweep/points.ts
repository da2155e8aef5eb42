// One run of a sweep, on tables that are read once.
import { silhouette } from '@core/centers';
import { createRandom, InfeasibleError, InputError, LimitError, OptionError } from '@core/runtime';
import { memorySource, type Table } from '@io/data/portable';
import type { Host, Platform } from '../../contracts/host';
import { verdictOf } from '../../contracts/job';
import { hasDistances } from '../../instance/geometry';
import type { Inputs } from '../../instance/inputs';
import { type Reader, readerOf } from '../../instance/reader';
import { rowCounts } from '../../instance/sizes';
import { sideTables } from '../../options/reading';
import { answerTo, instanceOf, STOPPED } from '../../solve/solve';
import { SOLVING_JOBS } from '../../solving/list';
import { flagOf } from '../../text/names';
import { checkWords } from '../../words/checks';
import type { Point } from './grid';

export type SweptCommand = keyof typeof SOLVING_JOBS;

/** All that another thread needs to run any of the points. */
export interface Plan {
  readonly command: SweptCommand;
  readonly table: Table | undefined;
  readonly options: Readonly<Record<string, unknown>>;
  readonly points: readonly Point[];
  /** The files that were read already, by path. */
  readonly held: Map<string, { readonly name: string; readonly bytes: Uint8Array }>;
}

/** Its figures are null where the run has no answer. */
export interface SweepRun {
  /** Those that vary. */
  readonly options: Point;
  readonly status: 'ok' | 'check-fails' | 'stopped' | 'infeasible' | 'invalid';
  readonly cost: number | null;
  readonly baselineCost: number | null;
  readonly lowerBound: number | null;
  /** Null also with one cluster, and without distances among the rows. */
  readonly silhouette: number | null;
  /** The rows that the silhouette is estimated from; null if it is exact. */
  readonly silhouetteSample: number | null;
  /** Those that have rows, and the rows of the smallest. */
  readonly clusters: number | null;
  readonly smallest: number | null;
  /** Why the status is not ok. */
  readonly message: string | null;
  readonly warnings: readonly string[];
}

export function unanswered(options: Point, status: SweepRun['status'], message: string): SweepRun {
  const figures = {
    cost: null,
    baselineCost: null,
    lowerBound: null,
    silhouette: null,
    silhouetteSample: null,
    clusters: null,
    smallest: null,
  };
  return { options, status, ...figures, message, warnings: [] };
}

interface Hooks {
  /** Hears the inputs of each point before it is solved, and may change their executor. */
  readonly onLoaded?: (inputs: Inputs) => Inputs;
  readonly onError?: (error: unknown) => void;
}

/** `host` hears the warnings about the tables. Those about one run are in its row. */
export async function pointRunner(
  plan: Plan,
  host: Host,
  { onLoaded, onError }: Hooks = {},
): Promise<(at: number) => Promise<SweepRun>> {
  const { job } = await SOLVING_JOBS[plan.command]();
  let reader: Reader | undefined;
  return async (at) => {
    const options = plan.points[at];
    const warnings: string[] = [];
    const own = { ...host, warn: (warning: string) => warnings.push(warning) };
    try {
      const request = job.pose(plan.table, { ...plan.options, ...options });
      reader ??= readerOf(
        host,
        { points: request.points, ...sideTables(request.options) },
        request.options,
      );
      const { inputs, calls } = await instanceOf(request, own, reader);
      const answer = await answerTo(request, { inputs: onLoaded?.(inputs) ?? inputs, calls }, own);
      const { cost, baselineCost, lowerBound, labels, centers, checks, stopped, teams } =
        answer.result;
      const used = rowCounts({ labels, centers }).filter((size) => size > 0);
      const score =
        hasDistances(inputs) && !teams
          ? silhouette(inputs.space, labels, createRandom(request.options.seed))
          : null;
      const failed = checks.find(({ holds }) => !holds);
      return {
        options,
        status: stopped ? 'stopped' : verdictOf(answer.result) === 'success' ? 'ok' : 'check-fails',
        cost,
        baselineCost,
        lowerBound,
        silhouette: score?.value ?? null,
        silhouetteSample: score?.sampled ?? null,
        clusters: used.length,
        smallest: used.length > 0 ? used.reduce((least, size) => Math.min(least, size)) : null,
        message: stopped
          ? STOPPED[stopped]
          : failed
            ? `A check fails: ${checkWords(failed, answer)[0] ?? failed.name}`
            : null,
        warnings: [...warnings, ...(answer.warnings ?? [])],
      };
    } catch (error) {
      onError?.(error);
      if (error instanceof OptionError)
        return unanswered(options, 'invalid', `${flagOf(error.option)} ${error.problem}`);
      if (error instanceof InputError) return unanswered(options, 'invalid', error.message);
      if (error instanceof InfeasibleError) return unanswered(options, 'infeasible', error.message);
      if (error instanceof LimitError) return unanswered(options, 'stopped', error.message);
      throw error;
    }
  };
}

/** For a thread that helps: it reads the held files alone, and keeps to itself. */
export function helperRunner(
  plan: Plan,
  platform: Platform,
): Promise<(at: number) => Promise<SweepRun>> {
  return pointRunner(plan, {
    ...platform,
    files: {
      ...platform.files,
      open(path, options) {
        const file = plan.held.get(path);
        if (!file) throw new Error(`${path} was not handed to this thread.`);
        return memorySource(file.bytes, file.name, options);
      },
    },
    executor: () => undefined,
    warn: () => undefined,
    watch: (step) => step(),
    signal: () => undefined,
  });
}
