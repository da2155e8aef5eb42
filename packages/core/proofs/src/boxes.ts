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

/** The prices under which a box and its halves are searched. */
interface Scope {
  /** At the prices less the charges on the totals. */
  readonly sieve: Sieve;
  readonly constant: number;
  /** The value for which the charges were set. */
  readonly level: number;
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
  run: ({ claim, boxes }, at) => new BoxSearch(claim).from(boxes[at]),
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

/** The box at one depth of the search. It is used again for each, since making arrays costs more than most boxes do. */
class Frame {
  /** The low end, the high end and the origin, which is the middle. */
  readonly corners: Float64Array;
  /** The sum of the terms of the points that are taken at every center in the box. */
  readonly sure: Quadratic;
  /** So many points may be taken at some centers in the box and not at others. */
  count = 0;
  /** The low and the high end of the part that is still in doubt. */
  readonly doubt: Float64Array;

  constructor(dimensions: number) {
    this.corners = new Float64Array(3 * dimensions);
    this.sure = new Float64Array(dimensions + 2);
    this.doubt = new Float64Array(2 * dimensions);
  }
}

class BoxSearch {
  private readonly dimensions: number;
  private readonly size: number;
  private readonly paid: number;
  private readonly frames: Frame[] = [];
  /** What a box is handed under new prices: every point, and none as sure. */
  private readonly blank: Frame;
  private readonly chords: Quadratic;
  private readonly best: Float64Array;
  private readonly misses: Float64Array;
  private readonly left: Box[] = [];
  private witness: Searched['witness'];
  private work = 0;

  constructor(private readonly claim: Claim) {
    const dimensions = (this.dimensions = claim.dimensions);
    this.size = claim.weights.length;
    this.paid = claim.prices.reduce((sum, price) => sum + Math.abs(price), 0);
    this.blank = new Frame(dimensions);
    this.blank.count = this.size;
    this.chords = new Float64Array(dimensions + 3);
    this.best = new Float64Array(dimensions);
    this.misses = new Float64Array(dimensions);
  }

  from({ low, high }: Box): Searched {
    this.frameAt(0).corners.set([...low, ...high]);
    this.enter(this.scopeOf(this.claim.prices, 0, 0, 0), 0, false);
    return { work: this.work, left: this.left, witness: this.witness };
  }

  private frameAt(depth: number): Frame {
    if (depth === this.frames.length) this.frames.push(new Frame(this.dimensions));
    return this.frames[depth];
  }

  /** Every number that is added lies within the prices, so the rounding error is a share of those. */
  private scopeOf(prices: Float64Array, constant: number, level: number, charged: number): Scope {
    const { claim, size, dimensions, paid } = this;
    const error = 4 * Number.EPSILON * (size + DEEPEST * dimensions) * (paid + charged);
    return {
      sieve: (charged > 0 ? plainSieve : sieveOf)(claim, prices),
      constant: constant - error,
      level,
    };
  }

  /** With the charges that suit this center best. */
  private chargedAt(place: readonly number[]): Scope {
    const { claim, size } = this;
    const { coordinates, dimensions, weights, ranges } = claim;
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
    this.work += CHARGE_WORK * size * (1 + ranges.length);
    const level = terms.reduce((sum, term) => sum + Math.min(0, term), constant);
    return this.scopeOf(prices, constant, Math.min(0, level), sizeOf(ranges, charges));
  }

  private enter(scope: Scope, depth: number, isFresh: boolean): void {
    this.visit(scope, this.blank, depth, isFresh);
    scope.sieve.release();
  }

