import type { Check } from '@core/runtime';
import { quote } from '@io/data/portable';
import type { MeasureFigures } from '@search/engine';
import type { Inputs } from '../instance/inputs';
import { clusterName } from '../instance/names';
import { counted, decimal, type Line, percent } from '../text/format';
import { type Costed, costLines, priceLines } from '../words/costs';
import type { Description } from '../words/summary';
import type { Measured, Ruled } from './ruled';
import { balanceTable, loadsTable } from './table';
import { amountOf, meanText, type Naming, nounOf } from './units';

/** The check of one measure. `drawn` means that it is on the groups that were sampled. */
interface MeasureCheck {
  readonly check: Check;
  readonly measure: MeasureFigures;
  readonly drawn: boolean;
}

/** The lines on cost and rules, and the tables of a result under rules. */
export function describeRuled(
  result: Ruled & Costed,
  inputs: Inputs,
  lines = [...costLines(result), ...priceLines(result, Boolean(result.rules?.loads.length))],
): Pick<Description, 'lines' | 'table'> {
  return describeRules(result, inputs, lines);
}

export function describeRules(
  result: Ruled,
  inputs: Inputs,
  lines: readonly Line[],
  noun?: string,
): Pick<Description, 'lines' | 'table'> {
  const naming = { ...inputs, noun };
  const nameOf = (label: number): string => clusterName(result, label);
  const { rules } = result;
  if (!rules) return { lines };
  const hasShares = rules.measures.length > 0;
  const tables = [
    ...(hasShares
      ? [balanceTable({ ...rules, settings: sizeLimits(result) }, naming, nameOf)]
      : []),
    ...loadsTable(naming, rules.loads, nameOf),
  ];
  return {
    lines: [...lines, ...deltaLines(result), ...violationLines(rules, inputs)],
    table: tables.join('\n'),
  };
}

export function deltaLines({ rules }: Ruled): Line[] {
  return typeof rules?.delta === 'number' ? [['Delta', decimal(rules.delta)]] : [];
}

/** Those that are the same for every cluster. */
function sizeLimits({ rules }: Ruled): { minSize: number | null; maxSize: number | null } {
  const limitOf = (name: string, end: 'lower' | 'upper'): number | null => {
    const limits =
      rules?.loads.find((load) => load.kind === 'size' && load.name === name)?.[end] ?? [];
    return new Set(limits).size === 1 ? limits[0] : null;
  };
  return { minSize: limitOf('min-size', 'lower'), maxSize: limitOf('max-size', 'upper') };
}

interface Checked {
  readonly checks: readonly Check[];
  readonly measures: readonly MeasureFigures[];
}

export function shareDescriber(
  result: Checked,
  inputs: Naming,
): (check: Check) => string[] | undefined {
  const checks = measureChecks(result);
  return (check) => {
    const own = checks.find((other) => other.check === check);
    if (!own) return undefined;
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
function byUnit<Item>(items: readonly Item[], measureOf: (item: Item) => MeasureFigures): Item[][] {
  const isValue = (item: Item): boolean => measureOf(item).kind === 'value';
  const shares = items.filter((item) => !isValue(item));
  return [...(shares.length > 0 ? [shares] : []), ...items.filter(isValue).map((item) => [item])];
}

function largest<Item>(items: readonly Item[], sizeOf: (item: Item) => number): Item {
  return items.reduce((best, item) => (sizeOf(item) > sizeOf(best) ? item : best));
}

export function violationLines(
  { measures }: { measures: readonly Measured[] },
  inputs: Naming,
): Line[] {
  return byUnit(measures, (measure) => measure).map((alike, at) => {
    const [ours, plain] = (['violation', 'plainViolation'] as const).map((field) => {
      const worst = largest(alike, (measure) => measure[field] ?? 0);
      const amount = worst[field];
      if (amount === undefined) return undefined;
      if (worst.kind === 'value')
        return meanText(
          worst,
          field === 'violation' ? worst.clusters : worst.plainClusters,
          amount > 0,
        );
      const miss = amountOf(amount, inputs, 3);
      return miss.startsWith('0 ') ? miss : `${miss} of ${quote(worst.name)}`;
    });
    return [
      at === 0 ? 'Worst violation' : '',
      `${ours}${plain ? ` (with no fairness rule: ${plain})` : ''}`,
    ];
  });
}

/** One promise for all the measures that keep it. */
function describeHeld(
  held: readonly MeasureCheck[],
  all: readonly MeasureCheck[],
  inputs: Naming,
): string[] {
  const [{ drawn }] = held;
  const means = held.filter(({ measure }) => measure.kind === 'value').length;
  const shares = held.length - means;
  const subject = [
    ...(shares > 0 ? [counted(shares, drawn ? 'drawn group' : 'share')] : []),
    ...(means > 0 ? [counted(means, 'mean')] : []),
  ].join(' and ');
  const others = all.some(({ check }) => !check.holds) ? ' not listed as failing' : '';
  const promise = `Every ${nounOf(inputs)} is within the ${drawn ? 'widened ' : ''}bounds on the ${subject.replace(/^1 (?!.* and )/, '')}${others}`;
  if (held.every(({ check }) => check.bound === 0)) return [`${promise}.`];
  return [
    `${promise}, up to the method's slack.`,
    ...byUnit(held, ({ measure }) => measure).map((alike) => {
      const { check, measure } = largest(alike, ({ check }) => check.achieved / check.bound || 0);
      if (measure.kind === 'value')
        return `Tightest: ${meanText(measure)}; that uses ${percent(check.achieved / check.bound || 0)} of the slack.`;
      const [miss, slack] = [check.achieved, check.bound].map((it) => amountOf(it, inputs, 3));
      return `Tightest: ${quote(measure.name)}, missed by ${miss}; slack ${slack}.`;
    }),
    ...(drawn ? ['The expected shares in the table are measured, and not promised.'] : []),
  ];
}

function describeFailure({ check, measure, drawn }: MeasureCheck, inputs: Naming): string {
  if (measure.kind === 'value')
    return `A ${nounOf(inputs)} has ${meanText(measure, undefined, true)}${check.bound > 0 ? ', beyond the slack' : ''}.`;
  const bounds = drawn ? 'widened bounds on the drawn group' : 'bounds on';
  const slack = check.bound > 0 ? `; slack ${amountOf(check.bound, inputs, 3)}` : '';
  return `A ${nounOf(inputs)} misses the ${bounds} ${quote(measure.name)} by ${amountOf(check.achieved, inputs, 3)}${slack}.`;
}
