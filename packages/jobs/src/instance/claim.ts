import type { Center } from '@core/centers';
import { type Check, InputError } from '@core/runtime';
import { pointWithId, quote, type StoredCenter, type StoredResult } from '@io/data/portable';
import type { Geometry } from './geometry';

/** A result file, with its centers and labels as the library has them. */
export type Claim<Command extends StoredResult['command'] = StoredResult['command']> = Placed<
  StoredResult<Command>
>;

interface Placed<Stored> {
  readonly stored: Stored;
  readonly centers: readonly Center[];
  readonly labels: Int32Array;
  readonly lowerBound: number | null;
  readonly checks: readonly Check[];
  /** Places other centers of the file, such as its anchors. */
  readonly place: (centers: readonly StoredCenter[]) => Center[];
}

export function claimOf(stored: StoredResult, { sites, sitePoints }: Geometry): Claim {
  const place = (centers: readonly StoredCenter[]): Center[] =>
    centers.map(({ id, coordinates }) => {
      if (id === null) return { point: null, coordinates };
      const at = pointWithId(sitePoints.rows, id);
      if (at < 0)
        throw new InputError(`The center ${quote(id)} is not in ${sitePoints.source.name}.`);
      return sites ? { point: null, site: at, coordinates } : { point: at, coordinates };
    });
  return {
    stored,
    centers: place(stored.centers),
    labels: Int32Array.from(stored.labels),
    lowerBound: stored.lowerBound,
    checks: stored.checks.map((check) => ({ ...check, achieved: check.achieved ?? Infinity })),
    place,
  };
}
