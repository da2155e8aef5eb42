import { swapSites, largestOf } from '@core/centers';
import type { Random } from '@core/runtime';
import { type Instance } from './instance';
import { type Entry, entryOf, type List, meanOver } from './list';
import { bestMix, type Loss, type Mix } from './lp/game';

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

/** The best set that swaps find for weights on the clients, from a start. */
export type Oracle = (
  weights: Float64Array,
  start: readonly number[],
  even?: number,
) => Promise<Entry>;

/** Steps of the LP solver, and of the swaps, in all: about half a minute. */
const WORK = 1.5e9;
/** A set costs about this many of those steps for each entry of the table. */
const SWAP_WORK = 0.5;
const LEAST_BATCH = 16;
const MOST_IDLE = 100;
const MOST_ROUNDS = 150;
/** The search ends when so many rounds together win less than this share. */
const PATIENCE = 8;
const WORTHWHILE = 0.001;
/** The duals swing from round to round, so the search follows their running average. */
const NEW_DUALS = 0.3;
const STEP = 0.15;
/** The share of the weight that all clients get alike, so that no new set neglects anyone. */
const EVEN_SHARE = 0.02;
/** So many sets of a batch answer the duals themselves, all but exactly, so that the search can finish. */
const EXACT_SETS = 5;
const FAINT_SHARE = 1e-5;

/**
 * Column generation. An LP weighs the sets so far, and its duals weigh the clients in a k-median search
 * for more. Each round adds a batch, shifting the weights toward those that the last set served badly.
 */
export async function generateColumns(
  instance: Instance,
  game: Game,
  start: List,
  firstWeights?: Float64Array,
): Promise<List> {
  const { run, rows, choices } = instance;
  const { loss, admits = () => true, goal, effort } = game;
  const random = run.random.fork('columns');
  const oracle = oracleFor(instance, game.cost ?? loss, random);
  let mix = await bestMix(instance, start, loss);
  if (!mix) return start;
  let weights = firstWeights ?? mix.weights;
  let recent: readonly Entry[] = [];
  const values = [mix.value];
  for (
    let work = mix.work;
    mix.value > goal && work < effort * WORK && values.length < effort * MOST_ROUNDS;
  ) {
    const batch = await newSets(oracle, mix, weights, loss, random);
    const offered: Entry[] = [...batch.filter(admits), ...recent];
    const next: Mix | null = await bestMix(instance, [...mix.list, ...offered], loss, mix);
    if (!next) break;
    // On a plateau the LP has no use for any new set until it has several, so they are kept.
    const isLevel = mix.value - next.value <= WORTHWHILE * Math.abs(next.value);
    recent = [...mix.list, ...(isLevel ? offered.slice(0, MOST_IDLE) : [])];
    mix = next;
    work += next.work + SWAP_WORK * batch.length * rows.length * choices.length;
    weights = weights.map((weight, client) => weight + NEW_DUALS * (next.weights[client] - weight));
    const earlier = values.at(-PATIENCE) ?? Infinity;
    if (earlier - next.value <= WORTHWHILE * Math.abs(next.value)) break;
    values.push(next.value);
  }
  return mix.list;
}

export function oracleFor(instance: Instance, cost: Loss, random: Random): Oracle {
  const { run, problem } = instance;
  const rows = instance.rows.map((row) => row.map(cost));
  return async (given, start, even = EVEN_SHARE) => {
    const total = given.reduce((sum, weight) => sum + weight) || 1;
    const weights = given.map((weight) => weight / total + even / given.length);
    const search = { run, random, phase: 'looking for better sets' };
    return entryOf(
      instance,
      await swapSites({ rows, weights, siting: problem.siting }, start, search),
    );
  };
}

async function newSets(
  oracle: Oracle,
  mix: Mix,
  average: Float64Array,
  loss: Loss,
  random: Random,
): Promise<Entry[]> {
  const anySet = (): readonly number[] => mix.list[random.below(mix.list.length)].sites;
  const batch: Entry[] = [];
  while (batch.length < EXACT_SETS) batch.push(await oracle(mix.weights, anySet(), FAINT_SHARE));
  const means = meanOver(mix.list, loss);
  const scale = largestOf(means.map(Math.abs)) || 1;
  for (let weights = average; batch.length < Math.max(LEAST_BATCH, mix.list.length / 2);) {
    const entry = await oracle(weights, anySet());
    batch.push(entry);
    weights = weights.map((weight, client) => {
      const excess = (loss(entry.distances[client], client) - mix.value) / scale;
      return weight * Math.exp(STEP * Math.min(1, excess));
    });
  }
  return batch;
}
