import { INPUT_FILES, type Tables } from '../../options/reading';
import type { Recomputation } from '../../reopen/recompute';
import type { Reopened } from '../../reopen/reopen';
import { differenceText, isBoundTrusted } from '../../reopen/trust';
import { aligned, decimal, under } from '../../text/format';
import { checksText } from '../../words/checks';
import { inputLines } from '../../words/input';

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
  const verdict = verified
    ? `Verified: the input gives the stored cost, labels and checks.${trusted.length > 0 ? ' What is taken on trust is possible, but was not recomputed.' : ''}`
    : `NOT VERIFIED: ${differences.length > 0 ? 'the input does not bear the result out.' : 'a check fails.'}`;
  const details = [...(cause === undefined ? [] : [cause]), ...differences.map(differenceText)];
  return `${facts}\n${checksText(answer.result, answer)}\n${[verdict, ...details].join('\n  ')}\n`;
}
