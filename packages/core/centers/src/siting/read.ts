import { InfeasibleError, OptionError, requireInteger, requireNumber } from '@core/runtime';
import { indices } from '../vectors';
import { allows, fillInOrder, groupCounts, spendable, spending } from './rule';
import type { Budget, Quotas, Siting, SitingOptions } from './types';

/** The options besides k that shape a rule. */
export const RULE_OPTIONS = [
  'budget',
  'siteCost',
  'quota',
  'siteGroup',
  'independent',
  'unrestricted',
  'open',
] as const;

/** Throws an OptionError for bad options, and an InfeasibleError if no set of sites is allowed. */
export function readSiting(options: SitingOptions, siteCount: number, noun: string): Siting {
  const budget = readBudget(options, siteCount);
  const quotas = readQuotas(options, siteCount);
  const independent = options.independent ?? null;
  if (independent !== null && typeof independent !== 'function') {
    throw new OptionError('independent', 'must be a function of a list of sites.');
  }
  const rules = [budget, quotas, independent].filter((rule) => rule !== null).length;
  if (rules > 1) {
    throw new OptionError(
      budget ? 'budget' : 'quota',
      `cannot be combined with ${budget && quotas ? 'quotas' : 'an independence test'}; keep one of the two. Either can be combined with k.`,
    );
  }
  if (options.unrestricted && (rules > 0 || options.k !== undefined)) {
    throw new OptionError('unrestricted', 'allows every site; leave out k, a budget and quotas.');
  }
  const isCounted = options.k !== undefined || (rules === 0 && !options.unrestricted);
  const k = isCounted ? readK(options.k, siteCount, noun) : Infinity;
  const siting = { k, budget, quotas, independent, open: readOpen(options.open, siteCount) };
  requireRoom(siting, siteCount);
  return siting;
}

/** A largest allowed set. */
export function largestSet(siting: Siting, siteCount: number): number[] {
  const order = indices(siteCount);
  const costs = siting.budget?.costs;
  return fillInOrder(siting, costs ? order.sort((a, b) => costs[a] - costs[b]) : order);
}

function readK(value: number | undefined, size: number, noun: string): number {
  const k = requireInteger('k', value, { min: 1 });
  if (k <= size) return k;
  throw new OptionError(
    'k',
    `is ${k}, more than the number of ${noun}, ${size}; use at most ${size}.`,
  );
}

function readBudget({ budget, siteCost }: SitingOptions, siteCount: number): Budget | null {
  if (budget === undefined && siteCost === undefined) return null;
  if (siteCost === undefined) {
    throw new OptionError('siteCost', 'is needed with a budget, to say what each site costs.');
  }
  requireOneEach('siteCost', siteCost, siteCount);
  return {
    limit: requireNumber('budget', budget, { min: 0 }),
    costs: Float64Array.from(siteCost, (cost, site) =>
      requireNumber(`siteCost[${site}]`, cost, { min: 0 }),
    ),
  };
}

function readQuotas({ quota, siteGroup }: SitingOptions, siteCount: number): Quotas | null {
  if (quota === undefined && siteGroup === undefined) return null;
  if (siteGroup === undefined) {
    throw new OptionError('siteGroup', "is needed with quotas, to say which is each site's group.");
  }
  requireOneEach('siteGroup', siteGroup, siteCount);
  const entries = Object.entries(quota ?? {});
  if (entries.length === 0) {
    throw new OptionError('quota', 'is needed with site groups, to limit the centers in some.');
  }
  const places = new Map<string | null, number>(entries.map(([name], at) => [name, at]));
  const present = new Set(Array.from(siteGroup));
  for (const [name] of entries) {
    if (present.has(name)) continue;
    const known = [...present].filter((group) => group !== null).slice(0, 20);
    throw new OptionError(
      'quota',
      `names the group ${JSON.stringify(name)}, which no site has; the groups include ${known.map((group) => JSON.stringify(group)).join(', ')}.`,
    );
  }
  return {
    groupOf: Int32Array.from(siteGroup, (name) => places.get(name) ?? -1),
    names: entries.map(([name]) => name),
    limits: entries.map(([, limit]) => requireInteger('quota', limit, { min: 0 })),
  };
}

function readOpen(open: readonly number[] = [], siteCount: number): number[] {
  const range = { min: 0, max: siteCount - 1 };
  return [...new Set(Array.from(open, (site, at) => requireInteger(`open[${at}]`, site, range)))];
}

function requireOneEach(option: string, list: ArrayLike<unknown>, siteCount: number): void {
  if (list?.length === siteCount) return;
  throw new OptionError(
    option,
    `must have one entry for each of the ${siteCount} sites; got ${list?.length ?? 'no list'}.`,
  );
}

function requireRoom(siting: Siting, siteCount: number): void {
  if (siting.open.length > 0 && !allows(siting, siting.open)) {
    throw new InfeasibleError(`${whyTooMany(siting)} Raise the limit, or open fewer sites.`);
  }
  if (largestSet(siting, siteCount).length > 0) return;
  const { budget, quotas } = siting;
  if (budget) {
    const cheapest = budget.costs.reduce((least, cost) => Math.min(least, cost));
    throw new InfeasibleError(
      `The budget of ${budget.limit} is below the cheapest site, which costs ${cheapest}. Raise it to at least that.`,
    );
  }
  throw new InfeasibleError(
    quotas
      ? 'Every site is in a group whose quota is 0. Raise a quota.'
      : 'The independence test allows no site, even alone.',
  );
}

function whyTooMany({ k, budget, quotas, open }: Siting): string {
  if (open.length > k) return `${open.length} sites are open already, but k is ${k}.`;
  if (budget && spending(budget, open) > spendable(budget)) {
    return `The open sites cost ${spending(budget, open)}, and count toward the budget of ${budget.limit}.`;
  }
  if (!quotas) return 'The open sites fail the independence test.';
  const counts = groupCounts(quotas, open);
  const group = counts.findIndex((count, at) => count > quotas.limits[at]);
  return `The group ${JSON.stringify(quotas.names[group])} has a quota of ${quotas.limits[group]}, but ${counts[group]} of its sites ${counts[group] === 1 ? 'is' : 'are'} open already.`;
}
