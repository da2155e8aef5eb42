import { type Run, startRun } from '@core/runtime';
import { coverBound } from './cover';
import { familiesBound } from './families';
import { boxesBound } from './free';
import type { Proof } from './proof';
import { ballsBound, nearestBound, pricesBound } from './sites';
import type { Statement } from './statement';
import { subsetsBound } from './subsets';

/**
 * What the proof shows: no answer to the statement costs less. That holds whatever is in the proof, and a
 * false one shows less than its `bound`. The rounding error of the calculation is taken off.
 */
export async function checkProof(
  statement: Statement,
  proof: Proof,
  run: Run = startRun(),
): Promise<number> {
  const { length } = statement.weights;
  const rows = [
    ...('rows' in proof ? (proof.rows ?? []) : []),
    ...(proof.kind === 'families' ? proof.families.flatMap((it) => it.rows) : []),
  ];
  if (!rows.every((row) => Number.isInteger(row) && row >= 0 && row < length)) return 0;
  const shown = await shownBy(statement, proof, run);
  return shown > 0 ? shown : 0;
}

async function shownBy(statement: Statement, proof: Proof, run: Run): Promise<number> {
  const { objective, isFree, points, cover, outliers = 0, fee = null } = statement;
  if (proof.kind === 'stated') return proof.part ? checkProof(statement, proof.part, run) : 0;
  if (cover) return proof.kind === 'cover' ? coverBound(statement, proof) : 0;
  if (proof.kind === 'families') return isFree ? familiesBound(statement, proof, proof.bound) : 0;
  if (outliers > 0 || fee !== null) return 0;
  switch (proof.kind) {
    case 'nearest':
      return isFree ? 0 : nearestBound(statement, proof.stakes);
    case 'prices': {
      if (!isFree) return pricesBound(statement, proof, proof.bound);
      // Some row of a cluster serves it for twice what any place does, or in squares without centroids four times.
      const atRows = { ...statement, reach: undefined, totals: [] };
      return objective === 'center'
        ? 0
        : pricesBound(atRows, proof, 0) / (objective === 'means' && !points ? 4 : 2);
    }
    case 'balls':
      return objective === 'center' && !isFree ? ballsBound(statement, proof.rows, proof.bound) : 0;
    case 'boxes':
      return boxesBound(statement, proof, run);
    case 'subsets':
      return subsetsBound(statement, proof.distinct);
    default:
      return 0;
  }
}
