import type { CostTable } from '../cost-table';
import type { Reach } from '../reach';
import { netOpenings } from '../siting/openings';
import { allows } from '../siting/rule';
import { dot } from '../vectors';
import { Ascent, boundOf, type Relaxation } from './ascent';
import { type Undercut, undercutFor } from './undercut';

/** The ascent for a table of costs, where a site gains what it undercuts the prices by. */
export class VolumeAscent extends Ascent {
  readonly workPerStep: number;
  readonly #undercut: Undercut;

  constructor(
    private readonly table: CostTable,
    reach: Reach,
    caps: Float64Array,
    start: Float64Array,
  ) {
    const undercut = undercutFor(reach, table.weights);
    super(relaxationOf(table, reach, caps, undercut), start);
    this.#undercut = undercut;
    this.workPerStep = reach.clients.length + 10 * (table.siteCount + start.length);
  }

  /** The sites that could be in an allowed set that costs less than `cost`, by the best prices. */
  contenders(cost: number): number[] {
    const { weights, siting, siteCount, opening } = this.table;
    const gains = new Float64Array(siteCount);
    this.#undercut.measure(this.prices, gains);
    const paid = dot(weights, this.prices);
    return [...gains.keys()].filter((site) => {
      const open = [...new Set([...siting.open, site])];
      return (
        allows(siting, open) &&
        boundOf(paid, netOpenings({ ...siting, open }, gains, opening).gain) < cost
      );
    });
  }

  /** After the last step. */
  release(): void {
    this.#undercut.release();
  }
}

function relaxationOf(
  { weights, siting, siteCount, opening }: CostTable,
  { starts, clients, costs }: Reach,
  caps: Float64Array,
  undercut: Undercut,
): Relaxation {
  const gains = new Float64Array(siteCount);
  return {
    siteCount,
    weights,
    caps,
    solve(prices, slope) {
      undercut.measure(prices, gains);
      const { sites, extents, gain } = netOpenings(siting, gains, opening);
      slope.fill(1);
      sites.forEach((site, place) => {
        for (let at = starts[site]; at < starts[site + 1]; at++) {
          if (costs[at] < prices[clients[at]]) slope[clients[at]] -= extents[place];
        }
      });
      return { sites, extents, bound: boundOf(dot(weights, prices), gain) };
    },
  };
}
