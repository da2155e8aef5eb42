import type { Marginals } from '@rounding/kt';
import { componentsOf, type Constraints } from '../constraints/constraints';
import { combineRows } from '../constraints/merge';
import { isBroken, type Load } from './loads';
import { cheapestCenter, tidyRows } from './rows';

const PULL_SWEEPS = 20;
/** Pulling further than needed leaves room for the next pull on a neighbouring pair. */
const OVERSHOOT = 1.5;
const LARGEST_MARGIN = 1e-4;
const SMALLEST_MARGIN = 1e-10;

export interface Repair {
  readonly constraints: Constraints;
  readonly costs: Float64Array;
  readonly load: Load;
  /** The relative cost that the caller can spare; it sets how far inside a limit a fix aims. */
  readonly gap: number;
}

/** Rows near the given ones under which no constraint is broken. It always succeeds. */
export function repaired(given: Marginals, repair: Repair): Marginals {
  const rows = tidyRows(given);
  if (!pullTogether(rows, repair)) blendUntilKept(rows, repair);
  return rows;
}

/** The local fix: moves a broken constraint's rows toward their mean. Returns whether all hold. */
function pullTogether(rows: Marginals, { constraints, load, gap }: Repair): boolean {
  const { first, second, starts, budgets, pointCount } = constraints;
  const movedIn = new Int32Array(pointCount);
  for (let sweep = 1; sweep <= PULL_SWEEPS; sweep++) {
    let allHold = true;
    for (let constraint = 0; constraint < budgets.length; constraint++) {
      const start = starts[constraint];
      const end = starts[constraint + 1];
      const lastMove = Math.max(movedIn[first[start]], movedIn[second[start]]);
      if (end - start === 1 && lastMove < sweep - 1) continue;
      const used = load(rows, constraint);
      if (!isBroken(used)) continue;
      allHold = false;
      const points = pointsOf(constraints, start, end);
      shrinkTowardMean(rows, points, Math.min(1, OVERSHOOT * (1 - 1 / used) + marginFor(gap)));
      for (const point of points) movedIn[point] = sweep;
    }
    if (allHold) return true;
  }
  return false;
}

function pointsOf({ first, second }: Constraints, start: number, end: number): number[] {
  if (end - start === 1) return [first[start], second[start]];
  const points = new Set<number>();
  for (let pair = start; pair < end; pair++) points.add(first[pair]).add(second[pair]);
  return [...points];
}

function shrinkTowardMean(rows: Marginals, points: readonly number[], step: number): void {
  const { values, centerCount } = rows;
  for (let center = 0; center < centerCount; center++) {
    let mean = 0;
    for (const point of points) mean += values[point * centerCount + center] / points.length;
    for (const point of points) {
      const at = point * centerCount + center;
      values[at] = (1 - step) * values[at] + step * mean;
    }
  }
}

/**
 * The sure fix: blends each component that has a broken constraint toward its cheapest single
 * center. That scales all its total variations down at once, and in the end separates nobody.
 */
export function blendUntilKept(rows: Marginals, { constraints, costs, load, gap }: Repair): void {
  const { values, centerCount } = rows;
  const { first, starts, budgets } = constraints;
  const { componentOf, count } = componentsOf(constraints, () => true);
  const componentCosts = combineRows(costs, centerCount, componentOf, count);
  for (let boost = 1; ; boost *= 2) {
    const steps = new Float64Array(count);
    for (let constraint = 0; constraint < budgets.length; constraint++) {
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
