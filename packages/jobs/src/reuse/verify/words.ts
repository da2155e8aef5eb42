import type { Difference } from '@io/data/portable';
import { asJson, type Done } from '../../contracts/job';
import { INPUT_FILES, type Tables } from '../../options/reading';
import type { Recomputation } from '../../reopen/recompute';
import type { Reopened } from '../../reopen/reopen';
import { differenceText, isBoundTrusted } from '../../reopen/trust';
import { aligned, decimal, under } from '../../text/format';
import { checksText } from '../../words/checks';
import { inputLines } from '../../words/input';

export interface Verification {
  /** Every check holds, and every figure that can be recomputed matches. */
  readonly verified: boolean;
  /** Recomputed. Null, with no checks, if the result does not fit its tables at all. */
  readonly cost: number | null;
  readonly checks: readonly {
    readonly name: string;
    readonly bound: number;
    readonly achieved: number | null;
    readonly holds: boolean;
    /** The trusted field without which `holds` proves nothing. */
    readonly restsOn?: string;
  }[];
  readonly differences: readonly Difference[];
  /** Why it does not verify, where the differences do not say. */
  readonly cause?: string;
  /** The fields that were not recomputed. */
  readonly trusted: readonly string[];
}

export function verificationText(
  name: string,
  tables: Tables,
  { stored, inputs, inAnotherForm }: Reopened,
  { answer, differences, cause, trusted, verified }: Recomputation & { readonly verified: boolean },
): string {
  const unchanged = INPUT_FILES.filter((file) => !inAnotherForm.includes(file))
    .map((file) => tables[file])
    .filter((table) => typeof table === 'string');
  const isProven =
    stored.lowerBound !== null &&
    ![...trusted.map(([field]) => field), ...differences.map(({ field }) => field)].includes(
      'lowerBound',
    );
  const facts = aligned([
    ['Result', `${name} (${stored.command})`],
    ...under('Unchanged', unchanged.length > 0 ? [unchanged.join(', ')] : []),
    ...inputLines(inputs),
    ['Cost', `${decimal(answer.result.cost)}, recomputed`],
    ...under(
      'Lower bound',
      isProven
        ? [
            `${decimal(stored.lowerBound ?? 0)}, ${isBoundTrusted(stored) ? 'confirmed by solving again' : 'recomputed from its proof'}`,
          ]
        : [],
    ),
    ...under(
      'Taken on trust',
      trusted.map(([, text]) => text),
    ),
  ]);
  return `${facts}\n${checksText(answer.result, answer)}\n${verdictText({ verified, differences, cause, trusted })}`;
}

export function verdictText({
  verified,
  differences,
  cause,
  trusted,
}: Pick<Verification, 'verified' | 'differences' | 'cause'> & {
  trusted: readonly unknown[];
}): string {
  const verdict = verified
    ? `Verified: the input gives the stored cost, labels and checks.${trusted.length > 0 ? ' What is taken on trust is possible, but was not recomputed.' : ''}`
    : `NOT VERIFIED: ${differences.length > 0 ? 'the input does not bear the result out.' : 'a check fails.'}`;
  const details = [...(cause === undefined ? [] : [cause]), ...differences.map(differenceText)];
  return `${[verdict, ...details].join('\n  ')}\n`;
}

export function doneWith(found: Verification): Omit<Done<Verification>, 'text'> {
  return {
    ...asJson(() => [`${JSON.stringify(found, null, 2)}\n`]),
    verdict: found.verified ? 'success' : 'checkFails',
  };
}
