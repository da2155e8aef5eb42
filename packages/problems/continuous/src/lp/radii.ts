import type { Instance } from '../instance';
import { filterClients } from '../rounding/filter';
import { disjointRadii } from './cut';
import { SLACK } from './grid';

/**
 * Each radius, lowered to what another client's radius implies. Throws a ConflictError if more than k
 * of the balls are found to be disjoint.
 */
export function tightened({ rows, problem: { k } }: Instance, radii: Float64Array): Float64Array {
  const apart = filterClients(
    radii,
    (one, other) => rows[one][other] <= (radii[one] + radii[other]) * (1 + SLACK),
  );
  if (apart.length > k)
    throw disjointRadii(
      apart.map(({ client }) => client),
      k,
    );
  return radii.map((own, client) =>
    rows[client].reduce(
      (least, distance, other) => Math.min(least, (distance + radii[other]) * (1 + SLACK)),
      own,
    ),
  );
}
