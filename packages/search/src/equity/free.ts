import type { CenterProblem, Location } from '@core/centers';
import { type PointSet, squaredDistance } from '@core/metric';
import type { Answer } from '../answer';
import { forEachPart } from '../rules/parts';
import type { Equity } from './groups';
import { highestStakes } from './stakes';

/** One group's rows in one cluster. Its sum is of their offsets from the center. */
interface Cell {
  readonly center: number;
  readonly group: number;
  readonly sum: Float64Array;
  mass: number;
}

/**
 * For an answer's clusters, the free centers at which the worst group's mean squared distance is least.
 * Ghadiri, Samadi and Vempala, "Socially fair k-means clustering".
 */
export function fairCenters(problem: CenterProblem, equity: Equity, answer: Answer): Location[] {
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
