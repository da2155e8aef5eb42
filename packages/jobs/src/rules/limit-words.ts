// Each hard rule's check, in plain words.
import type { Recomputed } from '@core/centers';
import type { Check } from '@core/runtime';
import type { Rechecked, RuleFigures, RuleReport } from '@search/engine';
import { counted, decimal, listed } from '../text/format';
import type { Limit } from './limits';
import type { StatedRules } from './read';
import { amountOf, type Naming, nounOf } from './units';
import { shareDescriber } from './words';

export function ruleDescriber(
  {
    checks,
    rules,
    shares = [],
  }: Pick<Recomputed & Rechecked, 'checks' | 'shares'> & { rules?: RuleFigures },
  stated: StatedRules,
  inputs: Naming,
): (check: Check) => readonly string[] | undefined {
  const ofShares = shareDescriber({ checks, measures: rules?.measures ?? [] }, inputs);
  const noun = nounOf(inputs);
  return (check) => {
    const { name, achieved, bound, holds } = check;
    // A check that fails is worded as the finding, since its promise would read as a claim.
    const either = (promise: string, finding: string): string[] => [
      `${holds ? promise : finding}.`,
    ];
    const missed = `(missed by ${decimal(achieved, 3)})`;
    switch (name) {
      case 'equal-sizes':
        return either(
          `The ${noun}s differ by at most one row`,
          `The ${noun}s differ by more than one row ${missed}`,
        );
      case 'sizes': {
        const sizes = `${listed((stated.sizes ?? []).map(String))} rows`;
        return either(`The ${noun}s have ${sizes}`, `The ${noun}s do not have ${sizes} ${missed}`);
      }
      case 'links':
        return rules && [linksText(rules.links, check)];
      case 'apart':
        return either(
          `No rows that must be apart share a ${noun}`,
          `Rows that must be apart share a ${noun}, ${counted(achieved, 'time')}`,
        );
      case 'max-distance':
        return [
          `${holds ? 'No' : 'A'} row is farther than ${decimal(bound)} from its center (the farthest: ${decimal(achieved)}).`,
        ];
      case 'reachable':
        return either(
          'The table has a distance from every row to its center',
          `The table has no distance from ${counted(achieved, 'row')} to the center`,
        );
      case 'empty-clusters':
        return either(
          `Every ${noun} is used`,
          `Not every ${noun} is used (${decimal(achieved)} empty)`,
        );
      case 'shares': {
        const count = counted(new Set(shares.map(({ row }) => row)).size, 'row');
        return either(
          `The parts of each split row add up to 1, for ${count}`,
          `The parts do not add up to 1 for ${decimal(achieved)} of the split rows`,
        );
      }
      default:
        return describeLoad(check, stated, inputs) ?? ofShares(check);
    }
  };
}

/** The check of a limit on size or of a capacity. */
export function describeLoad(
  check: Check,
  stated: StatedRules,
  inputs: Naming,
): string[] | undefined {
  const { name, achieved, holds } = check;
  const capacity = stated.capacity?.find(({ load }) => name === `capacity:${load}`);
  if (!capacity) {
    return describeSize(
      check,
      name === 'min-size' ? stated.minSize : name === 'max-size' ? stated.maxSize : null,
      inputs,
    );
  }
  const ends = [
    ...(capacity.lower === null ? [] : [`at least ${limitText(capacity.lower, decimal)}`]),
    ...(capacity.upper === null ? [] : [`at most ${limitText(capacity.upper, decimal)}`]),
  ];
  const miss = holds ? '' : ` (missed by ${decimal(achieved, 3)})`;
  return [
    `${holds ? 'Every' : 'Not every'} ${nounOf(inputs)}'s total of ${capacity.load} is ${ends.join(' and ')}${miss}.`,
  ];
}

export function linksText(
  { groups, points, largest }: RuleReport['links'],
  { holds, achieved }: Check,
): string {
  if (!holds)
    return `Linked rows are separated: ${decimal(achieved)} of ${decimal(points)} ${achieved === 1 ? 'is' : 'are'} away from the rest of their group.`;
  const aside = groups > 0 ? `; the largest has ${decimal(largest)}` : '';
  return `No linked rows are separated (${counted(points, 'row')} in ${counted(groups, 'group')}${aside}).`;
}

export function describeSize(
  { name, bound, achieved, holds }: Check,
  limit: Limit | null,
  inputs: Naming,
): string[] | undefined {
  if (limit === null) return undefined;
  const side = name === 'min-size' ? 'in use has at least' : 'has at most';
  const promise = `${holds ? 'Every' : 'Not every'} ${nounOf(inputs)} ${side} ${limitText(limit, (it) => amountOf(it, inputs))}`;
  const miss = `missed by ${amountOf(achieved, inputs, 3)}`;
  if (bound > 0) return [`${promise}, up to a slack of ${amountOf(bound, inputs, 3)} (${miss}).`];
  return [holds ? `${promise}.` : `${promise} (${miss}).`];
}

function limitText(limit: Limit, write: (amount: number) => string): string {
  return typeof limit === 'number' ? write(limit) : `its center's ${limit}`;
}
