import { squaredDistance } from '@core/metric';
import type { Random } from '@core/runtime';
import { assignNearest } from '../costs';
import { type CenterProblem, requirePointSet } from '../problem';
import { proceed, type Search } from '../search';
import { accumulate, argMax, argMin, entryAt } from '../vectors';
import { costOf, type Group, groupOf, squaredGap, sweep, type WeightedRows } from './hartigan';

/** So many groups around each end of a relocation take part in it. */
const NEIGHBOURS = 7;
/** Each end of a relocation is the best of so many groups at random. */
const DRAWS = 3;
/** A relocation is given up when so many more sweeps like the last would not make it pay. */
const HOPE = 4;
const MOST_SWEEPS = 40;
/** The share of the cost that a sweep must save for another to follow. */
const SWEEP_TOLERANCE = 3e-4;
const SPLIT_SWEEPS = 3;
const ROWS_PER_CHECKPOINT = 20_000;

/** Clusters as lists of rows, so that a change to a few of them takes time by their size alone. */
export class Regrouping {
  #groups: Group[];
  #rowsRead = 0;
  readonly #points: WeightedRows;

  /** From each row's nearest center, or with none from one group of all rows. */
  constructor(
    problem: CenterProblem,
    centers: readonly Float64Array[],
    private readonly search: Search,
  ) {
    const { coordinates, dimensions } = requirePointSet(problem.space);
    const { weights } = problem;
    this.#points = { coordinates, dimensions, weights };
    const members: number[][] = [];
    assignNearest(problem, centers).labels.forEach((label, row) => {
      if (weights[row] > 0) (members[label] ??= []).push(row);
    });
    this.#groups = members.filter(Boolean).map((rows) => groupOf(this.#points, rows));
  }

  get centers(): Float64Array[] {
    return this.#groups.map(({ center }) => center);
  }

