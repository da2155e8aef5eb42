import type { Sites, Space } from '@core/metric';
import type { Origin } from '../messages';
import type { Rows } from '../rows';
import type { Source } from '../source';

/** What a file says about the distances from clients to sites. */
export interface DistanceFile {
  readonly source: Source;
  /** For `place`, if the rows are not simply the lines of the file. */
  readonly origin?: Origin;
  /** `symmetric` and `table` list their distances; only a `table` has none among its clients. */
  readonly kind: 'symmetric' | 'table' | 'graph' | 'coordinates';
  readonly clients: Rows;
  /** The same object as `clients` if the two have the same ids. */
  readonly sites: Rows;
  /** The names of the client, site and distance columns, if each row has one distance. */
  readonly columns?: readonly string[];
  /** The number of centers, if the file has one. */
  readonly k?: number;
  readonly warnings: readonly string[];
  /** Some clients and sites, by their numbers here. With no sites, these clients are the sites. */
  readonly select: (clients: Int32Array, sites: Int32Array | null) => Selection;
}

export interface Selection {
  readonly space: Space;
  /** Null where the points are the sites. */
  readonly sites: Sites | null;
}
