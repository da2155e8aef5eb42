// Local search on the exact cost under the centroid rule, where a center must serve its own clique.
import { allows } from '@core/centers';
import type { Sites } from '@core/metric';
import type { Random, Run } from '@core/runtime';
import { type Assignment, assignCliques, cheapest } from './assign';
import { cliqueProblem, type Instance } from './cliques';

/** Distances that the search may read, in all. */
const WORK = 20_000_000;
/** It ends after so many kicks in a row that gain nothing. */
const MOST_IDLE_KICKS = 150;
/** Costs of cliques at sites that are kept: 40 MB. */
const MOST_KEPT = 5_000_000;
const LEAST_GAIN = 1e-12;
const NO_SITE = -1;

/** Centers, with each clique's center, its cost there, and its least cost at any other. */
interface State {
  readonly centers: readonly number[];
  readonly slots: Int32Array;
  readonly costs: Float64Array;
  readonly fallbacks: Float64Array;
  readonly total: number;
}

/** Adds, drops and swaps centers, and kicks the result in random ways, until the effort is spent. */
export async function improveOwnCenters(
  instance: Instance,
  start: Assignment,
  lowerBound: number,
  run: Run,
): Promise<Assignment> {
  const search = new OwnCenterSearch(instance, run);
  if (start.cost <= lowerBound || !search.canAfford(start.locations.length)) return start;
  let best = await search.descend(start.locations as number[]);
  for (let idle = 0; idle < MOST_IDLE_KICKS && best.total > lowerBound && search.goesOn; idle++) {
    const next = await search.descend(search.kicked(best.centers, 1 + (idle % 4)));
    if (isBetter(next.total, best.total)) idle = 0;
    if (next.total <= best.total) best = next;
  }
  return cheapest(start, assignCliques(instance, best.centers));
}

function isBetter(cost: number, other: number): boolean {
  return cost < other * (1 - LEAST_GAIN);
}

class OwnCenterSearch {
  #workLeft = WORK;
  readonly #random: Random;
  readonly #known = new Map<number, Float64Array>();
  readonly #join: (a: number, b: number) => number;
  readonly #sites: Sites;

  constructor(
    private readonly instance: Instance,
    private readonly run: Run,
  ) {
    this.#random = run.random.fork('own centers');
    this.#join = instance.problem.objective === 'center' ? Math.max : (a, b): number => a + b;
    this.#sites = cliqueProblem(instance).sites;
  }

  get goesOn(): boolean {
    return this.#workLeft > 0 && !this.run.stopped;
  }

  canAfford(centerCount: number): boolean {
    return 2 * centerCount * this.instance.cliqueOf.length <= WORK;
  }

