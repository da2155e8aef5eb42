import { largestOf } from '@core/centers';
import { Model, optimumOf, sum } from '@core/lp-model';
import { type Instance } from '../instance';
import { type Entry, evenly, type List, meanOver } from '../list';

/** What a client loses at a distance. A solver needs it to be of the order of 1. */
export type Loss = (distance: number, client: number) => number;

export interface Mix {
  readonly list: List;
  /** The worst mean loss of any client. */
  readonly value: number;
  /** How much each client holds the value up: the LP's duals, which sum to 1. */
  readonly weights: Float64Array;
  /** About how many steps the solver took. */
  readonly work: number;
}

const CLIENTS_PER_ROUND = 300;
const NOISE = 1e-10;
const TOLERANCE = 1e-9;
/** A smaller coefficient is rounding error, on which a solver can trip. */
const DUST = 1e-13;

/**
 * The probabilities on these sets under which the worst mean loss is least; null on a stop. The LP
 * starts with the clients that `hint` weighs most, and adds those that turn out to lose more. It ends
 * at a vertex, so there are no more sets than clients.
 */
export async function bestMix(
  instance: Instance,
  entries: readonly Entry[],
  loss: Loss,
  hint?: Mix,
): Promise<Mix | null> {
  const sets = evenly(entries);
  const model = new Model();
  const chance = model.variables('chance', sets.length);
  const worst = model.variable('worst', { lower: -Infinity, cost: 1 });
  model.constraint('sure', sum(sets.length, (set) => chance.at(set)).equals(1));
  const session = instance.solver.open(model);
  const clients = new Set<number>();
  const lossesBefore = meanOver(hint?.list ?? sets, loss);
  let joining = [...lossesBefore.keys()]
    .sort((a, b) => lossesBefore[b] - lossesBefore[a])
    .slice(0, CLIENTS_PER_ROUND + (hint?.list.length ?? 0));
  for (let work = 0; ;) {
    model.constraints('loss', joining, (client) => {
      clients.add(client);
      return sum(sets, ({ distances }, set) =>
        chance.at(set).times(withoutDust(loss(distances[client], client))),
      ).atMost(worst);
    });
    const solution = await optimumOf(session, instance, 'weighing the sets');
    if (!solution) return null;
    work += clients.size * sets.length * Math.min(joining.length, sets.length);
    const kept = sets
      .map((set, at) => ({ ...set, probability: solution.values[at] }))
      .filter(({ probability }) => probability > NOISE);
    const total = kept.reduce((sofar, { probability }) => sofar + probability, 0);
    const list = kept.map((set) => ({ ...set, probability: set.probability / total }));
    const losses = meanOver(list, loss);
    joining = [...losses.keys()]
      .filter((client) => losses[client] > solution.objective + TOLERANCE && !clients.has(client))
      .sort((a, b) => losses[b] - losses[a])
      .slice(0, CLIENTS_PER_ROUND);
    if (joining.length > 0) continue;
    const weights = new Float64Array(losses.length);
    [...clients].forEach((client, row) => (weights[client] = Math.abs(solution.duals[row + 1])));
    return { list, value: largestOf(losses), weights, work };
  }
}

function withoutDust(value: number): number {
  return Math.abs(value) < DUST ? 0 : value;
}
