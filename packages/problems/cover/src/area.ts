import { vicinityOf, type Sites } from '@core/metric';
import { sitesOf } from '@core/centers';
import type { Run } from '@core/runtime';
import { type Lists, listsBy } from '@search/engine';
import type { Instance } from './instance';

/** Up to so many pairs of a row and a site in reach, each row's sites are listed: 160 MB. */
const MOST_PAIRS = 4e7;

/**
 * Who is in reach of each site. Rows are numbered so that neighbours are close, which makes a site's
 * rows a few runs: site s has those from `runs[at]` up to `runs[at + 1]`, for every second `at` from
 * `starts[s]` up to `starts[s + 1]`.
 */
export class Area {
  readonly size: number;
  readonly siteCount: number;
  /** The number of sites in reach of each position, and of positions in reach of each site. */
  readonly degrees: Int32Array;
  readonly extents: Int32Array;
  readonly pairs: number;
  /** The steps that `sitesAt` takes, beyond reading its answer. */
  readonly lookupWork: number;
  private lists: Lists | undefined;

  constructor(
    /** The row at each position. */
    readonly rows: Int32Array,
    readonly starts: Int32Array,
    readonly runs: Int32Array,
  ) {
    this.size = rows.length;
    this.siteCount = starts.length - 1;
    this.extents = new Int32Array(this.siteCount).map((_, site) => {
      let count = 0;
      for (let at = starts[site]; at < starts[site + 1]; at += 2) count += runs[at + 1] - runs[at];
      return count;
    });
    this.pairs = this.extents.reduce((sum, count) => sum + count, 0);
    this.degrees = Int32Array.from(this.countsOf([...this.extents.keys()]));
    this.lookupWork = this.pairs > MOST_PAIRS ? 30 * this.siteCount : 0;
  }

  /** For each position, how many of these sites reach it, each counted to its extent. */
  countsOf(sites: readonly number[], extents?: readonly number[]): Float64Array {
    const { starts, runs } = this;
    const counts = new Float64Array(this.size + 1);
    sites.forEach((site, place) => {
      const extent = extents?.[place] ?? 1;
      for (let at = starts[site]; at < starts[site + 1]; at += 2) {
        counts[runs[at]] += extent;
        counts[runs[at + 1]] -= extent;
      }
    });
    for (let at = 1; at < this.size; at++) counts[at] += counts[at - 1];
    return counts.subarray(0, this.size);
  }

  forEachIn(site: number, visit: (position: number) => void): void {
    const { starts, runs } = this;
    for (let at = starts[site]; at < starts[site + 1]; at += 2) {
      for (let position = runs[at]; position < runs[at + 1]; position++) visit(position);
    }
  }

  /** In rising order. */
  sitesAt(position: number): Int32Array {
    if (this.lookupWork > 0) {
      const sites: number[] = [];
      for (let site = 0; site < this.siteCount; site++)
        if (this.reaches(site, position)) sites.push(site);
      return Int32Array.from(sites);
    }
    const { starts, items } = (this.lists ??= listsBy(this.size, (file) =>
      this.extents.forEach((_, site) => this.forEachIn(site, (at) => file(at, site))),
    ));
    return items.subarray(starts[position], starts[position + 1]);
  }

  reaches(site: number, position: number): boolean {
    const { starts, runs } = this;
    let [low, high] = [starts[site], starts[site + 1]];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (runs[middle] <= position) low = middle + 1;
      else high = middle;
    }
    return low % 2 === 1;
  }

  /** The same with the other sites reaching nobody. */
  among(isKept: (site: number) => boolean): Area {
    const { starts, runs } = this;
    const builder = new AreaBuilder();
    for (let site = 0; site < this.siteCount; site++) {
      for (let at = starts[site]; at < starts[site + 1] && isKept(site); at += 2)
        builder.take(runs[at], runs[at + 1]);
      builder.endSite();
    }
    return builder.build(this.rows);
  }

  /** A figure of the rows, by position. */
  arranged(values: ArrayLike<number>): Float64Array {
    return Float64Array.from(this.rows, (row) => values[row]);
  }
}

/** Collects the runs of one site after another. */
export class AreaBuilder {
  private runs = new Int32Array(1024);
  private count = 0;
  private readonly starts = [0];

  take = (from: number, to: number): void => {
    const isJoined =
      this.count > this.starts[this.starts.length - 1] && this.runs[this.count - 1] === from;
    if (this.count === this.runs.length) {
      const larger = new Int32Array(2 * this.count);
      larger.set(this.runs);
      this.runs = larger;
    }
    if (!isJoined) this.runs[(this.count += 2) - 2] = from;
    this.runs[this.count - 1] = to;
  };

  endSite(): void {
    this.starts.push(this.count);
  }

  build(rows: Int32Array): Area {
    return new Area(rows, Int32Array.from(this.starts), this.runs.subarray(0, this.count));
  }
}

/** A stopped run still finishes this, since there is no answer without it. */
export async function areaOf({ problem, reach }: Instance, run: Run): Promise<Area> {
  const sites: Sites = sitesOf(problem);
  const vicinity = vicinityOf(problem.space, sites);
  const builder = new AreaBuilder();
  for (let site = 0; site < sites.size; site++) {
    if (site % 64 === 0)
      await run.checkpoint({ phase: 'finding who is in reach', fraction: site / sites.size });
    vicinity.visit(site, reach, builder.take);
    builder.endSite();
  }
  return builder.build(vicinity.order);
}
