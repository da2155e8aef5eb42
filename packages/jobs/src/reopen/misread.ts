// Results that no longer match because the release that made them misread a file.
import { InfeasibleError, InputError } from '@core/runtime';
import type { StoredResult } from '@io/data/portable';
import { MismatchError } from '../contracts/job';
import { INPUT_FILES } from '../options/reading';

/** Release 0.1 named every file by its absolute path, which later ones do only for a pipe. */
export function mayBeFromFirstRelease({ input }: StoredResult): boolean {
  const paths = INPUT_FILES.flatMap((name) => input[name]?.path ?? []);
  return paths.every((path) => path === '-' || /^(?:[a-z]:)?[\\/]/i.test(path));
}

export function misreadText(reasons: Iterable<string>): string {
  return `${[...reasons].join(' ')} The result was built on that reading: solve again.`;
}

/** Runs `step`, and answers any refusal with the reasons that the readers have given by then. */
export async function explaining<Value>(
  reasons: ReadonlySet<string>,
  step: () => Promise<Value>,
): Promise<Value> {
  try {
    return await step();
  } catch (error) {
    const isRefusal = [InputError, MismatchError, InfeasibleError].some(
      (kind) => error instanceof kind,
    );
    throw isRefusal && reasons.size > 0 ? new MismatchError(misreadText(reasons)) : error;
  }
}
