import type { Board } from './board';
import type { Descent } from './descent';

const CHOICES = 24;
/** The stiffness of the quadratic fine, in typical costs: first over a cluster's size, and last. */
const FIRST_STIFFNESS = 2;
const LAST_STIFFNESS = 0.05;

/**
 * The method of multipliers, for clusters too large to set right by swaps. Each total has a price, and
 * each unit in turn takes the cluster that is cheapest at those prices, while the centers follow. It ends
 * near the LP's optimum with the rules nearly kept, and with rates that hold it there.
 */
export async function sweepWithPrices(
  descent: Descent,
  scope: readonly number[],
  typicalCost: number,
  sweeps: number,
): Promise<void> {
  const { board, run } = descent;
  const { labels, totals, lower, upper, ground, task } = board;
  const { terms, width } = task;
  const open = scope.filter((slot) => board.isOpen[slot]);
  const units = shuffled(board, open, (count) => run.random.below(count));
  const first = (FIRST_STIFFNESS * typicalCost * open.length) / units.length;
  const last = Math.max(first, Math.min(LAST_STIFFNESS * typicalCost, 30 * first));
  const prices = new Float64Array(totals.length);
  /** The prices over the stiffness: how far each total is taken to be off. */
  const offsets = new Float64Array(totals.length);
  const outside = (at: number, total: number): number => {
    if (total > upper[at]) return total - upper[at];
    return total < lower[at] ? total - lower[at] : 0;
  };
  const strain = (unit: number, slot: number, sign: number): number => {
    let sum = 0;
    for (let column = 0, at = slot * width; column < width; column++, at++) {
      const total = totals[at] + offsets[at];
      const before = outside(at, total);
      const after = outside(at, total + sign * terms[unit * width + column]);
      sum += after * after - before * before;
    }
    return sum / 2;
  };
  for (let sweep = 0; sweep < sweeps; sweep++) {
    const stiffness = first * (last / first) ** Math.max(0, (2 * sweep) / sweeps - 1);
    const choices: number[][] = [];
    for (const slot of open) {
      choices[slot] = board.slotsAround(slot, open, CHOICES);
      for (let at = slot * width; at < (slot + 1) * width; at++)
        offsets[at] = prices[at] / stiffness;
    }
    let moves = 0;
    for (const unit of units) {
      if (descent.isDue && !(await descent.goesOn())) return;
      if (board.isPinned(unit)) continue;
      const from = labels[unit];
      let best = from;
      let least = board.charge(unit, from) - stiffness * strain(unit, from, -1);
      for (const slot of choices[from]) {
        if (slot === from) continue;
        const charge = board.charge(unit, slot) + stiffness * strain(unit, slot, 1);
        if (charge < least) [best, least] = [slot, charge];
      }
      board.work += choices[from].length * (ground.steps + width);
      board.move(unit, best);
      moves += +(best !== from);
    }
    for (const slot of open) {
      for (let at = slot * width; at < (slot + 1) * width; at++) {
        prices[at] = stiffness * outside(at, totals[at] + offsets[at]);
      }
      ground.recenter(board, slot);
    }
    if (moves === 0 && open.every((slot) => board.loadFine(slot) === 0)) break;
  }
  // A move must not pay for leaving a bound that a price held, in whichever cluster it lands.
  for (let column = 0; column < width; column++) {
    const most = open.reduce(
      (it, slot) => Math.max(it, Math.abs(prices[slot * width + column])),
      0,
    );
    for (const slot of open) {
      const at = slot * width + column;
      board.loadRates[at] = Math.max(board.loadRates[at], 2 * most);
    }
  }
}

function shuffled(board: Board, slots: number[], below: (count: number) => number): number[] {
  const units = slots.flatMap((slot) => board.members[slot]);
  for (let at = units.length - 1; at > 0; at--) {
    const other = below(at + 1);
    [units[at], units[other]] = [units[other], units[at]];
  }
  return units;
}
