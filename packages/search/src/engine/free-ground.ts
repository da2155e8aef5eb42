import type { Location } from '@core/centers';
import { type PointSet, squaredDistance } from '@core/metric';
import { listAt } from '../rules/lists';
import type { Lists } from '../rules/types';
import type { Ground, Surroundings } from './ground';
import type { Task } from './task';
import { nearestWithin } from './within';

const REACH_SWEEPS = 40;

/** Each unit's mean, row-major. One that weighs nothing is at its first row. */
function unitMeans({ rules, masses, count }: Task): Float64Array {
  const { units, problem } = rules;
  const { coordinates, dimensions } = problem.space as PointSet;
  if (count === problem.space.size) return coordinates;
  const means = new Float64Array(count * dimensions);
  units.unitOf.forEach((unit, row) => {
    const isFirst = units.items[units.starts[unit]] === row;
    const weight = problem.objective === 'center' ? 1 : problem.weights[row];
    const share = masses[unit] > 0 ? weight / masses[unit] : +isFirst;
    for (let axis = 0; axis < dimensions; axis++) {
      means[unit * dimensions + axis] += share * coordinates[row * dimensions + axis];
    }
  });
  return means;
}

/** Centers of k-means that may be anywhere. A unit's spread about its own mean is left out of its cost. */
export class FreeGround implements Ground {
  readonly steps: number;
  readonly follows: boolean;
  private readonly points: PointSet;
  private readonly dimensions: number;
  private readonly units: Lists;
  private readonly means: Float64Array;
  private readonly masses: Float64Array;
  private readonly centers: Float64Array;
  private readonly held: Float64Array;

  constructor(task: Task, slots: number) {
    this.points = task.rules.problem.space as PointSet;
    this.dimensions = this.points.dimensions;
    this.steps = 1 + this.dimensions / 4;
    this.follows = task.rules.maxDistance === Infinity;
    this.units = task.rules.units;
    this.means = unitMeans(task);
    this.masses = task.masses;
    this.centers = new Float64Array(slots * this.dimensions);
    this.held = new Float64Array(slots);
  }

  cost(unit: number, slot: number): number {
    const { means, centers, dimensions } = this;
    let sum = 0;
    for (let axis = 0, a = unit * dimensions, b = slot * dimensions; axis < dimensions; axis++) {
      const difference = means[a + axis] - centers[b + axis];
      sum += difference * difference;
    }
    return this.masses[unit] * sum;
  }

  span(unit: number, slot: number): number {
    const { units, points, centers, dimensions: size } = this;
    let most = 0;
    for (let at = units.starts[unit]; at < units.starts[unit + 1]; at++) {
      const row = units.items[at] * size;
      most = Math.max(most, squaredDistance(points.coordinates, row, centers, slot * size, size));
    }
    return Math.sqrt(most);
  }

  locationOf(slot: number): Float64Array {
    return this.centers.slice(slot * this.dimensions, (slot + 1) * this.dimensions);
  }

  place(slot: number, location: Location): void {
    const { points, dimensions } = this;
    this.centers.set(
      typeof location === 'number'
        ? points.coordinates.subarray(location * dimensions, (location + 1) * dimensions)
        : location,
      slot * dimensions,
    );
  }

  placeNear(unit: number): Location {
    return this.means.slice(unit * this.dimensions, (unit + 1) * this.dimensions);
  }

  recenter(board: Surroundings, slot: number): boolean {
    const { means, masses, dimensions } = this;
    const members = board.members[slot];
    const held = (this.held[slot] = members.reduce((sum, unit) => sum + masses[unit], 0));
    if (members.length === 0) return false;
    const before = this.locationOf(slot);
    const mean = new Float64Array(dimensions);
    for (const unit of members) {
      const share = held > 0 ? masses[unit] / held : 1 / members.length;
      for (let axis = 0; axis < dimensions; axis++) {
        mean[axis] += share * means[unit * dimensions + axis];
      }
    }
    board.work += members.length * this.steps;
    if (this.follows) {
      this.place(slot, mean);
      return mean.some((value, axis) => value !== before[axis]);
    }
    const charge = (): number =>
      members.reduce((sum, unit) => sum + this.cost(unit, slot) + board.strayFine(unit, slot), 0);
    const charged = charge();
    const rows = members.flatMap((unit) => listAt(this.units, unit));
    board.work += REACH_SWEEPS * rows.length;
    this.place(slot, nearestWithin(this.points, rows, mean, board.reach, REACH_SWEEPS) ?? mean);
    if (charge() < charged * (1 - 1e-9)) return true;
    this.place(slot, before);
    return false;
  }

  saving(slot: number, out: number, into: number): number {
    const { means, masses, centers, dimensions, held } = this;
    const lost = out < masses.length ? masses[out] : 0;
    const won = into < masses.length ? masses[into] : 0;
    const left = held[slot] - lost + won;
    if (!this.follows || !(left > 1e-9 * held[slot])) return 0;
    const from = (lost > 0 ? out : 0) * dimensions;
    const to = (won > 0 ? into : 0) * dimensions;
    let sum = 0;
    for (let axis = 0; axis < dimensions; axis++) {
      const center = centers[slot * dimensions + axis];
      const pull = won * (means[to + axis] - center) - lost * (means[from + axis] - center);
      sum += (pull / left) * pull;
    }
    return sum;
  }

  sway(unit: number, slot: number): number {
    const mass = this.masses[unit];
    return this.follows && mass > 0 ? (2 * mass) / Math.max(this.held[slot] - mass, mass / 4) : 0;
  }

  follow(slot: number, unit: number, sign: number): void {
    const { means, centers, dimensions, held } = this;
    const mass = sign * this.masses[unit];
    const before = held[slot];
    held[slot] = Math.max(0, before + mass);
    if (!this.follows || !(held[slot] > 1e-9 * before)) return;
    for (let axis = 0, at = slot * dimensions; axis < dimensions; axis++, at++) {
      centers[at] += (mass / held[slot]) * (means[unit * dimensions + axis] - centers[at]);
    }
  }
}
