import { HUGE_RATIO, ratioOf, largestOf } from '@core/centers';
import { EVEN_SHARE, type Game, generateColumns, oracleFor } from './columns';
import { type Instance, TIE } from './instance';
import { type Entry, evenly, type List } from './list';
import { bestMix, LARGEST_LOSS, stakesOf } from './lp/game';

/** Under the triangle inequality, no set that single swaps cannot improve costs more times the best. */
export const SWAP_RATIO = 5;

/** Table entries to read in multiplicative weights, and the most rounds. */
const WORK = 5e8;
const MOST_ROUNDS = 1000;

/** A distance over the target. It must be within `sure` targets in every listed set; a target of 0 always. */
export function expectedGame(targets: Float64Array, goal: number, sure = Infinity): Required<Game> {
  const loss = (distance: number, client: number): number =>
    Math.min(HUGE_RATIO, ratioOf(distance, targets[client]));
  const most = Math.min(TIE * sure, LARGEST_LOSS);
  return {
    loss,
    cost: (distance, client) =>
      loss(distance, client) > most ? HUGE_RATIO : loss(distance, client),
    admits: ({ distances }) =>
      distances.every((distance, client) => loss(distance, client) <= most),
    goal,
    effort: 1,
  };
}

/** The default for expected distances. The targets are scaled so that the LP's bound on the factor is 1. */
export function leastExpected(
  instance: Instance,
  targets: Float64Array,
  start: Entry,
  { gap, weights }: { gap: number; weights?: Float64Array },
): Promise<List> {
  return generateColumns(instance, expectedGame(targets, 1 + gap), evenly([start]), weights);
}

/**
 * Algorithm 8: each round's weighted k-median set raises the weights of the clients that it serves
 * badly. It takes a practical step in place of the paper's ε²/n, stops once the targets are met within
 * 1 + ε, and then has an LP cut the list down to no more sets than clients.
 */
export async function multiplicativeWeights(
  instance: Instance,
  targets: Float64Array,
  start: Entry,
  epsilon: number,
): Promise<List> {
  const { run, rows } = instance;
  const { loss, cost, admits } = expectedGame(targets, 1);
  const oracle = oracleFor(instance, cost, run.random.fork('weights'));
  const totals = new Float64Array(targets.length);
  const entries = [start];
  const rounds = Math.min(MOST_ROUNDS, WORK / (rows.length * targets.length));
  for (let round = 1; round <= rounds && !run.stopped; round++) {
    const top = largestOf(totals);
    const weights = totals.map((total) => Math.exp(epsilon * (total - top)));
    const entry = await oracle(weights, entries[entries.length - 1].sites, EVEN_SHARE);
    if (admits(entry)) entries.push(entry);
    entry.distances.forEach((distance, client) => (totals[client] += loss(distance, client)));
    if (largestOf(totals) <= (1 + epsilon) * round) break;
  }
  return (
    (await bestMix(instance, entries, stakesOf(loss)))?.list ??
    evenly(entries.slice(-targets.length))
  );
}
