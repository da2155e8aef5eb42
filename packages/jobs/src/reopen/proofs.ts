// Recomputes a result's lower bound from its proof, and its baseline from its plain centers.
import type { Center, Grounds } from '@core/centers';
import { checkProof, type Proof } from '@core/proofs';
import { CHECK_TOLERANCE, type Run } from '@core/runtime';
import type { Difference, StoredResult } from '@io/data/portable';

export interface Proven {
  readonly differences: Difference[];
  /** Where the result has its plain centers. */
  readonly baseline?: {
    readonly baselineCost: number;
    readonly baselineCenters: readonly Center[];
  };
}

export async function recomputeProofs(
  { lowerBound, proof }: StoredResult,
  baselineCenters: readonly Center[] | undefined,
  groundsOf: (() => Grounds) | undefined,
  run: Run,
): Promise<Proven> {
  const grounds = groundsOf?.();
  const baseline = baselineCenters && {
    baselineCenters,
    baselineCost: grounds?.baselineAt(baselineCenters) ?? Infinity,
  };
  if (proof === undefined) return { differences: [], baseline };
  if ((proof?.bound ?? null) !== lowerBound)
    return {
      differences: [
        {
          field: 'lowerBound',
          stored: lowerBound,
          recomputed: `what its proof is for, ${proof?.bound ?? null}`,
        },
      ],
      baseline,
    };
  const part = (proof?.kind === 'stated' ? proof.part : proof) as Proof | null | undefined;
  if (!part) return { differences: [], baseline };
  const shown = grounds ? await checkProof(grounds.statement, part, run) : 0;
  const field = part === proof ? 'lowerBound' : 'proof.part.bound';
  const isShown = shown >= part.bound * (1 - CHECK_TOLERANCE);
  return {
    differences: isShown
      ? []
      : [{ field, stored: part.bound, recomputed: `what its proof shows, ${shown}` }],
    baseline,
  };
}
