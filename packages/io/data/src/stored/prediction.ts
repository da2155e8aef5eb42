import { idsOf } from '../ids';
import { jsonPieces } from '../json';
import type { Points } from '../points';

interface Prediction {
  readonly labels: ArrayLike<number>;
  readonly figures?: Readonly<Record<string, ArrayLike<number>>>;
  readonly rule: string;
  readonly carried: readonly string[];
  readonly lost: readonly string[];
}

/** The JSON text of new rows' labels, with the rule that gave them and the promises that carry over or not. */
export function predictionPieces(
  { rows, count }: Points,
  { rule, carried, lost, labels, figures }: Prediction,
): Iterable<string> {
  return jsonPieces({ rule, carried, lost, ids: idsOf(rows, count), labels, ...figures });
}
