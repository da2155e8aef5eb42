/** What a page shows. Every string is text, never markup. A part that is left out has no section. */
export interface Report {
  readonly title: string;
  /** What was asked for, in a sentence or two. */
  readonly introduction: string;
  /** What a reader must know before anything else, such as that the run was stopped. */
  readonly notices?: readonly Notice[];
  readonly promises?: readonly ReportedPromise[];
  /** What a reader might wrongly take the promises to cover. */
  readonly caveat?: string;
  readonly cost?: Cost;
  /** Where distances have a unit. The page then leads with them. */
  readonly trips?: Trips;
  readonly groups?: Groups;
  readonly clusters?: Clusters;
  /** Each period's sites, as indices into the centers of `clusters`. */
  readonly calendar?: readonly (readonly number[])[];
  readonly separation?: Separation;
  readonly balance?: Balance;
  readonly loads?: readonly Load[];
  /** Empty if rows may be split, but none is. */
  readonly splitRows?: readonly SplitRow[];
  readonly lottery?: readonly LotterySet[];
  readonly service?: Service;
  readonly curves?: Curves;
  readonly listings?: readonly Listing[];
  /** The input and the settings, for the foot of the page. */
  readonly facts?: readonly (readonly [label: string, text: string])[];
}

/** A section that is one table of ready text. */
export interface Listing {
  readonly id: string;
  readonly heading: string;
  readonly introduction?: string;
  /** The first is the header. */
  readonly rows: readonly (readonly string[])[];
  /** Whether all columns but the first are numbers. */
  readonly hasFigures?: boolean;
  /** Whether each row is a title and then any number of names. The header is then not shown. */
  readonly hasLists?: boolean;
  readonly note?: string;
}

/** Figures of many runs against one option, with a line for each setting of the other options. */
export interface Curves {
  readonly option: string;
  readonly headline?: string;
  readonly settings: readonly string[];
  readonly charts: readonly {
    readonly name: string;
    readonly meaning: string;
    readonly points: readonly {
      readonly x: number;
      readonly y: number;
      readonly setting: number;
    }[];
  }[];
}

export interface Notice {
  readonly heading: string;
  readonly text: string;
  readonly details?: readonly string[];
}

export interface ReportedPromise {
  readonly holds: boolean;
  /** It holds only if a figure that was not recomputed is true. */
  readonly isUnproven?: boolean;
  readonly text: string;
  readonly details?: readonly string[];
}

export interface Cost {
  readonly value: number;
  /** Completes "The cost is …", with the unit. */
  readonly meaning: string;
  /** The cost with no fairness rule or no hard rule, or for a lottery that of one fixed set. */
  readonly baseline?: {
    readonly kind: 'no-rule' | 'no-hard-rule' | 'no-equity' | 'no-equity-or-rule' | 'fixed-set';
    readonly value: number;
  };
  /** Proven for every solution that keeps the same rules exactly. */
  readonly lowerBound?: number;
  /** The bound was read from a result file, and not proven again. */
  readonly isBoundTrusted?: boolean;
  /** Whether the centers were given, so that the bound says nothing of other centers. */
  readonly hasGivenCenters?: boolean;
}

export interface Clusters {
  /** An index into `centers` for each row, or -1 for an outlier. */
  readonly labels: ArrayLike<number>;
  /** Coordinates are in input units. */
  readonly centers: readonly {
    readonly name: string | null;
    readonly coordinates: readonly number[] | null;
  }[];
  readonly space: Features | Distances;
  /** What the clusters are called, if not by their numbers. */
  readonly names?: readonly string[];
  /** Left out if rows have no names worth printing on a map. */
  readonly nameOf?: (row: number) => string;
  /** Whether the labels are one random draw out of many. */
  readonly isDraw?: boolean;
  /** Sets the size of each row's mark. */
  readonly weight?: { readonly name: string; readonly values: ArrayLike<number> };
  /** Whether a row with no center is one that is left out, and not an outlier. */
  readonly isCover?: boolean;
  /** Of a circle around each center: in kilometres on a globe, and else in the features' units. */
  readonly radius?: number;
}

