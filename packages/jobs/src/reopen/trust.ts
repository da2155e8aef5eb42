// What a verification cannot recompute, and what it found, in words.
import { type Check, checkAtMost } from '@core/runtime';
import type { Difference, StoredResult } from '@io/data/portable';
import { decimal } from '../text/format';

export type Trusted = readonly [field: string, text: string];

/** The checks of these commands state a theorem's factor, which depends on the algorithm that ran. */
const WITH_FACTORS: readonly string[] = ['lottery', 'determinize'];

/** With no fairness rule to leave out, `baselineCost` is the cost, and is recomputed with it. */
export function isOwnBaseline(stored: StoredResult): boolean {
  return (
    stored.command === 'audit' ||
    stored.command === 'teams' ||
    (stored.command === 'cluster' && stored.checks.some(({ name }) => name === 'nearest-center')) ||
    (stored.command === 'continuous' && stored.options.fairRadius === null) ||
    (stored.command === 'cover' && !stored.options.equity)
  );
}

/** Whether the bound comes with no proof that `verify` can recompute. */
export function isBoundTrusted({
  lowerBound,
  proof,
}: Pick<StoredResult, 'lowerBound' | 'proof'>): boolean {
  return lowerBound !== null && (proof === undefined || proof?.kind === 'stated');
}

/** The figures that only a solver or a search could give again. */
export function trustedIn(stored: StoredResult): Trusted[] {
  const { command, lowerBound, lp, baselineCost, checks } = stored;
  const radius = stored.command === 'pairwise' ? stored.options.similarityRadius : null;
  const hasRatio = checks.some(({ name }) => name === 'approximation-ratio');
  const baseline = WITH_FACTORS.includes(command) ? 'of k fixed sites' : 'with no fairness rule';
  const part = stored.proof?.kind === 'stated' && stored.proof.part;
  const candidates = {
    lowerBound:
      isBoundTrusted(stored) &&
      `the lower bound, ${decimal(lowerBound ?? 0)}${hasRatio ? ', on which the promised ratio rests' : ''}${part ? `; ${decimal(part.bound)} is proven` : ''}`,
    lp:
      lp &&
      `the value of the relaxed problem, ${decimal(lp.objective)}, and its bound, ${decimal(lp.lowerBound)}`,
    baselineCost:
      !isOwnBaseline(stored) &&
      !stored.baselineCenters &&
      `the cost ${baseline}, ${decimal(baselineCost)}`,
    'options.similarityRadius':
      radius !== null && `the radius of similar pairs, ${decimal(radius)}`,
    prices: command === 'balance' && 'the prices, and the shares with no fairness rule',
    'balance.measures.plainClusters':
      command !== 'balance' &&
      !isOwnBaseline(stored) &&
      stored.balance !== undefined &&
      'the shares with no rule',
    'groups.plainMeanDistance':
      stored.groups?.some((group) => 'plainMeanDistance' in group) &&
      "the groups' distances with no rule",
    'community.sampled': command === 'community' && 'the figures that were sampled over many draws',
    'checks.bound':
      ((WITH_FACTORS.includes(command) && !stored.options.periods) ||
        (hasRatio && command !== 'continuous')) &&
      "that the checks' factors are those of the algorithm that ran",
  };
  return Object.entries(candidates).flatMap(([field, text]) =>
    text ? [[field, text] as const] : [],
  );
}

/** The trusted figure without which a check that passes proves nothing. */
export function premiseOf(
  stored: StoredResult,
  { name, holds }: Check,
): { readonly field: string; readonly text: string } | undefined {
  if (!holds) return undefined;
  if (name === 'approximation-ratio' && isBoundTrusted(stored))
    return { field: 'lowerBound', text: 'the lower bound' };
  if (
    stored.command === 'pairwise' &&
    name.startsWith('pair-') &&
    stored.options.similarityRadius !== null
  )
    return { field: 'options.similarityRadius', text: 'the radius of similar pairs' };
  if (
    stored.command === 'lottery' &&
    name === 'expected-distance' &&
    (stored.options.target ?? stored.options.radius) === null
  )
    return { field: 'lp', text: 'the bound of the relaxed problem' };
  return undefined;
}

/** Trusted figures that cannot be true, beside each other and the recomputed cost. */
export function impossibleFigures(stored: StoredResult, cost: number): Difference[] {
  const { command, lowerBound, lp, baselineCost, options, checks } = stored;
  // An answer that uses a theorem's slack can cost less than any that keeps the rules.
  const isStretched = stored.command === 'continuous' && (stored.stretch ?? 0) > 1;
  // So can one from a search that ended before the rules were kept.
  const isUnfair =
    (command === 'balance' && options.guarantee === 'paper') ||
    (['cluster', 'balance', 'must-link', 'cover'].includes(command) &&
      checks.some(({ name, holds }) => !holds && name !== 'lower-bound'));
  const hasPlainBound = command === 'community' || WITH_FACTORS.includes(command);
  const ranges: [field: string, value: number | null | undefined, most: number][] = [
    ['lowerBound', lowerBound, isStretched ? Infinity : cost],
    ['lowerBound', lowerBound, hasPlainBound ? baselineCost : Infinity],
    ['lp.objective', lp?.objective, Infinity],
    ['lp.lowerBound', lp?.lowerBound, isUnfair ? Infinity : cost],
    ['lp.lowerBound', lp?.lowerBound, lp?.objective ?? Infinity],
    [
      'baselineCost',
      baselineCost,
      hasPlainBound || isOwnBaseline(stored) || options.equity ? Infinity : cost,
    ],
  ];
  return ranges
    .flatMap(([field, value, most]): Difference[] => {
      if (typeof value !== 'number' || (value >= 0 && checkAtMost(field, value, most).holds))
        return [];
      return [{ field, stored: value, recomputed: value < 0 ? 'at least 0' : `at most ${most}` }];
    })
    .filter(({ field }, at, found) => found[at - 1]?.field !== field);
}

export function differenceText({ field, stored, recomputed }: Difference): string {
  if (field === 'seal') return 'The seal is broken: the file was edited after it was written.';
  const [was, is] = [stored, recomputed].map((value) => JSON.stringify(value) ?? 'missing');
  if (typeof recomputed === 'string' && recomputed.startsWith('what its proof'))
    return `${field} is ${was}, which is not ${recomputed}.`;
  if (typeof stored === 'number' && typeof recomputed === 'string')
    return `${field} is ${was}, which is impossible: it can only be ${recomputed}.`;
  return `${field} is ${was}, but the input gives ${is}.`;
}
