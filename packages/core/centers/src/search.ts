import type { Proof } from '@core/proofs';
import type { Progress, Random, Run } from '@core/runtime';

/** What one step of a search needs from its caller. */
export interface Search {
  readonly run: Run;
  readonly random: Random;
  /** What to report at a checkpoint. */
  readonly progress: Progress;
  /** So many times the default search. Default 1. */
  readonly times?: number;
}

export interface Solution<Place> {
  readonly centers: Place[];
  readonly cost: number;
}

/** Sites, and a proven bound on the cost of any allowed set where one was affordable. */
export interface Bounded extends Solution<number> {
  readonly lowerBound: number | null;
  readonly proof?: Proof;
}

/** A stopped run still completes its first set of centers if that takes so few distances. */
const GRACE_WORK = 30_000_000;

export function startSearch(run: Run, times?: number): Search {
  const progress = { phase: 'choosing centers' };
  return { run, random: run.random.fork('centers'), progress, times };
}

/** A default number of starts, rounds or steps, under the search's effort. At least 1. */
export function scaled({ times = 1 }: Search, count: number): number {
  return Math.max(1, Math.round(times * count));
}

/** The cheapest of several attempts, each with its own random stream. At least one is made. */
export async function bestOf<Result extends { readonly cost: number }>(
  count: number,
  search: Search,
  attempt: (search: Search) => Promise<Result>,
): Promise<Result> {
  const { run, random, progress } = search;
  const start = (index: number): Promise<Result> =>
    attempt({
      ...search,
      random: random.fork(index),
      progress: { ...progress, fraction: index / count },
    });
  let best = await start(0);
  for (let index = 1; index < count && best.cost > 0 && !run.stopped; index++) {
    const result = await start(index);
    if (result.cost < best.cost) best = result;
  }
  return best;
}

/** The same search, reporting another phase and drawing from another stream. */
export function inPhase(search: Search, phase: string): Search {
  return { ...search, random: search.random.fork(phase), progress: { phase } };
}

/** A checkpoint: whether to go on. */
export function proceed({ run, progress }: Search): Promise<boolean> {
  return run.checkpoint(progress);
}

/** A checkpoint while centers are still missing, which would take `work` distances to add. */
export async function proceedOrFinish(search: Search, work: number): Promise<boolean> {
  return (await proceed(search)) || work <= GRACE_WORK;
}

/** How many attempts of the given work fit a budget. It depends on the input, never on a clock. */
export function affordable(budget: number, work: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, Math.floor(budget / work)));
}
