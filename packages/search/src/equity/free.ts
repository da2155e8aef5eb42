import { type CenterProblem, dot, largestOf, type Location } from '@core/centers';
import { type PointSet, squaredDistance } from '@core/metric';
import type { Answer } from '../answer';
import { forEachPart } from '../rules/parts';
import type { Equity } from './groups';
import { highestStakes } from './stakes';

/** The share of a group's room below the worst that a step may take. The rest is for rounding. */
const SPENT = 1 - 1e-6;

/** One group's rows in one cluster. Its sum is of their offsets from the center. */
interface Cell {
  readonly center: number;
  readonly group: number;
  readonly sum: Float64Array;
  mass: number;
}

/** The cells of an answer, and each group's mean squared distance. */
function cellsOf(
  problem: CenterProblem,
  equity: Equity,
  answer: Answer,
): { cells: Map<number, Cell>; before: Float64Array } {
  const { coordinates, dimensions } = problem.space as PointSet;
  const centers = answer.locations as Float64Array[];
  const count = equity.names.length;
  const cells = new Map<number, Cell>();
  const before = new Float64Array(count);
  forEachPart(answer, (row, center, share) => {
    const [group, mass] = [equity.groupOf[row], share * equity.shares[row]];
    if (mass === 0) return;
    const key = center * count + group;
    const cell = cells.get(key) ?? { center, group, sum: new Float64Array(dimensions), mass: 0 };
    cells.set(key, cell);
    cell.mass += mass;
    for (let axis = 0; axis < dimensions; axis++)
      cell.sum[axis] += mass * (coordinates[row * dimensions + axis] - centers[center][axis]);
    before[group] +=
      mass * squaredDistance(centers[center], 0, coordinates, row * dimensions, dimensions);
  });
  return { cells, before };
}

/** Each center goes toward its target, as far as it can while no group's mean passes the worst. */
export function stepsToward(
  problem: CenterProblem,
  equity: Equity,
  answer: Answer,
  targets: readonly Location[],
): Location[] {
  const { cells, before: means } = cellsOf(problem, equity, answer);
  const worst = largestOf(means);
  const byCenter = targets.map((): Cell[] => []);
  for (const cell of cells.values()) byCenter[cell.center].push(cell);
  return (answer.locations as Float64Array[]).map((center, at) => {
    const shift = (targets[at] as Float64Array).map((to, axis) => to - center[axis]);
    // A step of t adds t × (t × curve − 2 × pull) to a group's mean.
    const terms = byCenter[at].map(({ group, sum, mass }) => ({
      group,
      curve: mass * dot(shift, shift),
      pull: dot(shift, sum),
    }));
    const step = terms.reduce((most, { group, curve, pull }) => {
      const room = SPENT * Math.max(0, worst - means[group]);
      return curve > 0
        ? Math.min(most, (pull + Math.sqrt(pull ** 2 + curve * room)) / curve)
        : most;
    }, 1);
    for (const { group, curve, pull } of terms) means[group] += step * (step * curve - 2 * pull);
    return center.map((from, axis) => from + step * shift[axis]);
  });
}

/**
 * For an answer's clusters, the free centers at which the worst group's mean squared distance is least.
 * Ghadiri, Samadi and Vempala, "Socially fair k-means clustering".
 */
export function fairCenters(problem: CenterProblem, equity: Equity, answer: Answer): Location[] {
  const { dimensions } = problem.space as PointSet;
  const centers = answer.locations as Float64Array[];
  const count = equity.names.length;
  const { cells, before } = cellsOf(problem, equity, answer);
  const shiftsAt = (stakes: Float64Array): Float64Array[] => {
    const shifts = centers.map(() => new Float64Array(dimensions));
    const masses = new Float64Array(centers.length);
    for (const { center, group, sum, mass } of cells.values()) {
      masses[center] += stakes[group] * mass;
      sum.forEach((offset, axis) => (shifts[center][axis] += stakes[group] * offset));
    }
    return shifts.map((shift, center) => shift.map((total) => total / (masses[center] || 1)));
  };
  const { stakes } = highestStakes(count, (trial) => {
    const [shifts, means] = [shiftsAt(trial), before.slice()];
    for (const { center, group, sum, mass } of cells.values()) {
      shifts[center].forEach(
        (shift, axis) => (means[group] += shift * (mass * shift - 2 * sum[axis])),
      );
    }
    return means;
  });
  return shiftsAt(stakes).map((shift, at) => shift.map((step, axis) => centers[at][axis] + step));
}
