import { dot, largestOf, swapSites } from '@core/centers';
import type { Random } from '@core/runtime';
import { type Instance } from './instance';
import { type Entry, entryOf, type List } from './list';
import { bestMix, type Loss, type Mix, type Stakes, stakesOf } from './lp/game';

/** A search for the list whose worst mean loss is least. */
export interface Game {
  readonly loss: Loss;
  /** What the search for a new set minimises, if that is not the loss. */
  readonly cost?: Loss;
  /** Whether a set may be listed at all. */
  readonly admits?: (entry: Entry) => boolean;
  /** A value at which the search may end. */
  readonly goal: number;
  /** The share of the usual effort to spend. */
  readonly effort: number;
}

/** The same for any stakes. */
export interface Pricing extends Stakes, Pick<Game, 'admits' | 'goal'> {
  readonly oracle: Oracle;
  /** How many rows the oracle reads for each site. */
  readonly width: number;
  readonly random: Random;
  readonly mostWork: number;
  readonly mostRounds: number;
  /** Whether to end as soon as no new set promises a worthwhile gain. */
  readonly isHasty?: boolean;
}

/** The best set that swaps find for weights on the rows, from a start. `even` is a share for all alike. */
export type Oracle = (
  weights: Float64Array,
  start: readonly number[],
  even: number,
) => Promise<Entry>;

/** Steps of the LP solver, and of the swaps, in all: about half a minute. */
const WORK = 1.5e9;
/** A set costs about this many of those steps for each entry of the table. */
const SWAP_WORK = 0.5;
/** What a round costs however small it is. */
const ROUND_WORK = 3e5;
const LEAST_BATCH = 16;
const MOST_IDLE = 100;
const MOST_ROUNDS = 150;
/** The search ends when so many rounds together win less than this share. */
const PATIENCE = 8;
const HASTY_PATIENCE = 4;
export const WORTHWHILE = 0.001;
/** The duals swing from round to round, so the search follows their running average. */
const NEW_DUALS = 0.3;
const STEP = 0.15;
/** The share of the weight that all clients get alike, so that no new set neglects anyone. */
export const EVEN_SHARE = 0.02;
/** So many sets of a batch answer the duals themselves, all but exactly, so that the search can finish. */
const EXACT_SETS = 5;
const FAINT_SHARE = 1e-5;

export async function generateColumns(
  instance: Instance,
  { loss, cost = loss, admits, goal, effort }: Game,
  start: List,
  firstWeights?: Float64Array,
): Promise<List> {
  const random = instance.run.random.fork('columns');
  const stakes = stakesOf(loss);
  const mix = await bestMix(instance, start, stakes);
  if (!mix || mix.value <= goal) return mix?.list ?? start;
  const oracle = oracleFor(instance, cost, random);
  const limits = { goal, mostWork: effort * WORK, mostRounds: effort * MOST_ROUNDS };
  const pricing = { ...stakes, ...limits, admits, oracle, random, width: instance.choices.length };
  return (await improveMix(instance, pricing, mix, firstWeights)).list;
}

/**
 * Column generation. An LP weighs the sets so far, and its duals weigh the rows in a k-median search
 * for more. Each round adds a batch, shifting the weights toward those that the last set served badly.
 * The result's `work` is that of the whole search.
 */
export async function improveMix(
  instance: Instance,
  pricing: Pricing,
  start: Mix,
  firstWeights = start.weights,
): Promise<Mix> {
  const { admits = () => true, lossesOf, goal, mostWork, mostRounds, isHasty } = pricing;
  let [mix, weights, work] = [start, firstWeights, start.work];
  let recent: readonly Entry[] = [];
  const values = [mix.value];
  while (mix.value > goal && work < mostWork && values.length < mostRounds) {
    const batch = await exactSets(pricing, mix);
    const workOfBatch = (): number =>
      ROUND_WORK + SWAP_WORK * batch.length * instance.rows.length * pricing.width;
    // By duality, no mix gains more than the best set does at these weights.
    const worthwhile = dot(mix.weights, mix.losses) - WORTHWHILE * Math.abs(mix.value);
    if (isHasty && batch.every((entry) => dot(mix.weights, lossesOf(entry)) >= worthwhile))
      return { ...mix, work: work + workOfBatch() };
    batch.push(...(await variedSets(pricing, mix, weights)));
    const offered: Entry[] = [...batch.filter(admits), ...recent];
    const next: Mix | null = await bestMix(instance, [...mix.list, ...offered], pricing, mix);
    if (!next) break;
    // On a plateau the LP has no use for any new set until it has several, so they are kept.
    const isLevel = mix.value - next.value <= WORTHWHILE * Math.abs(next.value);
    recent = [...mix.list, ...(isLevel ? offered.slice(0, MOST_IDLE) : [])];
    mix = next;
    work += next.work + workOfBatch();
    weights = weights.map((weight, row) => weight + NEW_DUALS * (next.weights[row] - weight));
    const earlier = values.at(isHasty ? -HASTY_PATIENCE : -PATIENCE) ?? Infinity;
    if (earlier - next.value <= WORTHWHILE * Math.abs(next.value)) break;
    values.push(next.value);
  }
  return { ...mix, work };
}

export function oracleFor(instance: Instance, cost: Loss, random: Random): Oracle {
  const rows = instance.rows.map((row) => row.map(cost));
  return (given, start, even) => {
    const total = given.reduce((sum, weight) => sum + weight) || 1;
    const weights = given.map((weight) => weight / total + even / given.length);
    return cheapestSet(instance, { rows, weights }, start, random);
  };
}

/** Swaps sites while that lowers the weighted costs, which are `rows[site]`. */
export async function cheapestSet(
  instance: Instance,
  costs: { rows: readonly Float64Array[]; weights: Float64Array },
  start: readonly number[],
  random: Random,
): Promise<Entry> {
  const { run, problem } = instance;
  const search = { run, random, phase: 'looking for better sets' };
  return entryOf(instance, await swapSites({ ...costs, siting: problem.siting }, start, search));
}

async function exactSets({ oracle, random }: Pricing, mix: Mix): Promise<Entry[]> {
  const batch: Entry[] = [];
  while (batch.length < EXACT_SETS)
    batch.push(await oracle(mix.weights, anySet(mix, random), FAINT_SHARE));
  return batch;
}

async function variedSets(
  { oracle, random, lossesOf, isHeld }: Pricing,
  mix: Mix,
  average: Float64Array,
): Promise<Entry[]> {
  const batch: Entry[] = [];
  const scale = largestOf(mix.losses.map(Math.abs)) || 1;
  const size = Math.max(LEAST_BATCH, mix.list.length / 2) - EXACT_SETS;
  for (let weights = average; batch.length < size;) {
    const entry = await oracle(weights, anySet(mix, random), EVEN_SHARE);
    const losses = lossesOf(entry);
    batch.push(entry);
    weights = weights.map((weight, row) => {
      const excess = (losses[row] - (isHeld?.(row) ? 1 : mix.value)) / scale;
      return weight * Math.exp(STEP * Math.min(1, excess));
    });
  }
  return batch;
}

function anySet({ list }: Mix, random: Random): readonly number[] {
  return list[random.below(list.length)].sites;
}