  /** Halves the dearest group until there are k, or nothing is paid. About O(n·log k), and never stopped. */
  async divide(k: number): Promise<void> {
    const groups = this.#groups;
    const costs = new Float64Array(k);
    costs.set(groups.map(({ cost }) => cost));
    while (groups.length < k) {
      const dearest = argMax(costs);
      if (costs[dearest] === 0) return;
      const sweeps = (await this.#mayRead([groups[dearest]])) ? SPLIT_SWEEPS : 0;
      let halves = split(this.#points, groups[dearest], this.search.random);
      for (let done = 0; done < sweeps; done++) halves = sweep(this.#points, halves);
      groups[dearest] = halves[0];
      costs[dearest] = halves.length > 1 ? halves[0].cost : 0;
      if (halves.length > 1) costs[groups.push(halves[1]) - 1] = halves[1].cost;
    }
  }

  /** Sweeps all rows, until that saves little or `most` times. */
  async settle(most = MOST_SWEEPS): Promise<void> {
    for (let done = 0; done < most && (await proceed(this.search)); done++) {
      const before = costOf(this.#groups);
      const next = sweep(this.#points, this.#groups);
      if (costOf(next) < before) this.#groups = next;
      if (!(costOf(next) < before * (1 - SWEEP_TOLERANCE))) return;
    }
  }

  /**
   * Tries to give up a center that is cheap to lose and split a dear group, sweeping only the groups
   * around the two, and keeps what is better. After Fränti, "Efficiency of random swap clustering".
   */
  async relocate(trials: number): Promise<void> {
    const { random } = this.search;
    const count = this.#groups.length;
    for (let trial = 1; trial <= trials && count > 1; trial++) {
      const groups = this.#groups;
      const dear = bestDrawn(count, random, (label) => -groups[label].cost);
      const around = nearestTo(groups, dear);
      const spare =
        trial % 2 === 0
          ? around[1 + random.below(around.length - 1)]
          : bestDrawn(count, random, (label) => mergingCost(groups, label));
      if (spare === dear) continue;
      const labels = [...new Set([spare, dear, ...around, ...nearestTo(groups, spare)])];
      const region = labels.map((label) => groups[label]);
      if (!(await this.#mayRead(region))) return;
      relocated(this.#points, region, random)?.forEach((group, at) => (groups[labels[at]] = group));
      if (trial % count === 0) await this.settle();
    }
  }

  /** A checkpoint, once enough rows have been read since the last. */
  async #mayRead(groups: readonly Group[]): Promise<boolean> {
    for (const { rows } of groups) this.#rowsRead += rows.length;
    if (this.#rowsRead < ROWS_PER_CHECKPOINT) return !this.search.run.stopped;
    this.#rowsRead = 0;
    return proceed(this.search);
  }
}

/** As many groups at less cost, by dissolving the first and splitting the second; or null. */
function relocated(points: WeightedRows, region: Group[], random: Random): Group[] | null {
  const [spare, dear, ...rest] = region;
  const halves = split(points, dear, random);
  if (halves.length < 2) return null;
  const target = costOf(region);
  let groups = absorb(points, [...halves, ...rest], spare);
  let cost = costOf(groups);
  for (let done = 0; done < MOST_SWEEPS; done++) {
    const before = cost;
    cost = costOf((groups = sweep(points, groups)));
    if (before - cost <= Math.max(SWEEP_TOLERANCE * cost, (cost - target) / HOPE)) break;
  }
  return cost < target ? groups : null;
}

/** Cuts through the centroid, across the way to a row that is drawn by what it pays. */
function split(points: WeightedRows, group: Group, random: Random): Group[] {
  const { coordinates, dimensions, weights } = points;
  const { rows, center } = group;
  const sums = new Float64Array(rows.length);
  rows.forEach((row, at) => {
    sums[at] = weights[row] * squaredDistance(coordinates, row * dimensions, center, 0, dimensions);
  });
  accumulate(sums, sums);
  const drawn = rows[entryAt(sums, random.next())] * dimensions;
  const sides: number[][] = [[], []];
  for (const row of rows) {
    let along = 0;
    for (let axis = 0, at = row * dimensions; axis < dimensions; axis++, at++)
      along += (coordinates[at] - center[axis]) * (coordinates[drawn + axis] - center[axis]);
    sides[+(along > 0)].push(row);
  }
  return sides.filter((side) => side.length > 0).map((side) => groupOf(points, side));
}

/** Each row of `spare` joins the nearest of the groups. */
function absorb(points: WeightedRows, groups: Group[], spare: Group): Group[] {
  const { coordinates, dimensions } = points;
  const joining = groups.map((): number[] => []);
  const gaps = new Float64Array(groups.length);
  for (const row of spare.rows) {
    for (let at = 0; at < groups.length; at++)
      gaps[at] = squaredDistance(coordinates, row * dimensions, groups[at].center, 0, dimensions);
    joining[argMin(gaps)].push(row);
  }
  return groups.map((group, at) =>
    joining[at].length > 0 ? groupOf(points, group.rows.concat(joining[at])) : group,
  );
}

/** The label of least score among a few at random. */
function bestDrawn(count: number, random: Random, score: (label: number) => number): number {
  const drawn = Array.from({ length: DRAWS }, () => random.below(count));
  return drawn[argMin(Float64Array.from(drawn.map(score)))];
}

/** The group itself, and then its nearest neighbours. */
function nearestTo(groups: readonly Group[], own: number): number[] {
  const gaps = new Float64Array(groups.length);
  for (let at = 0; at < gaps.length; at++) gaps[at] = squaredGap(groups[at], groups[own]);
  const nearest = [own];
  while (nearest.length < Math.min(NEIGHBOURS, groups.length)) {
    gaps[nearest[nearest.length - 1]] = Infinity;
    nearest.push(argMin(gaps));
  }
  return nearest;
}

/** The least that a union with another group adds to the cost. */
function mergingCost(groups: readonly Group[], own: number): number {
  const group = groups[own];
  return groups.reduce(
    (least, other) =>
      other === group
        ? least
        : Math.min(least, squaredGap(group, other) / (1 / group.mass + 1 / other.mass)),
    Infinity,
  );
}
