import { allows, type CenterProblem, type CostTable, costTable, fillInOrder } from '@core/centers';
import type { Means } from '../answer';
import { type Equity, isFairer, type Standing } from './groups';

/** Costs to read in all, and the jolts in a row that may fail. */
const WORK = 3e8;
const PATIENCE = 150;

/** With every row at its nearest site: swaps judged by the worst group's exact mean, from each start. */
export async function fairestSites(
  problem: CenterProblem,
  equity: Equity,
  starts: readonly (readonly number[])[],
  { run, effort }: Means,
): Promise<readonly number[]> {
  const table = costTable(problem);
  const random = run.random.fork('equity');
  const size = table.weights.length;
  let work = 0;
  const goesOn = async (): Promise<boolean> =>
    work < effort * WORK && (await run.checkpoint({ phase: 'evening out the groups' }));
  const plan = (sites: readonly number[]): Plan => {
    work += size * sites.length;
    return new Plan(table, equity, sites);
  };
  async function descend(start: readonly number[]): Promise<Plan> {
    let best = plan(start);
    for (let site = random.below(table.siteCount), idle = 0; idle < table.siteCount; idle++) {
      if (idle % 16 === 0 && !(await goesOn())) break;
      site = (site + 1) % table.siteCount;
      work += 2 * size + best.sites.length * equity.names.length;
      const moved = best.bestWith(site);
      const next = moved && plan(moved);
      if (next && isFairer(next, best)) [best, idle] = [next, -1];
    }
    return best;
  }
  let best = plan(starts[0]);
  for (let round = 0, idle = 0; idle < starts.length + effort * PATIENCE; round++, idle++) {
    if (!(await goesOn())) break;
    const strangers = Array.from({ length: 1 + random.below(3) }, () =>
      random.below(table.siteCount),
    );
    const shuffled = best.sites.map((site) => [site, random.next()]).sort((a, b) => a[1] - b[1]);
    const jolted = new Set([...strangers, ...shuffled.map(([site]) => site)]);
    const next = await descend(starts[round] ?? fillInOrder(table.siting, jolted));
    if (isFairer(next, best)) [best, idle] = [next, 0];
  }
  return best.sites;
}

/** Some sites, with each row's two nearest. Its sums are each group's mean, and last the total. */
class Plan implements Standing {
  readonly worst: number;
  readonly total: number;
  private readonly sums: Float64Array;
  private readonly slots: Int32Array;
  private readonly first: Float64Array;
  private readonly second: Float64Array;

  constructor(
    private readonly table: CostTable,
    private readonly equity: Equity,
    readonly sites: readonly number[],
  ) {
    const { weights } = table;
    const { groupOf, shares, names } = equity;
    const slots = (this.slots = new Int32Array(weights.length));
    const first = (this.first = new Float64Array(weights.length).fill(Infinity));
    const second = (this.second = first.slice());
    sites.forEach((site, slot) => {
      const costs = table.row(site);
      for (let row = 0; row < costs.length; row++) {
        second[row] = Math.min(second[row], Math.max(first[row], costs[row]));
        if (costs[row] >= first[row]) continue;
        first[row] = costs[row];
        slots[row] = slot;
      }
    });
    const sums = (this.sums = new Float64Array(names.length + 1));
    first.forEach((cost, row) => {
      if (groupOf[row] >= 0) sums[groupOf[row]] += shares[row] * cost;
      sums[names.length] += weights[row] * cost;
    });
    this.worst = Math.max(...sums.subarray(0, -1));
    this.total = sums[names.length];
  }

  /** The fairest allowed set that has this site in place of one, or beside all; null if none is fairer. */
  bestWith(site: number): number[] | null {
    const { table, sites, slots, first, second } = this;
    if (sites.includes(site)) return null;
    const { groupOf, shares } = this.equity;
    const { weights, siting } = table;
    const costs = table.row(site);
    const last = this.sums.length - 1;
    // What closing each slot adds to the sums; past the slots, what the new site changes by itself.
    const changes = new Float64Array((sites.length + 1) * (last + 1));
    const shared = sites.length * (last + 1);
    for (let row = 0; row < costs.length; row++) {
      const change = Math.min(costs[row], second[row]) - first[row];
      const at = change < 0 ? shared : slots[row] * (last + 1);
      if (groupOf[row] >= 0) changes[at + groupOf[row]] += shares[row] * change;
      changes[at + last] += weights[row] * change;
    }
    let best: Standing & { next?: number[] } = { worst: this.worst, total: this.total };
    for (let slot = sites.length; slot >= 0; slot--) {
      const sumAt = (at: number): number =>
        this.sums[at] +
        changes[shared + at] +
        (slot < sites.length ? changes[slot * (last + 1) + at] : 0);
      let worst = 0;
      for (let group = 0; group < last; group++) worst = Math.max(worst, sumAt(group));
      const standing = { worst, total: sumAt(last) };
      if (!isFairer(standing, best) || siting.open.includes(sites[slot])) continue;
      const next = sites.toSpliced(slot, 1, site);
      if (allows(siting, next)) best = { ...standing, next };
    }
    return best.next ?? null;
  }
}
