import { quote } from '@io/data/portable';
import type { BalanceResult, Bounds } from '@problems/probabilistic-fair';
import type { Inputs } from '../instance/inputs';
import { counted, decimal, listed } from '../text/format';
import { liftingFlag } from './bounds';
import type { Ruled } from './ruled';
import { amountOf } from './units';

export function fewerClusters({ labels, rules, shares = [], stopped }: Ruled): string[] {
  const used = new Set(labels);
  for (const { center } of shares) used.add(center);
  return rules?.plainSizes ? fewerThan(rules.k, used.size, rules.plainSizes, stopped !== null) : [];
}

export function fewerThan(
  k: number,
  used: number,
  plainSizes: readonly number[],
  stopped: boolean,
): string[] {
  const plain = plainSizes.filter((size) => size > 0).length;
  if (used >= k) return [];
  const cause =
    plain <= used
      ? 'The plain clustering uses no more.'
      : `The plain clustering uses ${plain}. The search found nothing cheaper with more, which ` +
        `does not prove that the rules forbid it; ${stopped ? 'a longer run, ' : ''}another --seed, --use-all ` +
        'or looser bounds (--delta, --bounds, --min-size) may keep more.';
  return [`The result uses only ${used} of the ${counted(k, 'cluster')} allowed. ${cause}`];
}

export function costlyGroups(
  { costlyGroups: costly, cost, baselineCost }: BalanceResult,
  inputs: Inputs,
  bounds: readonly Bounds[],
): string[] {
  if (!costly) return [];
  const { groups, costWithout } = costly;
  const named = groups.map(({ name, size }) => `${quote(name)} (${amountOf(size, inputs)})`);
  const [subject, its] = groups.length === 1 ? ['group', 'its'] : ['groups', 'their'];
  const isGiven = groups.some(({ name }) => bounds.some((given) => given.name === name));
  return [
    `The search saved most of the extra cost once it ignored the small ` +
      `${subject} ${listed(named)}. Without ${its} bounds the clustering would cost about ` +
      `${decimal(costWithout, 4)}; this result costs ${decimal(cost, 4)}, and the plain one ` +
      `${decimal(baselineCost, 4)}. To lift the bounds, ` +
      `${isGiven ? 'replace your own on these names with' : 'add'}:\n  ` +
      groups.map(({ name }) => liftingFlag(name)).join(' '),
  ];
}
