// Shows, by halving boxes, that no center anywhere gains more than a stated amount from some prices.
import { type RowPass, type Run, shardsOf } from '@core/runtime';
import type { Cloud } from './cloud';
import { type Range, roundsFor, sizeOf, tighten } from './limits';
import { plainSieve, type Quadratic, type Sieve, sieveOf } from './sieve';

/** At a center c, a point's term is its weight × |point − c|² less its price. A cluster's terms add up to at least `floor`. */
export interface Claim extends Cloud {
  readonly prices: Float64Array;
  readonly ranges: readonly Range[];
  readonly floor: number;
}

interface Box {
  readonly low: number[];
  readonly high: number[];
}

export interface Searched {
  /** In points × boxes. */
  readonly work: number;
  /** Those that are still in doubt. */
  readonly left: Box[];
  /** A center at which the floor seems to be broken. */
  readonly witness?: { readonly place: number[]; readonly value: number };
}

/** What a box hands on to its halves. */
interface Scope {
  /** At the prices less the charges on the totals. */
  readonly sieve: Sieve;
  readonly constant: number;
  /** The value for which the charges were set. */
  readonly level: number;
  /** So many of its points may be taken at some centers in the box and not at others. */
  readonly count: number;
  /** The sum of the terms of those that are always taken. */
  readonly sure: Quadratic;
  readonly origin: readonly number[];
}

/** The work of one task, and the tasks of one round. They are fixed, so that any number of threads does the same. */
const TASK_WORK = 1e6;
const TASK_SWEEPS = 60;
const ROUND_TASKS = 8;
/** A box costs as much as so many points besides its own, and setting charges so many times all points. */
const [BOX_WORK, CHARGE_WORK] = [150, 2];
const DEEPEST = 400;

export const boxPass: RowPass<{ claim: Claim; boxes: readonly Box[] }, Searched> = {
  name: 'boxes',
  run: ({ claim, boxes }, at) => searchBox(claim, boxes[at]),
};

/** The floor holds if nothing is left. It gives up after `most` work, at a witness, or on a stop. */
export async function searchBoxes(given: Claim, most: number, run: Run): Promise<Searched> {
  const { coordinates, dimensions, weights, prices } = given;
  const claim = {
    ...given,
    coordinates: run.share(coordinates),
    weights: run.share(weights),
    prices: run.share(prices),
  };
  // The best center of a cluster is its centroid, which lies within the ends of the points.
  const [low, high] = [Infinity, -Infinity].map((end) => new Array<number>(dimensions).fill(end));
  coordinates.forEach((value, at) => {
    low[at % dimensions] = Math.min(low[at % dimensions], value);
    high[at % dimensions] = Math.max(high[at % dimensions], value);
  });
  const left = [{ low, high }];
  let work = 0;
  while (
    left.length > 0 &&
    work <= most &&
    (await run.checkpoint({ phase: 'checking a lower bound' }))
  ) {
    const boxes = left.splice(0, ROUND_TASKS);
    const all = await run.overShards(boxPass, { claim, boxes }, shardsOf(boxes.length, 1));
    work += all.reduce((sum, own) => sum + own.work, 0);
    left.push(...all.flatMap((own) => own.left));
    const witness = all
      .flatMap((own) => own.witness ?? [])
      .sort((a, b) => a.value - b.value)
      .at(0);
    if (witness) return { work, left, witness };
  }
  return { work, left };
}

