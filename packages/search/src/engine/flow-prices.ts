import type { Location } from '@core/centers';
import type { Run } from '@core/runtime';
import { known } from '../rules/known';
import type { Rules } from '../rules/types';
import { Board } from './board';
import { Descent } from './descent';
import { Kicks } from './kicks';
import { setUp } from './start';
import { taskOf } from './task';
import { Transport } from './transport';

const MOST_PASSES = 12;

/**
 * The LP at these centers under a most number of rows alone, as a flow. The
 * bound is the dual's value at the prices, which holds however far the flow got.
 */
export async function flowPrices(
  rules: Rules,
  start: { locations: readonly Location[]; labels: Int32Array },
  run: Run,
): Promise<{ objective: number; lowerBound: number; prices: Float64Array } | null> {
  const board = new Board(taskOf(rules));
  const descent = new Descent(board, run);
  const transport = new Transport(descent);
  setUp(board, new Kicks(board, run.random), start);
  const open = board.slots.filter((slot) => board.isOpen[slot]);
  if (!(await transport.assign(open, MOST_PASSES))) return null;
  const sink = transport.prices[board.slots.length];
  const priceOf = transport.prices.map((price) => Math.max(0, price - sink));
  let lowerBound = 0;
  for (let unit = 0; unit < board.task.count; unit++) {
    let least = Infinity;
    for (const slot of open) least = Math.min(least, board.ground.cost(unit, slot) + priceOf[slot]);
    lowerBound += least;
  }
  for (const slot of open) lowerBound -= priceOf[slot] * transport.most[slot];
  const slotOf = (location: Location, at: number): number =>
    typeof location === 'number' && !rules.problem.given
      ? known(open.find((slot) => board.ground.locationOf(slot) === location))
      : at;
  return {
    objective: board.costOf(open),
    lowerBound,
    prices: Float64Array.from(
      start.locations,
      (it, at) => priceOf[slotOf(it, at)] / board.task.masses[0],
    ),
  };
}
