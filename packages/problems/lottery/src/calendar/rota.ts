import type { Random } from '@core/runtime';
import { distancesTo, type Instance } from '../instance';
import type { Entry } from '../list';

/** What a client adds to the figure that a search lowers, by its total distance and its periods in reach. */
export type Term = (client: number, total: number, hits: number) => number;

/** So many sites are tried in a place at one visit, most of them from so many nearby. */
const TRIALS = 12;
const NEARBY = 30;

/** A calendar under change, one site of one period at a time. */
export class Rota {
  readonly sets: Entry[];
  readonly totals: Float64Array;
  readonly hits: Int32Array;
  /** The sum of the terms. */
  figure = 0;
  work = 0;
  private readonly terms: Float64Array;
  private term: Term = () => 0;
  private readonly anchors: number[] = [];

  constructor(
    private readonly instance: Instance,
    start: readonly Entry[],
    /** Within this distance a client is in reach. */
    private readonly reach: Float64Array,
    private readonly random: Random,
  ) {
    this.sets = [...start];
    this.totals = new Float64Array(reach.length);
    this.hits = new Int32Array(reach.length);
    this.terms = this.totals.slice();
  }

  /** Adds everything up afresh, under this term. */
  measure(term: Term): void {
    const { totals, hits, terms, reach } = this;
    totals.fill(0);
    hits.fill(0);
    for (const { distances } of this.sets) {
      for (let client = 0; client < reach.length; client++) {
        totals[client] += distances[client];
        hits[client] += +(distances[client] <= reach[client]);
      }
    }
    this.term = term;
    terms.forEach((_, client) => (terms[client] = term(client, totals[client], hits[client])));
    this.figure = terms.reduce((sum, each) => sum + each);
    this.work += reach.length * (this.sets.length + 4);
  }

  /** Tries some sites in a random place, and takes the best if it adds less than `allowed`. */
  visit(allowed: number): boolean {
    const { instance, random } = this;
    const period = random.below(this.sets.length);
    const { sites, distances } = this.sets[period];
    const leaving = sites[random.below(sites.length)];
    this.work += 200;
    if (instance.open.includes(leaving)) return false;
    const kept = sites.filter((site) => site !== leaving);
    const without = distancesTo(instance, kept);
    let [best, least] = [-1, allowed];
    for (let trial = 0; trial < TRIALS; trial++) {
      const site = this.candidate(leaving);
      const rise = sites.includes(site)
        ? Infinity
        : this.riseBy(instance.rows[site], without, distances);
      if (rise < least) [best, least] = [site, rise];
    }
    this.work += without.length * (sites.length + 2 * TRIALS);
    if (best < 0) return false;
    const next = without.map((distance, client) => Math.min(distance, instance.rows[best][client]));
    this.sets[period] = { sites: [...kept, best].sort((a, b) => a - b), distances: next };
    const { totals, hits, terms, reach } = this;
    next.forEach((distance, client) => {
      if (distance === distances[client]) return;
      totals[client] += distance - distances[client];
      hits[client] += +(distance <= reach[client]) - +(distances[client] <= reach[client]);
      terms[client] = this.term(client, totals[client], hits[client]);
    });
    this.figure = terms.reduce((sum, each) => sum + each);
    return true;
  }

  private riseBy(row: Float64Array, without: Float64Array, now: Float64Array): number {
    const { totals, hits, terms, reach, term } = this;
    let rise = 0;
    for (let client = 0; client < row.length && rise < Infinity; client++) {
      const distance = row[client] < without[client] ? row[client] : without[client];
      if (distance === now[client]) continue;
      const hit = +(distance <= reach[client]) - +(now[client] <= reach[client]);
      rise +=
        term(client, totals[client] + distance - now[client], hits[client] + hit) - terms[client];
    }
    return rise;
  }

  /** A site near the one that leaves, or near a client whose term is high. */
  private candidate(leaving: number): number {
    const { rows, choices } = this.instance;
    const { random, terms } = this;
    const row = rows[leaving];
    let client = (this.anchors[leaving] ??= row.reduce(
      (at, distance, other) => (distance < row[at] ? other : at),
      0,
    ));
    if (random.next() < 0.3) {
      client = random.below(row.length);
      for (let draws = random.below(16); draws > 0; draws--) {
        const other = random.below(row.length);
        if (terms[other] > terms[client]) client = other;
      }
    }
    const width = random.next() < 0.2 ? rows.length : Math.min(NEARBY, rows.length);
    return choices[client][Math.floor(random.next() * width)];
  }
}
