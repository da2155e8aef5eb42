// Every trip of an answer: a row, or a share of it, to a center.
import { assignNearest, type CenterProblem, centerProblem, locationOf } from '@core/centers';
import { isPointSet } from '@core/metric';
import type { Outcome } from '@io/data/portable';
import { forEachDistance } from '@search/engine';
import { hasDistances } from '../instance/geometry';
import type { Inputs } from '../instance/inputs';

export type Served = Pick<Outcome, 'centers' | 'labels' | 'shares' | 'lottery'>;
type Visit = Parameters<typeof forEachDistance>[2];

/** Whether a distance means anything to a reader: it does not in standard deviations, or as an angle. */
export function hasUnit(inputs: Inputs): boolean {
  const { space } = inputs;
  return isPointSet(space) ? !space.scaling && space.metric !== 'angular' : hasDistances(inputs);
}

/** In a lottery a row makes a trip in each set, whose probability is its share. */
export function forEachTrip(
  inputs: Inputs,
  { centers, labels, shares, lottery }: Served,
  visit: Visit,
): void {
  const problem = bareProblem(inputs);
  const locations = centers.map((center) => locationOf(problem, center));
  if (!lottery) return forEachDistance(problem, { locations, labels, shares }, visit);
  for (const { probability, centers: own } of lottery) {
    const open = own.map((center) => locations[center]);
    const set = { locations: open, labels: assignNearest(problem, open).labels };
    forEachDistance(problem, set, (distance, row, _, at) =>
      visit(distance, row, probability, own[at]),
    );
  }
}

/** These centers, with each row at its nearest. */
export function servedNearest(inputs: Inputs, centers: Served['centers']): Served {
  const problem = bareProblem(inputs);
  return {
    centers,
    labels: assignNearest(
      problem,
      centers.map((center) => locationOf(problem, center)),
    ).labels,
  };
}

/** From each row to the center that its label names; NaN if it has none. */
export function ownDistances(inputs: Inputs, { centers, labels }: Served): Float64Array {
  const own = new Float64Array(labels.length).fill(NaN);
  forEachTrip(inputs, { centers, labels }, (distance, row) => (own[row] = distance));
  return own;
}

function bareProblem({ space, sites }: Inputs): CenterProblem {
  return centerProblem(space, { k: 1, sites: sites ?? undefined });
}
