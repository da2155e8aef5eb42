/** Which sets of sites are allowed. Each is an upper limit, and open sites count toward it. */
export interface SitingOptions {
  /** The most centers that may be used. It can be combined with a budget or a matroid. */
  readonly k?: number;
  /** The most that the centers may cost together. Needs `siteCost`. */
  readonly budget?: number;
  /** One for each site: finite, and at least 0. */
  readonly siteCost?: ArrayLike<number>;
  /** The most centers in each group. A group that is left out has no limit. Needs `siteGroup`. */
  readonly quota?: Readonly<Record<string, number>>;
  /** A group name for each site, or null for none. */
  readonly siteGroup?: ArrayLike<string | null>;
  /** The independence test of any matroid on the sites. The lower bounds rely on its being one. */
  readonly independent?: (sites: readonly number[]) => boolean;
  /** Any set of sites is allowed. */
  readonly unrestricted?: boolean;
  /** Sites that must be among the centers. */
  readonly open?: readonly number[];
}

export interface Budget {
  readonly costs: Float64Array;
  readonly limit: number;
}

export interface Quotas {
  /** For each site, an index into `names` and `limits`, or -1 if it has no limit. */
  readonly groupOf: Int32Array;
  readonly names: readonly string[];
  readonly limits: readonly number[];
}

/** A validated rule. It allows some nonempty set. `solveCenters` takes a budget or a matroid, not both. */
export interface Siting {
  /** Infinity if the number of centers has no limit of its own. */
  readonly k: number;
  readonly budget: Budget | null;
  readonly quotas: Quotas | null;
  readonly independent: ((sites: readonly number[]) => boolean) | null;
  readonly open: readonly number[];
}
