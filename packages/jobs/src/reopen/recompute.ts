import { startRun } from '@core/runtime';
import { compareResults, type Difference, type Outcome } from '@io/data/portable';
import type { Watcher } from '../contracts/host';
import { claimOf } from '../instance/claim';
import type { Findings } from '../problem/problem';
import { recordOf } from '../problem/record';
import { groupFigures } from '../trips/groups';
import { explaining, misreadText } from './misread';
import { recomputeProofs } from './proofs';
import { asMismatch, type Reopened } from './reopen';
import { impossibleFigures, isOwnBaseline, premiseOf, type Trusted, trustedIn } from './trust';

export interface Recomputation {
  /** Its `result` has every figure that can be recomputed, and the others as they are stored. */
  readonly answer: Findings;
  readonly differences: readonly Difference[];
  /** Why there are differences, if a misread file can be the cause. */
  readonly cause: string | undefined;
  readonly trusted: readonly Trusted[];
}

/** Recomputes a result, with no solver. Throws a MismatchError if it is no answer to its problem at all. */
export async function recompute(watcher: Watcher, reopened: Reopened): Promise<Recomputation> {
  const { stored, inputs, calls, shared, misread, inAnotherForm } = reopened;
  const { result, proven, ...findings } = await explaining(misread, () =>
    asMismatch(() =>
      watcher.watch(async (onProgress) => {
        onProgress?.({ phase: 'verifying' });
        const claim = claimOf(stored, inputs);
        const { grounds, ...found } = await calls.recompute({ ...shared, onProgress }, claim);
        const plain = stored.baselineCenters && claim.place(stored.baselineCenters);
        const run = startRun({ onProgress, executor: shared.executor });
        return { ...found, proven: await recomputeProofs(stored, plain, grounds, run) };
      }),
    ),
  );
  const impossible = impossibleFigures(stored, result.cost);
  // A false bound is named once: as the fault of the run if the run saw it, and else as an edit.
  const isNamed =
    impossible.length > 0 && !stored.checks.some(({ name }) => name === 'lower-bound');
  const checks = result.checks.filter(({ name }) => !(isNamed && name === 'lower-bound'));
  const baselineCost = isOwnBaseline(stored) ? result.cost : stored.baselineCost;
  const recomputed = {
    ...stored,
    lp: stored.lp ?? undefined,
    ...result,
    baselineCost,
    ...proven.baseline,
    checks,
  } as Outcome;
  // Format 1 began without them, and the distances with no rule stay as they are stored.
  const groups = stored.groups && groupFigures(inputs, { ...findings, result: recomputed });
  const outcome = {
    ...recomputed,
    groups: groups?.map((group, at) => ({ ...stored.groups?.[at], ...group })),
  };
  const record = recordOf(stored, inputs, { options: {}, ...calls });
  const skipped = inAnotherForm.map((name): Trusted => [
    `input.${name}.sha256`,
    `that the ${name} table, which is given in another form, is the one that was used`,
  ]);
  const differences = [
    ...compareResults(
      stored,
      record,
      outcome,
      skipped.map(([field]) => field),
    ),
    ...impossible,
    ...proven.differences.filter(({ field }) => !impossible.some((it) => it.field === field)),
  ];
  const isEdited = differences.some(({ field }) => field === 'seal');
  const isExplained = differences.length > 0 && !isEdited && misread.size > 0;
  return {
    answer: { ...findings, result: outcome, premiseOf: (check) => premiseOf(stored, check)?.text },
    differences,
    cause: isExplained ? misreadText(misread) : undefined,
    trusted: [...trustedIn(stored), ...skipped],
  };
}
