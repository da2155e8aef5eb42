import type { Random } from '@core/runtime';
import { byClient, type Reach } from '../reach';
import { makeRoom } from '../siting/rule';
import type { Siting } from '../siting/types';

/** Of the sites that reach a client, this many with the most to gain are priced in full. */
const FINALISTS = 24;

interface Move {
  readonly site: number;
  readonly closing: readonly number[];
}

/**
 * Looks for an allowed set of sites that reaches every client. Each step opens a site for one client
 * that is left out, closing those that lose least, and the clients still left out then weigh more.
 * After Zhang, Lü, Su, Li, Fang and Ma, "Vertex weighting-based tabu search for p-center problem".
 */
export class CoverSearch {
  centers: number[] = [];
  /** Entries read so far. */
  work = 0;
  readonly #reachedBy: { starts: Int32Array; sites: Int32Array };
  /** For each client, how many centers reach it, and the sum of those sites' indices. */
  readonly #counts: Int32Array;
  readonly #ownerSums: Int32Array;
  /** For a center, the weight that it alone reaches. For another site, the weight it would add. */
  readonly #scores: Float64Array;
  readonly #movedAt: Int32Array;
  readonly #slotOf: Int32Array;
  readonly #losses: Float64Array;
  readonly #merits = new Float64Array(FINALISTS);
  readonly #leftOut: number[] = [];
  #step = 0;

  /** `weights` has one for each client, and is raised in place. */
  constructor(
    private readonly reach: Reach,
    private readonly siting: Siting,
    private readonly weights: Float64Array,
    start: readonly number[],
    private readonly random: Random,
  ) {
    const siteCount = reach.starts.length - 1;
    this.#reachedBy = byClient(reach);
    this.#counts = new Int32Array(reach.clientCount);
    this.#ownerSums = new Int32Array(reach.clientCount);
    this.#scores = new Float64Array(siteCount);
    this.#movedAt = new Int32Array(siteCount);
    this.#slotOf = new Int32Array(siteCount);
    this.#losses = new Float64Array(siteCount);
    for (let client = 0; client < reach.clientCount; client++) {
      this.#leftOut.push(client);
      this.#credit(client, weights[client]);
    }
    for (const site of start) this.#open(site);
  }

  get isCovering(): boolean {
    return this.#leftOut.length === 0;
  }

  /** Whether some client is out of every site's reach. */
  get isHopeless(): boolean {
    const { starts } = this.#reachedBy;
    return this.#leftOut.some((client) => starts[client] === starts[client + 1]);
  }

  step(): void {
    this.#step++;
    const move = this.#bestMove(this.#leftOut[this.random.below(this.#leftOut.length)]);
    if (move) {
      const closing = move.closing.map((slot) => this.centers[slot]);
      this.#open(move.site);
      for (const site of closing) this.#close(site);
    }
    for (const client of this.#leftOut) {
      this.weights[client]++;
      this.#credit(client, 1);
    }
  }

  /** A site that has just moved stays as it is for a step or two. Ties go to the longest idle. */
  #bestMove(client: number): Move | null {
    const { centers, siting } = this;
    const [scores, movedAt, losses] = [this.#scores, this.#movedAt, this.#losses];
    const recent = Math.max(1, this.#step - 1 - this.random.below(2));
    const ownLosses = centers.map((site) =>
      movedAt[site] >= recent && centers.length > 1 ? Infinity : scores[site],
    );
    centers.forEach((site, slot) => (this.#slotOf[site] = slot));
    for (const site of siting.open) ownLosses[this.#slotOf[site]] = Infinity;
    let best: Move | null = null;
    let bestGain = -Infinity;
    for (const site of this.#finalists(client, recent)) {
      for (let slot = 0; slot < ownLosses.length; slot++) losses[slot] = ownLosses[slot];
      this.#discountShared(site);
      const closing = makeRoom(siting, centers, site, losses);
      if (!closing) continue;
      let gain = scores[site];
      for (let at = 0; at < closing.length; at++) gain -= losses[closing[at]];
      if (gain > bestGain || (best && gain === bestGain && movedAt[site] < movedAt[best.site])) {
        best = { site, closing };
        bestGain = gain;
      }
      this.work += 4 * centers.length;
    }
    return best;
  }

  #finalists(client: number, recent: number): number[] {
    const { starts, sites } = this.#reachedBy;
    const costs = this.siting.budget?.costs;
    const entrants: number[] = [];
    for (let at = starts[client]; at < starts[client + 1]; at++) {
      if (this.#movedAt[sites[at]] < recent) entrants.push(sites[at]);
    }
    this.work += 20 + entrants.length;
    if (entrants.length <= FINALISTS) return entrants;
    // The best of each of several runs, from a random start, varies more than the best overall.
    const offset = this.random.below(entrants.length);
    const finalists = new Array<number>(FINALISTS).fill(-1);
    const merits = this.#merits;
    for (let at = 0; at < entrants.length; at++) {
      const site = entrants[at];
      const run = Math.floor((((at + offset) % entrants.length) * FINALISTS) / entrants.length);
      const merit = costs && run % 2 ? this.#scores[site] / costs[site] : this.#scores[site];
      if (finalists[run] >= 0 && !(merit > merits[run])) continue;
      finalists[run] = site;
      merits[run] = merit;
    }
    return finalists;
  }

  /** A center loses less if the new site takes over some of the clients that it alone reaches. */
  #discountShared(site: number): void {
    const { starts, clients } = this.reach;
    const { weights } = this;
    const counts = this.#counts;
    const owners = this.#ownerSums;
    const slotOf = this.#slotOf;
    const losses = this.#losses;
    for (let at = starts[site], end = starts[site + 1]; at < end; at++) {
      const client = clients[at];
      if (counts[client] === 1) losses[slotOf[owners[client]]] -= weights[client];
    }
    this.work += starts[site + 1] - starts[site];
  }

  #open(site: number): void {
    const { starts, clients } = this.reach;
    const gain = this.#scores[site];
    for (let at = starts[site]; at < starts[site + 1]; at++) {
      const client = clients[at];
      if (this.#counts[client] === 0) this.#credit(client, -this.weights[client]);
      if (this.#counts[client] === 1) this.#scores[this.#ownerSums[client]] -= this.weights[client];
      this.#counts[client]++;
      this.#ownerSums[client] += site;
    }
    this.#scores[site] = gain;
    this.#movedAt[site] = this.#step;
    this.centers.push(site);
    let kept = 0;
    for (const client of this.#leftOut)
      if (this.#counts[client] === 0) this.#leftOut[kept++] = client;
    this.#leftOut.length = kept;
  }

  #close(site: number): void {
    const { starts, clients } = this.reach;
    this.#scores[site] = 0;
    for (let at = starts[site]; at < starts[site + 1]; at++) {
      const client = clients[at];
      this.#counts[client]--;
      this.#ownerSums[client] -= site;
      if (this.#counts[client] === 1) this.#scores[this.#ownerSums[client]] += this.weights[client];
      if (this.#counts[client] > 0) continue;
      this.#leftOut.push(client);
      this.#credit(client, this.weights[client]);
    }
    this.#movedAt[site] = this.#step;
    this.centers = this.centers.filter((center) => center !== site);
  }

  /** Adds to the score of every site that reaches the client. */
  #credit(client: number, amount: number): void {
    const { starts, sites } = this.#reachedBy;
    const scores = this.#scores;
    for (let at = starts[client], end = starts[client + 1]; at < end; at++)
      scores[sites[at]] += amount;
    this.work += starts[client + 1] - starts[client];
  }
}
