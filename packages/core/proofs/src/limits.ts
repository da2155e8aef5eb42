// The cheapest cluster that keeps some totals, bounded from below by a charge on each total.
import type { Limit, Total } from './statement';

export interface Range {
  readonly terms: Float64Array;
  readonly lower: number;
  readonly upper: number;
}

export interface Charged {
  /** With the negative terms, it adds up to the bound. Infinity if no cluster keeps the totals. */
  readonly constant: number;
  /** The unit that the last total takes only a part of, or −1. */
  readonly pivot: number;
  readonly part: number;
}

/** More than the checks let a total be outside its range, as a share of its terms. */
const SLACK = 2e-12;

/** The ranges at a site, or if that is unknown the widest. They are wider by their rounding error. */
export function rangesOf(totals: readonly Total[]): (site?: number, label?: number) => Range[] {
  const sizes = totals.map(({ terms }) => terms.reduce((sum, term) => sum + Math.abs(term), 0));
  return (site, label) =>
    totals.map(({ terms, lower, upper }, at) => {
      const end = (limit: Limit, pick: (a: number, b: number) => number): number => {
        if (limit.by === 'all') return limit.value;
        return (
          limit.values[(limit.by === 'site' ? site : label) ?? -1] ??
          limit.values.reduce((a, b) => pick(a, b))
        );
      };
      const widened = (limit: number, sign: number): number =>
        limit + sign * SLACK * (Math.abs(limit) || sizes[at]);
      return {
        terms,
        lower: widened(end(lower, Math.min), -1),
        upper: widened(end(upper, Math.max), 1),
      };
    });
}

/**
 * A cluster pays the `terms` of its units, which hold the `charges` already. Any charges give a bound. This
 * raises it, by setting the charge of the most broken total at its best so many times, and updates both arrays.
 */
export function tighten(
  terms: Float64Array,
  ranges: readonly Range[],
  charges: Float64Array,
  rounds: number,
): Charged {
  let [pivot, part, last] = [-1, 0, -1];
  for (let round = 0; round < rounds; round++) {
    let [worst, sign, slope, rank] = [-1, 0, 0, 0];
    const { units: taken } = scratchFor(terms);
    let count = 0;
    for (let unit = 0; unit < terms.length; unit++) {
      taken[count] = unit;
      count += +(terms[unit] < 0);
    }
    for (let at = 0; at < ranges.length; at++) {
      if (at === last) continue;
      const { terms: own, lower, upper } = ranges[at];
      let load = 0;
      for (let place = 0; place < count; place++) load += own[taken[place]];
      const up = load - (charges[at] < 0 ? lower : upper);
      const down = (charges[at] > 0 ? upper : lower) - load;
      const steep = Math.max(up, down);
      const ownRank = steep > 0 ? steep ** 2 / squaresOf(own) : 0;
      if (ownRank > rank) [worst, sign, slope, rank] = [at, up > down ? 1 : -1, steep, ownRank];
    }
    if (worst < 0) break;
    const found = bestStep(terms, ranges[worst], sign, slope, -sign * charges[worst]);
    if (found.step === Infinity) return { constant: Infinity, pivot: -1, part: 0 };
    const [own, change] = [ranges[worst].terms, sign * found.step];
    for (let unit = 0; unit < terms.length; unit++) terms[unit] += change * own[unit];
    charges[worst] += change;
    [pivot, part, last] = [found.pivot, found.part, worst];
  }
  const constant = ranges.reduce(
    (sum, { lower, upper }, at) =>
      charges[at] === 0 ? sum : sum - charges[at] * (charges[at] > 0 ? upper : lower),
    0,
  );
  return { constant, pivot, part };
}

const knownSquares = new WeakMap<Float64Array, number>();

/** It only picks the total to charge, and any pick gives a bound, so it is safe to keep. */
function squaresOf(terms: Float64Array): number {
  let squares = knownSquares.get(terms);
  if (squares === undefined)
    knownSquares.set(terms, (squares = terms.reduce((sum, term) => sum + term * term, 0)));
  return squares;
}

interface Scratch {
  readonly steps: Float64Array;
  readonly drops: Float64Array;
  readonly passed: Float64Array;
  readonly units: Int32Array;
}

let scratch: Scratch | undefined;

function scratchFor({ length }: Float64Array): Scratch {
  if (scratch && scratch.units.length > length) return scratch;
  const [steps, drops, passed] = [0, 1, 2].map(() => new Float64Array(length + 1));
  return (scratch = { steps, drops, passed, units: new Int32Array(length + 1) });
}

/** The slope falls at each step where a unit joins or leaves, and where the charge passes 0. It finds where that ends. */
function bestStep(
  terms: Float64Array,
  range: Range,
  sign: number,
  slope: number,
  toZero: number,
): { step: number; pivot: number; part: number } {
  const { steps, drops, passed, units } = scratchFor(terms);
  const own = range.terms;
  // Each list is written at its end, which moves on only if the entry belongs: a branch would be a coin toss.
  let count = 0;
  for (let unit = 0; unit < terms.length; unit++) {
    const rate = sign * own[unit];
    const term = terms[unit];
    steps[count] = -term / rate;
    drops[count] = Math.abs(rate);
    units[count] = unit;
    const isTaken = +(term < 0);
    count += (isTaken & +(rate > 0)) | ((1 - isTaken) & +(rate < 0) & +(term !== Infinity));
  }
  if (toZero > 0)
    [steps[count], drops[count], units[count++]] = [toZero, range.upper - range.lower, -1];
  for (let left = slope; count > 0;) {
    const step = steps[count >> 1];
    const pivot = units[count >> 1];
    let below = 0;
    let equal = 0;
    let earlier = 0;
    for (let at = 0; at < count; at++) {
      passed[earlier] = drops[at];
      earlier += +(steps[at] < step);
      if (steps[at] === step) equal += drops[at];
    }
    for (let at = 0; at < earlier; at++) below += passed[at];
    if (below < left && below + equal >= left) {
      const moved = (left - below) / equal;
      return { step, pivot, part: sign * own[pivot] > 0 ? 1 - moved : moved };
    }
    const side = below < left ? 1 : -1;
    if (side > 0) left -= below + equal;
    let kept = 0;
    for (let at = 0; at < count; at++) {
      const isKept = +(side * (steps[at] - step) > 0);
      steps[kept] = steps[at];
      drops[kept] = drops[at];
      units[kept] = units[at];
      kept += isKept;
    }
    count = kept;
  }
  return { step: Infinity, pivot: -1, part: 0 };
}

/** So many rounds of `tighten` settle these totals, or nearly. */
export function roundsFor({ length }: readonly unknown[]): number {
  return length < 2 ? length : Math.min(12, 2 + length);
}

/** The size of the numbers that charges add to the terms, which their rounding error is a share of. */
export function sizeOf(ranges: readonly Range[], charges: Float64Array): number {
  return ranges.reduce(
    (sum, { terms }, at) =>
      charges[at] === 0
        ? sum
        : sum + Math.abs(charges[at]) * terms.reduce((all, term) => all + Math.abs(term), 0),
    0,
  );
}
