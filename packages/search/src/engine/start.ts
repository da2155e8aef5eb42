import type { Location } from '@core/centers';
import { limitAt } from '../rules/limits';
import { range } from '../rules/lists';
import type { Board } from './board';
import type { Kicks } from './kicks';
import { sitesFor } from './sited-ground';

/** Centers that the siting rule allows, and perhaps a label for each row. It may break any hard rule. */
export interface Start {
  readonly locations: readonly Location[];
  readonly labels?: ArrayLike<number>;
}

/** Opens the start's centers, and any more that the rules need, and gives every unit a slot. */
export function setUp(board: Board, kicks: Kicks, start: Start): void {
  const { slots, isOpen, task } = board;
  const { problem, units } = task.rules;
  const locations = problem.given ? slots : start.locations;
  const isKept = (at: number): number => +problem.siting.open.includes(locations[at] as number);
  // The slots that must have rows come first, and so must the sites that stay open.
  const order = range(locations.length).sort((a, b) => (problem.given ? 0 : isKept(b) - isKept(a)));
  const slotOf: number[] = [];
  let next = 0;
  for (const at of order) {
    if (next < slots.length && kicks.open(next, locations[at], slots)) slotOf[at] = next++;
  }
  if (next === 0) openCheapest(board, kicks);
  for (let unit = 0; unit < task.count; unit++) {
    if (board.labels[unit] >= 0) continue;
    const slot = start.labels && slotOf[start.labels[units.items[units.starts[unit]]]];
    board.move(unit, slot ?? board.slotsNear(unit, slots, 1)[0]);
  }
  const everyUnit = range(task.count);
  const closed = slots.filter((slot) => !isOpen[slot] && board.isRequired(slot));
  if (!closed.every((slot) => kicks.openNear(slot, everyUnit, slots))) openCheapest(board, kicks);
  if (!problem.given) matchLabels(board);
}

/** The most centers that a budget allows are the cheapest ones. */
function openCheapest(board: Board, kicks: Kicks): void {
  const { slots, isOpen, task } = board;
  const { budget } = task.rules.problem.siting;
  const sites = range(sitesFor(task.rules).size);
  if (budget) sites.sort((a, b) => budget.costs[a] - budget.costs[b]);
  for (const slot of slots) if (!board.isFixed(slot)) board.close(slot);
  let at = 0;
  for (const slot of slots) {
    while (!isOpen[slot] && at < sites.length) kicks.open(slot, sites[at++], slots);
  }
  for (let unit = 0; unit < task.count; unit++) {
    if (!board.isPinned(unit)) board.move(unit, board.slotsNear(unit, slots, 1)[0]);
  }
}

/** Where sizes go by label, the largest cluster takes the label of the largest size. */
function matchLabels(board: Board): void {
  const limit = board.task.upper.find(({ by }) => by === 'label');
  if (!limit) return;
  const bySize = [...board.slots].sort((a, b) => board.members[a].length - board.members[b].length);
  const slots = [...board.slots].sort((a, b) => limitAt(limit, a, 0) - limitAt(limit, b, 0));
  board.restore({ ...board.snapshot(bySize), slots });
}
