import type { Check } from '@core/runtime';
import { quote } from '@io/data/portable';
import type { BalanceResult, Measure } from '@problems/probabilistic-fair';
import type { Inputs } from '../../instance/inputs';
import { counted, decimal, type Line } from '../../text/format';
import { costLines, lpLines, priceLine } from '../../words/costs';
import type { Description } from '../../words/summary';
import { balanceTable } from './table';
import { amountOf, missOf } from './units';

/** The check of one measure. `drawn` means that it is on the groups that were sampled. */
interface MeasureCheck {
  readonly check: Check;
  readonly measure: Measure;
  readonly drawn: boolean;
}

export function describeBalance(
  result: BalanceResult,
  inputs: Inputs,
  solver: string,
): Description {
  const { guarantee, algorithm } = result.settings;
  const isDrawn = guarantee === 'paper' && algorithm === 'sampled-groups';
  return {
    lines: [
      ...costLines(result),
      priceLine(result),
      ...priceCaveat(result),
      ...violationLines(result, inputs),
      // An LP on drawn groups proves nothing about what the user's rules cost.
      ...lpLines(result, solver).slice(0, isDrawn ? 1 : undefined),
      guaranteeLine(result),
    ],
    table: balanceTable(result, inputs),
    describeCheck: checkDescriber(result, inputs),
  };
}

/** The price is that of the clustering found. It is the rules' own only as far as a bound says so. */
function priceCaveat({ cost, baselineCost, lp, settings }: BalanceResult): Line[] {
  const room = 1 + settings.gap;
  const isProven = settings.centersAt === 'given' && cost <= lp.lowerBound * room;
  if (isProven || cost <= baselineCost * room) return [];
  return [['', 'That is for this result; a better search may keep the rules for less.']];
}

type Checked = Pick<BalanceResult, 'checks' | 'measures' | 'settings'>;

export function checkDescriber(result: Checked, inputs: Inputs): Description['describeCheck'] {
  const checks = measureChecks(result);
  return (check) => {
    const own = checks.find((other) => other.check === check);
    if (!own) return describeSizeCheck(check, result, inputs);
    if (!check.holds) return [describeFailure(own, inputs)];
    const held = checks.filter((other) => other.check.holds && other.drawn === own.drawn);
    return own === held[0] ? describeHeld(held, checks, inputs) : [];
  };
}

function measureChecks({ checks, measures }: Checked): MeasureCheck[] {
  const byName = new Map(measures.map((measure) => [measure.name, measure]));
  return checks.flatMap((check) => {
    const [, drawn, name] = /^(sampled-)?balance:(.*)$/s.exec(check.name) ?? [];
    const measure = byName.get(name);
    return measure ? [{ check, measure, drawn: drawn !== undefined }] : [];
  });
}

/** All shares are measured in one unit, and each value in its own. */
function byUnit<Item>(items: readonly Item[], measureOf: (item: Item) => Measure): Item[][] {
  const isValue = (item: Item): boolean => measureOf(item).kind === 'value';
  const shares = items.filter((item) => !isValue(item));
  return [...(shares.length > 0 ? [shares] : []), ...items.filter(isValue).map((item) => [item])];
}

function largest<Item>(items: readonly Item[], sizeOf: (item: Item) => number): Item {
  return items.reduce((best, item) => (sizeOf(item) > sizeOf(best) ? item : best));
}

function violationLines({ measures }: BalanceResult, inputs: Inputs): Line[] {
  return byUnit(measures, (measure) => measure).map((alike, at) => {
    const [ours, plain] = (['violation', 'plainViolation'] as const).map((field) => {
      const worst = largest(alike, (measure) => measure[field]);
      const miss = missOf(worst[field], worst, inputs);
      return worst.kind === 'value' || miss.startsWith('0 ')
        ? miss
        : `${miss} of ${quote(worst.name)}`;
    });
    return [at === 0 ? 'Worst violation' : '', `${ours} (with no fairness rule: ${plain})`];
  });
}

function guaranteeLine({ settings: { guarantee, algorithm, epsilon } }: BalanceResult): Line {
  const method =
    algorithm === 'sampled-groups'
      ? `sampled groups (epsilon ${decimal(epsilon ?? 0)})`
      : `${algorithm} rounding`;
  const slack = guarantee === 'paper' ? ', and the slack given with the checks' : '';
  return ['Guarantee', `${guarantee}, with ${method}${slack}`];
}

/** One promise for all the measures that keep it. */
function describeHeld(
  held: readonly MeasureCheck[],
  all: readonly MeasureCheck[],
  inputs: Inputs,
): string[] {
  const [{ drawn }] = held;
  const means = held.filter(({ measure }) => measure.kind === 'value').length;
  const shares = held.length - means;
  const subject = [
    ...(shares > 0 ? [counted(shares, drawn ? 'drawn group' : 'share')] : []),
    ...(means > 0 ? [counted(means, 'mean')] : []),
  ].join(' and ');
  const others = all.some(({ check }) => !check.holds) ? ' not listed as failing' : '';
  const promise = `Every cluster is within the ${drawn ? 'widened ' : ''}bounds on the ${subject}${others}`;
  if (held.every(({ check }) => check.bound === 0)) return [`${promise}.`];
  return [
    `${promise}, up to the rounding's slack.`,
    ...byUnit(held, ({ measure }) => measure).map((alike) => {
      const { check, measure } = largest(alike, ({ check }) => check.achieved / check.bound || 0);
      const [miss, slack] = [check.achieved, check.bound].map((amount) =>
        missOf(amount, measure, inputs),
      );
      return `Tightest: ${quote(measure.name)}, missed by ${miss}; slack ${slack}.`;
    }),
    ...(drawn ? ['The expected shares in the table are measured, and not promised.'] : []),
  ];
}

function describeFailure({ check, measure, drawn }: MeasureCheck, inputs: Inputs): string {
  const bounds = drawn ? 'widened bounds on the drawn group' : 'bounds on';
  const slack = check.bound > 0 ? `; slack ${missOf(check.bound, measure, inputs)}` : '';
  return `A cluster misses the ${bounds} ${quote(measure.name)} by ${missOf(check.achieved, measure, inputs)}${slack}.`;
}

function describeSizeCheck(
  { name, bound, achieved, holds }: Check,
  { settings }: Checked,
  inputs: Inputs,
): string[] | undefined {
  const limit = { 'min-size': settings.minSize, 'max-size': settings.maxSize }[name];
  if (limit === undefined || limit === null) return undefined;
  const side = name === 'min-size' ? 'in use has at least' : 'has at most';
  const promise = `Every cluster ${side} ${amountOf(limit, inputs)}`;
  const miss = `missed by ${amountOf(achieved, inputs, 3)}`;
  if (bound > 0) return [`${promise}, up to a slack of ${amountOf(bound, inputs, 3)} (${miss}).`];
  return [holds ? `${promise}.` : `${promise} (${miss}).`];
}
