import type { Clustering } from '@core/centers';
import { jsonPieces } from './json';
import type { Points } from './points';
import type { Source } from './source';

/** A feature in scaled space is (value − mean) / deviation. */
export interface StoredScaling {
  readonly means: ArrayLike<number>;
  readonly deviations: ArrayLike<number>;
}

/** What a command returned. The optional fields are those that only some commands have. */
export interface Outcome extends Clustering {
  readonly lp?: { readonly objective: number; readonly lowerBound: number };
  readonly distribution?: {
    readonly rounding: string;
    readonly probabilities: Iterable<ArrayLike<number>>;
  };
  /** Plain data, stored as it is. */
  readonly prices?: object;
  readonly balance?: { readonly sizes: readonly number[]; readonly measures: readonly object[] };
}

/** What was run, in enough detail to run it again. */
export interface RunRecord {
  readonly command: string;
  readonly seed: number;
  /** Every option in force, under its flag's name in camel case; null if it was not used. */
  readonly options: Readonly<Record<string, unknown>>;
  readonly points: Points;
  /** The other input files, by the option that named them. */
  readonly sideFiles: Readonly<Record<string, Source | undefined>>;
  readonly scaling: StoredScaling | null;
}

/** The text of a result file in format 1. The long fields come last, for those who read it. */
export function resultPieces(run: RunRecord, outcome: Outcome): Iterable<string> {
  const { points, scaling } = run;
  const { lp, distribution } = outcome;
  const sideFiles = Object.entries(run.sideFiles).map(
    ([option, source]) => [option, source?.digest()] as const,
  );
  return jsonPieces({
    format: 1,
    command: run.command,
    objective: outcome.objective,
    seed: run.seed,
    options: run.options,
    input: {
      points: { ...points.source.digest(), rows: points.rows.total },
      ...Object.fromEntries(sideFiles),
      scaling: scaling && { means: scaling.means, deviations: scaling.deviations },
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
    centers: outcome.centers.map(({ point, coordinates }) => ({
      id: point === null ? null : points.rows.idOf(point),
      coordinates,
    })),
    prices: outcome.prices,
    balance: outcome.balance,
    ids: idsOf(points),
    labels: outcome.labels,
    distribution: distribution && {
      rounding: distribution.rounding,
      probabilities: distribution.probabilities,
    },
  });
}

function* idsOf({ count, rows }: Points): Generator<string> {
  for (let point = 0; point < count; point++) yield rows.idOf(point);
}