  /** Tries each site in turn, and then none, until a whole round gains nothing. */
  async descend(centers: readonly number[]): Promise<State> {
    const choices = this.instance.cliqueOf.length + 1;
    let state = this.#stateOf(centers);
    let turn = this.#random.below(choices);
    for (let idle = 0; idle < choices && this.goesOn; idle++, turn++) {
      if (idle % 16 === 0) await this.run.checkpoint({ phase: 'refining centers' });
      const moved = this.#bestWith(state, (turn % choices) + NO_SITE);
      if (moved) [state, idle] = [this.#stateOf(moved), 0];
    }
    return state;
  }

  /** Forces random sites in, and random others out until the rule allows them. */
  kicked(from: readonly number[], count: number): readonly number[] {
    const { problem, cliqueOf } = this.instance;
    const { open } = problem.siting;
    let centers = from;
    for (let kick = 0; kick < count; kick++) {
      const site = this.#random.below(cliqueOf.length);
      if (open.some((center) => cliqueOf[center] === cliqueOf[site])) continue;
      const others = centers.filter(
        (center) => !open.includes(center) && cliqueOf[center] !== cliqueOf[site],
      );
      const fits = (): boolean => allows(problem.siting, [...open, site, ...others]);
      // A center that is not needed for room may still be in the way.
      while (others.length > 0 && (!fits() || this.#random.below(3) === 0))
        others.splice(this.#random.below(others.length), 1);
      if (fits()) centers = [...open, site, ...others];
    }
    return centers;
  }

  /** The best allowed gain from opening `site`, closing one center, or both. O(cliques + k) to price. */
  #bestWith({ centers, slots, costs, fallbacks, total }: State, site: number): number[] | null {
    const { problem, cliqueOf } = this.instance;
    if (centers.includes(site)) return null;
    const join = this.#join;
    const there = site === NO_SITE ? null : this.#costsAt(site);
    const home = there ? cliqueOf[site] : -1;
    // What each center's cliques pay if it stays, and if it closes.
    const staying = new Float64Array(centers.length + 1);
    const closing = new Float64Array(centers.length + 1);
    for (let clique = 0; clique < slots.length; clique++) {
      const slot = slots[clique];
      const offer = there ? there[clique] : Infinity;
      const isOwn = cliqueOf[centers[slot]] === clique;
      const stays = isOwn ? costs[clique] : Math.min(offer, costs[clique]);
      staying[slot] = join(staying[slot], clique === home ? offer : stays);
      closing[slot] = join(
        closing[slot],
        clique === home ? offer : Math.min(offer, fallbacks[clique]),
      );
    }
    this.#workLeft -= slots.length;
    // Totals are built from both sides, since a difference would lose light cliques beside heavy ones.
    const after = new Float64Array(centers.length + 2);
    for (let slot = centers.length; slot >= 0; slot--)
      after[slot] = join(staying[slot], after[slot + 1]);
    const rival = centers.findIndex((center) => cliqueOf[center] === home);
    let [best, least]: [number[] | null, number] = [null, total];
    // The slot past the last closes no center.
    for (let slot = 0, before = 0; slot <= centers.length; before = join(before, staying[slot++])) {
      const cost = join(join(before, closing[slot]), after[slot + 1]);
      if (!isBetter(cost, least) || (rival >= 0 && rival !== slot)) continue;
      const moved = [...centers.toSpliced(slot, 1), ...(there ? [site] : [])];
      if (!problem.siting.open.includes(centers[slot]) && allows(problem.siting, moved))
        [best, least] = [moved, cost];
    }
    return best;
  }

  #stateOf(centers: readonly number[]): State {
    const { cliques, cliqueOf } = this.instance;
    const slots = new Int32Array(cliques.length);
    const costs = new Float64Array(cliques.length).fill(Infinity);
    const fallbacks = costs.slice();
    const isOwned = new Uint8Array(cliques.length);
    centers.forEach((center, slot) => {
      const there = this.#costsAt(center);
      for (let clique = 0; clique < cliques.length; clique++) {
        const isOwn = clique === cliqueOf[center];
        const takes = isOwn || (!isOwned[clique] && there[clique] < costs[clique]);
        fallbacks[clique] = Math.min(fallbacks[clique], takes ? costs[clique] : there[clique]);
        if (!takes) continue;
        costs[clique] = there[clique];
        slots[clique] = slot;
      }
      isOwned[cliqueOf[center]] = 1;
      this.#workLeft -= cliques.length;
    });
    return { centers, slots, costs, fallbacks, total: costs.reduce((a, b) => this.#join(a, b)) };
  }

  #costsAt(site: number): Float64Array {
    const known = this.#known.get(site);
    if (known) return known;
    const { problem, weights, cliqueOf } = this.instance;
    const costs = new Float64Array(weights.length);
    this.#sites.distancesFrom(site, costs);
    for (let clique = 0; problem.objective !== 'center' && clique < costs.length; clique++)
      costs[clique] *= weights[clique] * (problem.objective === 'means' ? costs[clique] : 1);
    this.#workLeft -= cliqueOf.length;
    if (this.#known.size * costs.length < MOST_KEPT) this.#known.set(site, costs);
    return costs;
  }
}
