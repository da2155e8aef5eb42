import type { Center, Clustering } from '@core/centers';
import { idOfCenter, idsOf } from './ids';
import { jsonPieces } from './json';
import type { Points } from './points';
import type { Rows } from './rows';
import type { FileDigest, Source } from './source';
import { sealOf } from './stored/seal';

/** A feature in scaled space is (value − mean) / deviation. */
export interface StoredScaling {
  readonly means: ArrayLike<number>;
  readonly deviations: ArrayLike<number>;
}

/** Each point's probabilities over the centers, or over `anchors` if a draw moves the centers. */
export interface StoredProbabilities {
  readonly rounding: string;
  readonly probabilities: readonly ArrayLike<number>[];
  readonly anchors?: readonly Center[];
}

/** The balls that every draw starts from, and the mean by which they grow. */
export interface StoredBalls {
  readonly anchors: readonly Center[];
  readonly radii: ArrayLike<number>;
  readonly distance: number;
}

/** How one group fares. Distances are those of the rows that are served, and null if none is. */
export interface GroupFigures {
  readonly column: string;
  /** Null for the rows in no group. */
  readonly name: string | null;
  readonly weight: number;
  readonly served: number;
  readonly meanDistance: number | null;
  readonly longestDistance: number | null;
  /** With no rule, where the result is set against that. */
  readonly plainMeanDistance?: number | null;
}

/** What a command returned. The optional fields are those that only some commands have. */
export interface Outcome extends Omit<Clustering, 'objective'> {
  readonly objective: string;
  readonly lp?: { readonly objective: number; readonly lowerBound: number };
  readonly distribution?: StoredProbabilities | StoredBalls;
  /** This and the following are plain data, stored as they are. */
  readonly prices?: object;
  readonly community?: object;
  readonly links?: object;
  readonly shares?: readonly {
    readonly row: number;
    readonly center: number;
    readonly share: number;
  }[];
  readonly loads?: readonly object[];
  readonly lottery?: readonly {
    readonly probability: number;
    readonly centers: readonly number[];
  }[];
  readonly schedule?: readonly (readonly number[])[];
  readonly coverage?: { readonly covered: number; readonly total: number };
  readonly groups?: readonly GroupFigures[];
  readonly stretch?: number | null;
  readonly audit?: { readonly column: string; readonly clusters: readonly string[] };
  readonly teams?: object;
  readonly balance?: { readonly sizes: readonly number[]; readonly measures: readonly object[] };
}

/** What was run, in enough detail to run it again. */
export interface RunRecord {
  readonly command: string;
  readonly seed: number;
  /** Every option in force, under its flag's name in camel case; null if it was not used. */
  readonly options: Readonly<Record<string, unknown>>;
  readonly points: Points;
  /** The ids of the sites, if they are separate from the points. */
  readonly sites?: Rows;
  /** The other input files, by the option that named them. The points may come from `distances`. */
  readonly sideFiles: Readonly<Record<string, Source | undefined>>;
  readonly scaling: StoredScaling | null;
  /** How the result names an input file, given its absolute path. Default: by that path. */
  readonly storedPath?: (path: string) => string;
}

/** The text of a result file in format 1. */
export function resultPieces(run: RunRecord, outcome: Outcome): Iterable<string> {
  return sealedPieces(resultFields(run, outcome), run.points.source);
}

export function sealedPieces(fields: object, { native }: Source): Iterable<string> {
  return jsonPieces({ ...fields, seal: sealOf(fields, native?.sha256Of) });
}

/** The long fields come last, for those who read the file. */
export function resultFields(run: RunRecord, outcome: Outcome): object {
  const { points, scaling, storedPath = String } = run;
  const { lp, distribution } = outcome;
  const named = (source: Source): FileDigest => {
    const digest = source.digest();
    return { ...digest, path: storedPath(digest.path) };
  };
  const sideFiles = Object.entries(run.sideFiles).map(
    ([option, source]) => [option, source && named(source)] as const,
  );
  const hasPointsFile = points.source !== run.sideFiles.distances;
  return {
    format: 1,
    command: run.command,
    objective: outcome.objective,
    seed: run.seed,
    options: run.options,
    input: {
      points: hasPointsFile ? { ...named(points.source), rows: points.rows.total } : null,
      ...Object.fromEntries(sideFiles),
      scaling: scaling && { means: scaling.means, deviations: scaling.deviations },
      categories: points.categories?.flatMap((names, at) =>
        names ? { column: points.features[at], names } : [],
      ),
    },
    stopped: outcome.stopped,
    cost: outcome.cost,
    baselineCost: outcome.baselineCost,
    lowerBound: outcome.lowerBound,
    lp: lp ? { objective: lp.objective, lowerBound: lp.lowerBound } : null,
    checks: outcome.checks.map(({ name, bound, achieved, holds }) => ({
      name,
      bound,
      achieved,
      holds,
    })),
    centers: storedCenters(run, outcome.centers),
    baselineCenters: outcome.baselineCenters && storedCenters(run, outcome.baselineCenters),
    coverage: outcome.coverage,
    groups: outcome.groups,
    audit: outcome.audit,
    teams: outcome.teams,
    prices: outcome.prices,
    balance: outcome.balance,
    community: outcome.community,
    links: outcome.links,
    stretch: outcome.stretch,
    lottery: outcome.lottery,
    schedule: outcome.schedule,
    ids: idsOf(points.rows, points.count),
    labels: outcome.labels,
    loads: outcome.loads,
    shares: outcome.shares,
    distribution: distribution && storedDistribution(run, distribution),
    proof: outcome.proof,
  };
}

function storedCenters({ points, sites }: RunRecord, centers: readonly Center[]): object[] {
  return centers.map((center) => ({
    id: idOfCenter(center, points.rows, sites),
    coordinates: center.coordinates,
  }));
}

function storedDistribution(run: RunRecord, given: StoredProbabilities | StoredBalls): object {
  const anchors = given.anchors && storedCenters(run, given.anchors);
  return 'radii' in given
    ? { anchors, radii: given.radii, distance: given.distance }
    : { rounding: given.rounding, anchors, probabilities: given.probabilities };
}
