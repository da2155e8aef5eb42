import type { CostTable } from '../cost-table';
import type { Reach } from '../reach';
import { bestOpenings } from '../siting/openings';
import { allows } from '../siting/rule';
import { dot } from '../vectors';
import { type Undercut, undercutFor } from './undercut';

/** The newest slope's share in the direction, and the newest openings' in their average. */
const NEW_SHARE = 0.1;
const FIRST_STEP = 0.3;
const LARGEST_STEP = 2;
const SMALLEST_STEP = 1e-4;
/** The step shrinks after this many tries with no gain. */
const PATIENCE = 10;
/** What a bound gives up, as a share of the sums that it is the difference of. */
const ROUNDING_ROOM = 1e-12;

/**
 * Raises the Lagrangian bound along a running average of subgradients, whose like average of
 * openings nears the LP's solution. Barahona and Anbil, "The volume algorithm: producing primal
 * solutions with a subgradient method". Prices are for a unit of weight, and stay within the caps.
 */
export class VolumeAscent {
  /** The best bound so far. */
  bound: number;
  /** An estimate of how far the LP opens each site. */
  readonly openings: Float64Array;
  readonly workPerStep: number;
  #prices: Float64Array;
  #trial: Float64Array;
  readonly #direction: Float64Array;
  readonly #slope: Float64Array;
  readonly #gains: Float64Array;
  readonly #undercut: Undercut;
  #stepSize = FIRST_STEP;
  #failures = 0;

  constructor(
    private readonly table: CostTable,
    private readonly reach: Reach,
    private readonly caps: Float64Array,
    start: Float64Array,
  ) {
    this.openings = new Float64Array(table.siteCount);
    this.workPerStep = reach.clients.length + 10 * (table.siteCount + start.length);
    this.#prices = start.slice();
    this.#trial = start.slice();
    this.#direction = new Float64Array(start.length);
    this.#slope = new Float64Array(start.length);
    this.#gains = new Float64Array(table.siteCount);
    this.#undercut = undercutFor(reach, table.weights);
    this.bound = this.#evaluate(1);
  }

  /** One step toward the cost of a known solution. Returns whether more steps can gain anything. */
  step(target: number): boolean {
    const { caps } = this;
    const { weights } = this.table;
    const [prices, trial, direction] = [this.#prices, this.#trial, this.#direction];
    let norm = 0;
    for (let client = 0; client < prices.length; client++) {
      const isHeld = direction[client] > 0 ? prices[client] >= caps[client] : prices[client] <= 0;
      if (!isHeld) norm += weights[client] * direction[client] ** 2;
    }
    if (norm === 0) return false;
    const length = (this.#stepSize * (target - this.bound)) / norm;
    for (let client = 0; client < prices.length; client++) {
      const moved = prices[client] + length * direction[client];
      trial[client] = Math.max(0, Math.min(caps[client], moved));
    }
    const value = this.#evaluate(NEW_SHARE);
    if (value > this.bound) {
      this.bound = value;
      [this.#prices, this.#trial] = [trial, prices];
      this.#stepSize = Math.min(LARGEST_STEP, 1.1 * this.#stepSize);
      this.#failures = 0;
    } else if (++this.#failures % PATIENCE === 0) this.#stepSize *= 0.66;
    return this.#stepSize > SMALLEST_STEP;
  }

  /** The sites that could be in an allowed set that costs less than `cost`, by the best prices. */
  contenders(cost: number): number[] {
    const { weights, siting } = this.table;
    this.#undercut.measure(this.#prices, this.#gains);
    const paid = dot(weights, this.#prices);
    return [...this.#gains.keys()].filter((site) => {
      const open = [...new Set([...siting.open, site])];
      return (
        allows(siting, open) &&
        boundOf(paid, bestOpenings({ ...siting, open }, this.#gains).gain) < cost
      );
    });
  }

  /** After the last step. */
  release(): void {
    this.#undercut.release();
  }

  /** The bound at the trial prices. Mixes their slope and openings into the averages. */
  #evaluate(share: number): number {
    const { starts, clients, costs } = this.reach;
    const { weights, siting } = this.table;
    const [prices, slope, direction] = [this.#trial, this.#slope, this.#direction];
    this.#undercut.measure(prices, this.#gains);
    const { sites, extents, gain } = bestOpenings(siting, this.#gains);
    slope.fill(1);
    for (let site = 0; site < this.openings.length; site++) this.openings[site] *= 1 - share;
    sites.forEach((site, place) => {
      this.openings[site] += share * extents[place];
      for (let at = starts[site]; at < starts[site + 1]; at++) {
        if (costs[at] < prices[clients[at]]) slope[clients[at]] -= extents[place];
      }
    });
    for (let client = 0; client < slope.length; client++) {
      direction[client] += share * (slope[client] - direction[client]);
    }
    return boundOf(dot(weights, prices), gain);
  }
}

function boundOf(paid: number, gain: number): number {
  return paid - gain - ROUNDING_ROOM * (paid + gain);
}
