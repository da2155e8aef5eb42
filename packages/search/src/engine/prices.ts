import type { Board } from './board';
import type { Descent } from './descent';

const CHOICES = 24;
/** The stiffness of the quadratic fine, in typical costs: first over a cluster's size, and last. */
const FIRST_STIFFNESS = 2;
const LAST_STIFFNESS = 0.05;
/** Far more than the rounding error of a fine, as a share of the squares that it is made from. */
const ROUNDING = 1e-13;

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
  const { totals, ground, task } = board;
  const { width } = task;
  const open = scope.filter((slot) => board.isOpen[slot]);
  const units = shuffled(board, open, (count) => run.random.below(count));
  const first = (FIRST_STIFFNESS * typicalCost * open.length) / units.length;
  const last = Math.max(first, Math.min(LAST_STIFFNESS * typicalCost, 30 * first));
  const prices = new Float64Array(totals.length);
  const strains = new Strains(board, units);
  const { offsets } = strains;
  for (let sweep = 0; sweep < sweeps; sweep++) {
    const stiffness = first * (last / first) ** Math.max(0, (2 * sweep) / sweeps - 1);
    const choices: number[][] = [];
    for (const slot of open) {
      choices[slot] = board.slotsAround(slot, open, CHOICES);
      for (let at = slot * width; at < (slot + 1) * width; at++)
        offsets[at] = prices[at] / stiffness;
      strains.read(slot);
    }
    let moves = 0;
    for (let at = 0; at < units.length; at++) {
      if (descent.isDue && !(await descent.goesOn())) return;
      if (strains.moveToCheapest(units[at], choices, stiffness)) moves++;
    }
    for (const slot of open) {
      for (let at = slot * width; at < (slot + 1) * width; at++) {
        prices[at] =
          stiffness * outside(totals[at] + offsets[at], board.lower[at], board.upper[at]);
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

/** The quadratic fines. Few units move, so what a slot's totals pay now is kept between moves. */
class Strains {
  /** The prices over the stiffness: how far each total is taken to be off. */
  readonly offsets: Float64Array;
  /** Each total with its offset, and the square of how far that is outside its range. */
  private readonly levels: Float64Array;
  private readonly squares: Float64Array;
  /** By slot: no unit that joins adds less. It spares most far slots the sum over their totals. */
  private readonly floors: Float64Array;
  /** The ends of each column's terms, and 0. */
  private readonly least: Float64Array;
  private readonly most: Float64Array;

  constructor(
    private readonly board: Board,
    units: readonly number[],
  ) {
    this.offsets = new Float64Array(board.totals.length);
    this.levels = this.offsets.slice();
    this.squares = this.offsets.slice();
    this.floors = new Float64Array(board.slots.length);
    const { terms, width } = board.task;
    this.least = new Float64Array(width);
    this.most = new Float64Array(width);
    for (const unit of units) {
      for (let column = 0; column < width; column++) {
        this.least[column] = Math.min(this.least[column], terms[unit * width + column]);
        this.most[column] = Math.max(this.most[column], terms[unit * width + column]);
      }
    }
  }

  /** After the slot's totals, offsets or limits have changed. */
  read(slot: number): void {
    const { totals, lower, upper, task } = this.board;
    let floor = 0;
    for (let column = 0, at = slot * task.width; column < task.width; column++, at++) {
      const level = (this.levels[at] = totals[at] + this.offsets[at]);
      const gap = outside(level, lower[at], upper[at]);
      this.squares[at] = gap * gap;
      if (lower[at] > upper[at]) floor = -Infinity;
      if (gap === 0) continue;
      // A convex fine lies above its tangent.
      floor += gap * (gap > 0 ? this.least[column] : this.most[column]);
      floor -=
        ROUNDING * (Math.abs(level) + Math.abs(gap) + this.most[column] - this.least[column]) ** 2;
    }
    this.floors[slot] = floor;
  }

  /** False if the unit stays. `choices` are by its slot. */
  moveToCheapest(unit: number, choices: readonly number[][], stiffness: number): boolean {
    const { board } = this;
    if (board.isPinned(unit)) return false;
    const from = board.labels[unit];
    const slots = choices[from];
    let best = from;
    let least = board.charge(unit, from) - stiffness * this.added(unit, from, -1);
    for (let at = 0; at < slots.length; at++) {
      const slot = slots[at];
      if (slot === from) continue;
      const own = board.charge(unit, slot);
      if (own + stiffness * this.floors[slot] >= least) continue;
      const charge = own + stiffness * this.added(unit, slot, 1);
      if (!(charge < least)) continue;
      best = slot;
      least = charge;
    }
    board.work += slots.length * (board.ground.steps + board.task.width);
    if (best === from) return false;
    board.move(unit, best);
    this.read(from);
    this.read(best);
    return true;
  }

  private added(unit: number, slot: number, sign: number): number {
    const { levels, squares } = this;
    const { lower, upper, task } = this.board;
    const { terms, width } = task;
    let sum = 0;
    for (let own = unit * width, at = slot * width, end = at + width; at < end; own++, at++) {
      const after = outside(levels[at] + sign * terms[own], lower[at], upper[at]);
      sum += after * after - squares[at];
    }
    return sum / 2;
  }
}

function outside(total: number, lower: number, upper: number): number {
  if (total > upper) return total - upper;
  return total < lower ? total - lower : 0;
}

function shuffled(board: Board, slots: number[], below: (count: number) => number): number[] {
  const units = slots.flatMap((slot) => board.members[slot]);
  for (let at = units.length - 1; at > 0; at--) {
    const other = below(at + 1);
    [units[at], units[other]] = [units[other], units[at]];
  }
  return units;
}
