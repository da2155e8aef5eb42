// What a verification found, in words.
import type { Difference, StoredResult } from '@io/data';
import { decimal } from '../format';

/** The figures that only a solver or a search could give again. */
export function trustedIn(stored: StoredResult): (readonly [field: string, text: string])[] {
  const { command, lowerBound, lp, baselineCost, cost, checks } = stored;
  const radius = stored.command === 'pairwise' ? stored.options.similarityRadius : null;
  const hasRatio = checks.some(({ name }) => name === 'approximation-ratio');
  const candidates = {
    lowerBound:
      lowerBound !== null &&
      `the lower bound, ${decimal(lowerBound)}${hasRatio ? ', on which the promised ratio rests' : ''}`,
    lp: lp && `the LP's value, ${decimal(lp.objective)}, and its bound, ${decimal(lp.lowerBound)}`,
    baselineCost:
      baselineCost !== cost && `the cost with no fairness rule, ${decimal(baselineCost)}`,
    'options.similarityRadius':
      radius !== null && `the radius of similar pairs, ${decimal(radius)}`,
    prices: command === 'balance' && 'the prices, and the shares with no fairness rule',
    'community.sampled': command === 'community' && 'the figures that were sampled over many draws',
  };
  return Object.entries(candidates).flatMap(([field, text]) =>
    text ? [[field, text] as const] : [],
  );
}

export function differenceText({ field, stored, recomputed }: Difference): string {
  if (field === 'seal') return 'The seal is broken: the file was edited after it was written.';
  const [was, is] = [stored, recomputed].map((value) => JSON.stringify(value) ?? 'missing');
  return `${field} is ${was}, but the input gives ${is}.`;
}