export interface Features {
  readonly names: readonly string[];
  /** All rows one after another, in input units. A category is an index into its list. */
  readonly values: ArrayLike<number>;
  /** Null for a number. In coordinates and deviations, each category has an entry of its own. */
  readonly categories?: readonly (readonly string[] | null)[];
  /** What each feature is divided by in a distance, if they are scaled. */
  readonly deviations?: readonly number[];
  /** Whether the two features are latitude and longitude, in degrees. */
  readonly isGlobe?: boolean;
  /** From `loadLand`, for a globe. */
  readonly land?: Land;
  /** Whether they only place the rows, while the distances come from a table. */
  readonly isAside?: boolean;
}

/** Polygons, each as rings of longitudes and latitudes. */
export type Land = number[][][][];

interface Units {
  /** Completes "in …". */
  readonly unit: string;
  /** Such as "km". */
  readonly symbol?: string;
  /** Left out if each row counts as one. */
  readonly weightName?: string;
}

/** Means and shares are by weight. A figure of no trips at all is NaN. */
export interface Trips extends Units {
  /** What the trips are spread over, or picked from, if the answer is not one fixed clustering. */
  readonly period?: 'calendar' | 'lottery' | 'draw';
  /** The weight of all rows. */
  readonly whole: number;
  readonly mean: number;
  readonly percentile: { readonly share: number; readonly distance: number };
  readonly longest?: { readonly distance: number; readonly name: string };
  /** One for each center. */
  readonly sites: readonly {
    readonly name: string | null;
    readonly load: number;
    readonly capacity?: number;
    readonly mean: number;
    readonly longest: number;
    readonly wasOpen?: boolean;
  }[];
  readonly coverage?: {
    readonly covered: number;
    readonly radius: number;
    readonly times: number;
    /** How many rows have no site, and the heaviest of them. */
    readonly leftOut: number;
    readonly largest: readonly { readonly name: string; readonly weight: number }[];
  };
}

export interface Groups extends Units {
  /** If there are more than are listed, those are better off. */
  readonly count: number;
  /** Whether rows may be left out. */
  readonly hasGaps: boolean;
  readonly groups: readonly {
    readonly name: string;
    readonly weight: number;
    readonly served: number;
    readonly mean: number;
    readonly longest: number;
    readonly plainMean?: number;
  }[];
}

export interface Distances {
  /** From each row to its own center. */
  readonly distances: ArrayLike<number>;
  readonly unit: string;
}

export interface Separation {
  /** The most that each probability of separation may be, and what it is. */
  readonly pairs: readonly { readonly bound: number; readonly achieved: number }[];
  /** Which pairs these are, as a sentence. */
  readonly coverage: string;
}

export interface Balance {
  readonly measures: readonly Measure[];
  /** What the clusters are called, if not by their numbers. */
  readonly names?: readonly string[];
  /** The name of each cluster's site, where the page knows the clusters by those. */
  readonly sites?: readonly (string | null)[];
  /** How rows are counted, if not as one each. */
  readonly note?: string;
}

/** A group's share from 0 to 1, or the mean of a value. */
export interface Measure {
  readonly name: string;
  readonly kind: 'share' | 'mean';
  readonly population: number;
  readonly lower: number;
  readonly upper: number;
  /** In each cluster with no fairness rule; null for an empty one. Empty if that was not sought. */
  readonly before: readonly (number | null)[];
  readonly after: readonly (number | null)[];
}

/** A size, or the total of a column, that has limits. */
export interface Load {
  /** Such as "Rows". */
  readonly name: string;
  /** Those that the limits bind. */
  readonly clusters: readonly ClusterLoad[];
}

export interface ClusterLoad {
  readonly name: string;
  readonly total: number;
  readonly lower: number;
  /** Infinity if there is none. */
  readonly upper: number;
  readonly isOutside: boolean;
}

export interface SplitRow {
  readonly name: string;
  /** Each with its cluster's name. The shares add up to 1. */
  readonly parts: readonly { readonly cluster: string; readonly share: number }[];
}

export interface LotterySet {
  readonly probability: number;
  readonly sites: readonly string[];
}

/** One figure for each client: a distance, or a chance from 0 to 1. */
export interface Service {
  readonly kind: 'distance' | 'chance';
  /** Such as "average distance". */
  readonly name: string;
  readonly unit: string;
  readonly achieved: ArrayLike<number>;
  /** The most distance, or least chance, that each client asks for. `name` is such as "target". */
  readonly demand?: { readonly name: string; readonly values: ArrayLike<number> };
  /** Each client's distance in its worst draw. */
  readonly worst?: ArrayLike<number>;
  readonly nameOf: (client: number) => string;
}
