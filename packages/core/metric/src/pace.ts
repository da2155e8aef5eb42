import { LimitError, type Run } from '@core/runtime';

/** Distances computed between checkpoints: a few milliseconds' worth. */
export const WORK_PER_CHECKPOINT = 200_000;

/** A checkpoint in a step that has no use for an unfinished answer. */
export async function requireTime(run: Run, phase: string, fraction: number): Promise<void> {
  if (await run.checkpoint({ phase, fraction })) return;
  throw new LimitError(
    run.stopped === 'aborted'
      ? `Interrupted while ${phase}, before there was any result.`
      : `The time limit was reached while ${phase}, before there was any result; allow more time.`,
  );
}
