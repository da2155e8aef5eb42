import { type Marginals, totalVariation } from '@rounding/kt';
import { componentsOf, type Constraints } from '../constraints/constraints';
import { combineRows } from '../constraints/merge';
import { isBroken, type Load } from './loads';
import { cheapestCenter, tidyRows } from './rows';

const PULL_SWEEPS = 20;
/** Pulling further than needed leaves room for the next pull on a neighbouring pair. */
const OVERSHOOT = 1.5;
/** A constraint with less than this share of its limit to spare is in doubt. The others are looked at every few sweeps. */
const [NEAR, REFRESHING] = [0.1, 7];
/** Room for the rounding error of the drifts. */
const SURE = 0.999;
const LARGEST_MARGIN = 1e-4;
const SMALLEST_MARGIN = 1e-10;

export interface Repair {
  readonly constraints: Constraints;
  readonly costs: Float64Array;
  readonly load: Load;
  /** By constraint: a total variation up to which it is sure to hold. */
  readonly safe?: Float64Array;
  /** Those of the given rows, if they are at hand. */
  readonly variations?: Float64Array;
  /** The relative cost that the caller can spare; it sets how far inside a limit a fix aims. */
  readonly gap: number;
}

/** Rows near the given ones under which no constraint is broken. It always succeeds. */
export function repaired(given: Marginals, repair: Repair): Marginals {
  const rows = tidyRows(given);
  const doubts = new Doubts(given, rows, repair);
  if (!pullTogether(rows, repair, doubts)) blendUntilKept(rows, repair, doubts.refreshed());
  return rows;
}

/** The constraints that may be broken. Most are far inside their limits, and stay there until their rows have moved a long way. */
class Doubts {
  /** The total variation by which each point has moved so far. */
  readonly drifts: Float64Array;
  /** A single pair is sure to hold while its points' drifts add up to less. -1 for one in doubt. */
  readonly #marks: Float64Array;

  constructor(
    given: Marginals,
    private readonly rows: Marginals,
    private readonly repair: Repair,
  ) {
    const { pointCount, budgets, singleCount } = repair.constraints;
    this.drifts = new Float64Array(pointCount);
    this.#marks = new Float64Array(budgets.length).fill(-1, repair.safe ? singleCount : 0);
    const { safe, variations } = repair;
    if (!safe || !variations) return;
    for (let at = 0; at < rows.values.length; at++)
      this.drifts[Math.floor(at / rows.centerCount)] +=
        Math.abs(rows.values[at] - given.values[at]) / 2;
    for (let at = 0; at < singleCount; at++) {
      const room = safe[at] - variations[at];
      this.#marks[at] = room > NEAR * safe[at] ? SURE * room : -1;
    }
  }

  refreshed(): Int32Array {
    const { rows, drifts } = this;
    const { constraints, safe } = this.repair;
    const { first, second } = constraints;
    const marks = this.#marks;
    const listed: number[] = [];
    for (let at = 0; at < marks.length; at++) {
      if (safe && marks[at] >= 0) {
        const drift = drifts[first[at]] + drifts[second[at]];
        if (drift < marks[at]) continue;
        const room = safe[at] - totalVariation(rows, first[at], second[at]);
        marks[at] = room > NEAR * safe[at] ? drift + SURE * room : -1;
      }
      if (marks[at] < 0) listed.push(at);
    }
    return Int32Array.from(listed);
  }
}

/** The local fix: moves a broken constraint's rows toward their mean. Returns whether all hold. */
function pullTogether(
  rows: Marginals,
  { constraints, load, gap }: Repair,
  doubts: Doubts,
): boolean {
  const { first, second, starts, pointCount } = constraints;
  const movedIn = new Int32Array(pointCount);
  let listed = doubts.refreshed();
  for (let sweep = 1, fresh = 1; sweep <= PULL_SWEEPS; sweep++) {
    let allHold = true;
    for (let at = 0; at < listed.length; at++) {
      const constraint = listed[at];
      const start = starts[constraint];
      const end = starts[constraint + 1];
      const lastMove = Math.max(movedIn[first[start]], movedIn[second[start]]);
      if (end - start === 1 && sweep > fresh && lastMove < sweep - 1) continue;
      const used = load(rows, constraint);
      if (!isBroken(used)) continue;
      allHold = false;
      const points = pointsOf(constraints, start, end);
      const step = Math.min(1, OVERSHOOT * (1 - 1 / used) + marginFor(gap));
      shrinkTowardMean(rows, points, step, doubts.drifts);
      for (const point of points) movedIn[point] = sweep;
    }
    if (!allHold && sweep % REFRESHING !== 1) continue;
    const before = listed.length;
    listed = doubts.refreshed();
    if (listed.length > before) fresh = sweep + 1;
    else if (allHold) return true;
  }
  return false;
}

function pointsOf({ first, second }: Constraints, start: number, end: number): number[] {
  if (end - start === 1) return [first[start], second[start]];
  const points = new Set<number>();
  for (let pair = start; pair < end; pair++) points.add(first[pair]).add(second[pair]);
  return [...points];
}

function shrinkTowardMean(
  rows: Marginals,
  points: readonly number[],
  step: number,
  drifts: Float64Array,
): void {
  const { values, centerCount } = rows;
  for (let center = 0; center < centerCount; center++) {
    let mean = 0;
    for (const point of points) mean += values[point * centerCount + center] / points.length;
    for (const point of points) {
      const at = point * centerCount + center;
      drifts[point] += (step * Math.abs(mean - values[at])) / 2;
      values[at] = (1 - step) * values[at] + step * mean;
    }
  }
}

const wholes = new WeakMap<Constraints, ReturnType<typeof componentsOf>>();

/**
 * The sure fix: blends each component that has a broken constraint toward its cheapest single
 * center. That scales all its total variations down at once, and in the end separates nobody.
 */
export function blendUntilKept(
  rows: Marginals,
  { constraints, costs, load, gap }: Repair,
  doubtful: Int32Array = Int32Array.from(constraints.budgets.keys()),
): void {
  const { values, centerCount } = rows;
  const { first, starts } = constraints;
  const { componentOf, count } = wholes.get(constraints) ?? componentsOf(constraints, () => true);
  wholes.set(constraints, { componentOf, count });
  const componentCosts = combineRows(costs, centerCount, componentOf, count);
  for (let boost = 1; ; boost *= 2) {
    const steps = new Float64Array(count);
    for (const constraint of doubtful) {
      const used = load(rows, constraint);
      if (!isBroken(used)) continue;
      const step = Math.min(1, boost * (1 - 1 / used + marginFor(gap)));
      for (let pair = starts[constraint]; pair < starts[constraint + 1]; pair++) {
        const component = componentOf[first[pair]];
        steps[component] = Math.max(steps[component], step);
      }
    }
    if (steps.every((step) => step === 0)) return;
    componentOf.forEach((component, point) => {
      const row = point * centerCount;
      const step = steps[component];
      for (let at = row; at < row + centerCount; at++) values[at] *= 1 - step;
      values[row + cheapestCenter(componentCosts, centerCount, component)] += step;
    });
  }
}

function marginFor(gap: number): number {
  return Math.max(SMALLEST_MARGIN, Math.min(LARGEST_MARGIN, gap / 10));
}
