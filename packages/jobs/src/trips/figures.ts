import type { Outcome } from '@io/data/portable';
import type { LoadFigures } from '@search/engine';
import type { Inputs } from '../instance/inputs';
import { forEachTrip } from './parts';

export const PERCENTILE = 0.95;

/** Trips, by weight. The mean is NaN where they have none. */
export class TripSum {
  weight = 0;
  total = 0;
  longest = NaN;

  get mean(): number {
    return this.total / this.weight;
  }

  add(distance: number, weight: number): void {
    this.weight += weight;
    this.total += weight * distance;
    if (!(distance <= this.longest)) this.longest = distance;
  }
}

export interface Trips {
  readonly all: TripSum;
  /** So far is enough for `PERCENTILE` of the weight that is served. */
  readonly percentile: number;
  /** The row with the longest trip, or −1 if none is served. */
  readonly farthest: number;
  /** The weight of all rows, served or not. */
  readonly whole: number;
  readonly centers: readonly TripSum[];
  /** The most weight that each center may take, where that is limited; and the other capacities. */
  readonly rooms: readonly (number | null)[] | undefined;
  readonly capacities: readonly LoadFigures[];
}

export function tripsOf(inputs: Inputs, result: Outcome): Trips {
  const weights = inputs.weight?.values;
  const all = new TripSum();
  const centers = result.centers.map(() => new TripSum());
  const most = (result.lottery?.length ?? 1) * result.labels.length + (result.shares?.length ?? 0);
  const [distances, masses] = [new Float64Array(most), new Float64Array(most)];
  let [count, farthest] = [0, -1];
  forEachTrip(inputs, result, (distance, row, share, center) => {
    const weight = share * (weights?.[row] ?? 1);
    if (!(distance <= all.longest)) farthest = row;
    all.add(distance, weight);
    centers[center].add(distance, weight);
    if (weight === 0) return;
    distances[count] = distance;
    masses[count++] = weight;
  });
  const loads = (result.loads ?? []) as readonly LoadFigures[];
  return {
    all,
    percentile: quantile(distances.subarray(0, count), masses, PERCENTILE * all.weight),
    farthest,
    whole: weights?.reduce((sum, weight) => sum + weight) ?? inputs.points.count,
    centers,
    rooms: loads.find(({ kind, name }) => kind === 'size' && name === 'max-size')?.upper,
    capacities: loads.filter(({ kind }) => kind === 'capacity'),
  };
}

/** The least distance within which this much weight lies. It overwrites the arrays, in linear time. */
function quantile(distances: Float64Array, masses: Float64Array, weight: number): number {
  let [count, left, pivot] = [distances.length, weight * (1 - 1e-12), NaN];
  for (let round = 1; count > 0; round++) {
    // Golden-ratio positions keep sorted input from giving bad pivots again and again.
    pivot = distances[Math.floor(((round * 0.6180339887) % 1) * count)];
    let [below, equal] = [0, 0];
    for (let at = 0; at < count; at++) {
      if (distances[at] < pivot) below += masses[at];
      else if (distances[at] === pivot) equal += masses[at];
    }
    if (below < left && below + equal >= left) break;
    const side = below < left ? 1 : -1;
    if (side > 0) left -= below + equal;
    let kept = 0;
    for (let at = 0; at < count; at++) {
      if (!(side * (distances[at] - pivot) > 0)) continue;
      distances[kept] = distances[at];
      masses[kept++] = masses[at];
    }
    count = kept;
  }
  return pivot;
}
