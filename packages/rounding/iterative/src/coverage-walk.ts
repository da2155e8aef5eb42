import type { Random } from '@core/runtime';

/** Fractional openings, and for each client a cluster of them whose mass is the chance it asks for. */
export interface CoverageInput {
  /** Each from 0 to 1, and at most `most` in all. */
  readonly masses: readonly number[];
  readonly clusters: readonly (readonly number[])[];
  readonly radii: ArrayLike<number>;
  readonly most: number;
}

/** A mass this near to 0 or 1 has reached it. An LP's solution is no more exact. */
const REACHED = 1e-7;
const OUTSIDE = -1;

/**
 * Algorithm 3 of Harris et al., "Approximation algorithms for stochastic clustering". Returns at most
 * `most` clients with disjoint clusters. With a site opened in each of those, every client is within
 * 9 times its radius with probability at least its cluster's mass. O(n·(n + m)).
 */
export function walkToCoverage(input: CoverageInput, random: Random): number[] {
  const walk = new Walk(input, random);
  for (let client = 0; client < input.clusters.length; client++) walk.settle(client);
  for (const client of walk.slack) while (walk.slack.has(client)) walk.step(client);
  return [...walk.tight];
}

/**
 * Each step trades mass between two openings of one tight cluster, or two outside them all, so that
 * tight clusters stay at 1 and the total stays as it is.
 */
class Walk {
  readonly slack: Set<number>;
  readonly tight = new Set<number>();
  readonly #masses: Float64Array;
  readonly #totals: Float64Array;
  /** For each opening, the clients whose clusters hold it, and the tight one among them. */
  readonly #holders: number[][];
  readonly #owners: Int32Array;
  readonly #signs: Int8Array;

  constructor(
    private readonly input: CoverageInput,
    private readonly random: Random,
  ) {
    const { masses, clusters } = input;
    this.slack = new Set(clusters.keys());
    this.#masses = Float64Array.from(masses);
    this.#totals = Float64Array.from(clusters, (cluster) =>
      cluster.reduce((sum, at) => sum + masses[at], 0),
    );
    this.#holders = masses.map(() => []);
    clusters.forEach((cluster, client) => cluster.forEach((at) => this.#holders[at].push(client)));
    this.#owners = new Int32Array(masses.length).fill(OUTSIDE);
    this.#signs = new Int8Array(clusters.length);
  }

  /** Drops a slack client whose cluster has reached 0, and makes it tight at 1. */
  settle(client: number): void {
    const { clusters, radii, most } = this.input;
    const total = this.#totals[client];
    if ((total > REACHED && total < 1 - REACHED) || !this.slack.delete(client) || total < 0.5)
      return;
    for (const opening of clusters[client]) {
      for (const other of this.#holders[opening]) {
        if (radii[other] < radii[client] / 2) continue;
        this.slack.delete(other);
        if (this.tight.delete(other))
          for (const freed of clusters[other]) this.#owners[freed] = OUTSIDE;
      }
    }
    // Only rounding error that has won a lottery of its own can find no room.
    if (this.tight.size === most) return;
    this.tight.add(client);
    for (const opening of clusters[client]) this.#owners[opening] = client;
  }

  /** Moves one of this client's openings, without bias, until an opening or a slack cluster is at an end. */
  step(client: number): void {
    const [masses, signs] = [this.#masses, this.#signs];
    const own = this.input.clusters[client].reduce((a, b) => (masses[b] > masses[a] ? b : a));
    const other = masses.findIndex(
      (mass, at) => at !== own && mass > 0 && mass < 1 && this.#owners[at] === this.#owners[own],
    );
    const gaining = this.#slackHolders(own);
    const losing = other < 0 ? [] : this.#slackHolders(other);
    for (const holder of gaining) signs[holder]++;
    for (const holder of losing) signs[holder]--;
    const affected = [...gaining, ...losing].filter((holder) => signs[holder] !== 0);
    let up = Math.min(1 - masses[own], masses[other] ?? 1);
    let down = Math.min(masses[own], 1 - (masses[other] ?? 0));
    for (const holder of affected) {
      if (signs[holder] > 0) up = Math.min(up, 1 - this.#totals[holder]);
      else down = Math.min(down, 1 - this.#totals[holder]);
    }
    const shift = this.random.next() * (up + down) < down ? up : -down;
    masses[own] += shift;
    if (other >= 0) masses[other] -= shift;
    for (const holder of affected) {
      this.#totals[holder] += signs[holder] * shift;
      signs[holder] = 0;
    }
    for (const holder of affected) this.settle(holder);
  }

  #slackHolders(opening: number): number[] {
    return this.#holders[opening].filter((client) => this.slack.has(client));
  }
}