function searchBox(claim: Claim, start: Box): Searched {
  const { coordinates, dimensions, weights, ranges, floor } = claim;
  const size = weights.length;
  const left: Box[] = [];
  let witness: Searched['witness'];
  let work = 0;
  const corners = new Float64Array(3 * dimensions);
  const paid = claim.prices.reduce((sum, price) => sum + Math.abs(price), 0);

  /** Every number that is added lies within the prices, so the rounding error is a share of those. */
  function scopeOf(prices: Float64Array, constant: number, level: number, charged: number): Scope {
    const error = 4 * Number.EPSILON * (size + DEEPEST * dimensions) * (paid + charged);
    const origin = new Array<number>(dimensions).fill(0);
    return {
      sieve: (charged > 0 ? plainSieve : sieveOf)(claim, prices),
      constant: constant - error,
      level,
      count: size,
      origin,
      sure: new Float64Array(dimensions + 2),
    };
  }

  /** With the charges that suit this center best. */
  function chargedAt(place: readonly number[]): Scope {
    const terms = claim.prices.map((price, point) => {
      let squares = 0;
      for (let axis = 0; axis < dimensions; axis++)
        squares += (coordinates[point * dimensions + axis] - place[axis]) ** 2;
      return weights[point] * squares - price;
    });
    const charges = new Float64Array(ranges.length);
    const { constant } = tighten(terms, ranges, charges, roundsFor(ranges));
    const prices = claim.prices.slice();
    ranges.forEach(({ terms: own }, at) => {
      for (let point = 0; charges[at] !== 0 && point < size; point++)
        prices[point] -= charges[at] * own[point];
    });
    work += CHARGE_WORK * size * (1 + ranges.length);
    const level = terms.reduce((sum, term) => sum + Math.min(0, term), constant);
    return scopeOf(prices, constant, Math.min(0, level), sizeOf(ranges, charges));
  }

  function visit(box: Box, outer: Scope, depth: number, isFresh = false): void {
    if (witness || depth > DEEPEST || work > Math.max(TASK_WORK, TASK_SWEEPS * size))
      return void left.push(box);
    const { low, high } = box;
    const { constant } = outer;
    const origin = low.map((end, axis) => end + (high[axis] - end) / 2);
    const sure = movedTo(outer.sure, outer.origin, origin);
    const chords = new Float64Array(dimensions + 3);
    [low, high, origin].forEach((corner, at) => corners.set(corner, at * dimensions));
    const count = outer.sieve.sift(outer.count, corners, sure, chords);
    work += outer.count + BOX_WORK;

    // All of that is one convex quadratic, which is least at its own middle, or as near to that as the box allows.
    const whole = sure[dimensions] + chords[dimensions];
    const best = origin.map((_, axis) => (sure[axis] + chords[axis]) / whole || 0);
    const value = constant + sure[dimensions + 1];
    const depthBelow =
      floor - best.reduce((sum, own) => sum - whole * own * own, value + chords[dimensions + 1]);
    const misses = best.map(
      (own, axis) =>
        Math.max(0, low[axis] - origin[axis] - own, own - (high[axis] - origin[axis])) ** 2,
    );
    const room = depthBelow - whole * misses.reduce((sum, miss) => sum + miss);
    if (room <= 0) return;

    const seen = value + chords[dimensions + 2];
    if (ranges.length > 0 && !isFresh && seen < (floor + outer.level) / 2)
      return enter(box, chargedAt(origin), depth, true);
    if (!(seen >= floor)) {
      witness = { place: origin, value: seen };
      return void left.push(box);
    }
    // Only within a ball around that middle can the quadratic be under the floor.
    const [from, to] = [low.slice(), high.slice()];
    let widest = 0;
    best.forEach((own, axis) => {
      const reach =
        Math.sqrt(room / whole + misses[axis]) * (1 + 1e-9) +
        4 * Number.EPSILON * (Math.abs(origin[axis]) + Math.abs(own));
      from[axis] = Math.max(low[axis], origin[axis] + own - reach);
      to[axis] = Math.min(high[axis], origin[axis] + own + reach);
      if (to[axis] - from[axis] > to[widest] - from[widest]) widest = axis;
    });
    const cut = from[widest] + (to[widest] - from[widest]) / 2;
    const scope = { ...outer, count, origin, sure };
    visit({ low: from, high: to.with(widest, cut) }, scope, depth + 1);
    visit({ low: from.with(widest, cut), high: to }, scope, depth + 1);
  }

  function enter(box: Box, scope: Scope, depth: number, isFresh: boolean): void {
    visit(box, scope, depth, isFresh);
    scope.sieve.release();
  }

  enter(start, scopeOf(claim.prices, 0, 0, 0), 0, false);
  return { work, left, witness };
}

function movedTo(quadratic: Quadratic, from: readonly number[], to: readonly number[]): Quadratic {
  const moved = quadratic.slice();
  const mass = moved[to.length];
  for (let axis = 0; mass > 0 && axis < to.length; axis++) {
    const shift = to[axis] - from[axis];
    moved[to.length + 1] += shift * (mass * shift - 2 * moved[axis]);
    moved[axis] -= mass * shift;
  }
  return moved;
}