  /** Searches the box whose ends are in the frame of this depth. */
  private visit(scope: Scope, outer: Frame, depth: number, isFresh: boolean): void {
    const { dimensions, chords, claim } = this;
    const frame = this.frames[depth];
    const { corners, sure, doubt } = frame;
    if (this.witness || depth > DEEPEST || this.work > Math.max(TASK_WORK, TASK_SWEEPS * this.size))
      return this.leave(frame);
    this.inherit(outer, frame);
    for (let at = 0; at < chords.length; at++) chords[at] = 0;
    frame.count = scope.sieve.sift(outer.count, corners, sure, chords);
    this.work += outer.count + BOX_WORK;

    const value = scope.constant + sure[dimensions + 1];
    const room = this.roomBelow(frame, value);
    if (room <= 0) return;

    const seen = value + chords[dimensions + 2];
    if (claim.ranges.length > 0 && !isFresh && seen < (claim.floor + scope.level) / 2)
      return this.enter(this.chargedAt(this.cornerOf(frame, 2)), depth, true);
    if (!(seen >= claim.floor)) {
      this.witness = { place: this.cornerOf(frame, 2), value: seen };
      return this.leave(frame);
    }
    const widest = this.narrow(frame, room);
    const cut = doubt[widest] + (doubt[dimensions + widest] - doubt[widest]) / 2;
    const half = this.frameAt(depth + 1).corners;
    for (let side = 1; side >= 0; side--) {
      for (let at = 0; at < doubt.length; at++) half[at] = doubt[at];
      half[side * dimensions + widest] = cut;
      this.visit(scope, frame, depth + 1, false);
    }
  }

  /** Sets the frame's origin, and moves the outer frame's quadratic there. */
  private inherit(outer: Frame, { corners, sure }: Frame): void {
    const { dimensions } = this;
    for (let at = 0; at < sure.length; at++) sure[at] = outer.sure[at];
    const mass = sure[dimensions];
    for (let axis = 0, at = 2 * dimensions; axis < dimensions; axis++, at++) {
      corners[at] = corners[axis] + (corners[dimensions + axis] - corners[axis]) / 2;
      if (!(mass > 0)) continue;
      const shift = corners[at] - outer.corners[at];
      sure[dimensions + 1] += shift * (mass * shift - 2 * sure[axis]);
      sure[axis] -= mass * shift;
    }
  }

  /**
   * The sure terms and the chords are one convex quadratic, which is least at its own middle, or as near to
   * that as the box allows. Returns how far it is below the floor there, and sets `best` and `misses`.
   */
  private roomBelow({ corners, sure }: Frame, value: number): number {
    const { dimensions, chords, best, misses } = this;
    const whole = sure[dimensions] + chords[dimensions];
    let least = value + chords[dimensions + 1];
    let missed = 0;
    for (let axis = 0; axis < dimensions; axis++) {
      const origin = corners[2 * dimensions + axis];
      const own = (best[axis] = (sure[axis] + chords[axis]) / whole || 0);
      least -= whole * own * own;
      const miss = Math.max(
        0,
        corners[axis] - origin - own,
        own - (corners[dimensions + axis] - origin),
      );
      missed += misses[axis] = miss * miss;
    }
    return this.claim.floor - least - whole * missed;
  }

  /** Only within a ball around that middle can the quadratic be under the floor. Returns the widest axis of what is left. */
  private narrow({ corners, sure, doubt }: Frame, room: number): number {
    const { dimensions, best, misses } = this;
    const whole = sure[dimensions] + this.chords[dimensions];
    let widest = 0;
    for (let axis = 0; axis < dimensions; axis++) {
      const origin = corners[2 * dimensions + axis];
      const own = best[axis];
      const reach =
        Math.sqrt(room / whole + misses[axis]) * (1 + 1e-9) +
        4 * Number.EPSILON * (Math.abs(origin) + Math.abs(own));
      doubt[axis] = Math.max(corners[axis], origin + own - reach);
      doubt[dimensions + axis] = Math.min(corners[dimensions + axis], origin + own + reach);
      if (doubt[dimensions + axis] - doubt[axis] > doubt[dimensions + widest] - doubt[widest])
        widest = axis;
    }
    return widest;
  }

  private leave(frame: Frame): void {
    this.left.push({ low: this.cornerOf(frame, 0), high: this.cornerOf(frame, 1) });
  }

  private cornerOf({ corners }: Frame, at: number): number[] {
    return [...corners.subarray(at * this.dimensions, (at + 1) * this.dimensions)];
  }
}
