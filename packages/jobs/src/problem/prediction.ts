// How a result labels new rows, and what is still promised for them.
import { assignNearest, distancesFrom, type Location } from '@core/centers';
import type { StoredResult } from '@io/data/portable';
import type { Roles } from '../instance/columns';
import type { NewRows } from '../instance/new-rows';

export interface Predictor<Stored = StoredResult> {
  /** The columns that new rows need beside the features. */
  rolesOf?(stored: Stored): Roles;
  predict(
    stored: Stored,
    rows: NewRows,
    centers: readonly Location[],
  ): Prediction | Promise<Prediction>;
}

export interface Prediction {
  readonly labels: Int32Array;
  /** More columns, by name. */
  readonly figures?: Readonly<Record<string, ArrayLike<number>>>;
  readonly rule: string;
  readonly carried: readonly string[];
  readonly lost: readonly string[];
  readonly warnings?: readonly string[];
}

const NEAREST = 'Each row is at its nearest center.';
const SITING = 'The centers are the stored ones, so they keep their rule.';
const COST = 'The cost and its lower bound are for the original rows.';

/** `lost` says which promises do not carry over. */
export function byNearest(...lost: string[]): Predictor {
  return {
    predict: (_, { problem }, centers) => ({
      labels: assignNearest(problem, centers).labels,
      rule: 'the nearest center',
      carried: [NEAREST],
      lost,
    }),
  };
}

export async function predictRows(
  predictor: Predictor,
  stored: StoredResult,
  rows: NewRows,
): Promise<Prediction> {
  const centers = rows.locate(stored.centers);
  const { carried, lost, ...prediction } = await predictor.predict(stored, rows, centers);
  return {
    ...prediction,
    labels: withoutUnreachable(rows, centers, prediction.labels),
    carried: [...carried, SITING],
    lost: [...lost, COST],
  };
}

/** Where a table leaves a distance out, that center cannot serve the row. */
function withoutUnreachable(
  { problem }: NewRows,
  centers: readonly Location[],
  labels: Int32Array,
): Int32Array {
  const unreachable = problem.sites?.unreachable;
  if (unreachable === undefined) return labels;
  const columns = centers.map((center) =>
    distancesFrom(problem, center, new Float64Array(labels.length)),
  );
  return labels.map((label, row) => (columns[label]?.[row] >= unreachable ? -1 : label));
}
