// The summary of a run in passes.
import type { StopReason } from '@core/runtime';
import type { Manifest } from '@io/shards/portable';
import type { Passed } from '@search/engine';
import { ruleDescriber } from '../rules/limit-words';
import type { Measured } from '../rules/ruled';
import { balanceTable } from '../rules/table';
import type { Naming } from '../rules/units';
import { violationLines } from '../rules/words';
import { aligned, counted, decimal, inBlocks, type Line, listed, under } from '../text/format';
import { checksText } from '../words/checks';
import { costLines, priceLines } from '../words/costs';
import type { Frame } from './frame';

export interface Told extends Passed {
  readonly stopped: StopReason | null;
  /** With no rule, where there is one. */
  readonly plain?: { readonly cost: number; readonly sizes: readonly number[] };
  readonly measures?: readonly Measured[];
}

const MOST_MEANS = 12;

export function passedSummary(frame: Frame, told: Told, written: readonly string[]): string {
  const { audited, rules, delta } = frame;
  const { rows, cost, figures, plain, measures = figures.measures } = told;
  const nameOf = (label: number): string => audited?.clusters[label] ?? `${label}`;
  const naming = namingOf(frame);
  const hasLimits = figures.loads.length > 0;
  const facts = aligned([
    ...rowLines(frame),
    [
      'Clusters',
      audited
        ? `${decimal(rows.length)} in ${audited.column}, with these rows: ${listed(rows.map((count, at) => `${nameOf(at)}: ${decimal(count)}`))}`
        : `${decimal(rows.length)}, of ${listed(rows.map(String))} rows`,
    ],
    ...costLines({ objective: 'means', cost, lowerBound: null }),
    ...(plain
      ? priceLines({ cost, baselineCost: plain.cost, lowerBound: null }, hasLimits).slice(0, 1)
      : []),
    ...under('Delta', delta === null ? [] : [decimal(delta)]),
    ...violationLines({ measures }, naming),
    ...under('Wrote', written.length > 0 ? [written.join(', ')] : []),
  ]);
  const settings = { minSize: rules.minSize ?? null, maxSize: rules.maxSize ?? null };
  const shown = { sizes: figures.sizes, plainSizes: plain?.sizes, measures, settings };
  const shares = measures.length > 0 ? [balanceTable(shown, naming, nameOf)] : [];
  return [facts, meansTable(frame, told, nameOf), ...shares, passedChecks(frame, told)].join('\n');
}

export function rowLines({ manifest, scaling, weight }: Frame): Line[] {
  const weighted = weight === null ? '' : `, weighted by ${weight}`;
  return [
    ['Rows', `${rowsText(manifest)}${weighted}`],
    [
      'Features',
      `${listed(manifest.features)} (euclidean, ${scaling ? 'standardised' : 'not scaled'})`,
    ],
  ];
}

export function rowsText({ count, total, rowsAShard }: Manifest): string {
  const dropped = total > count ? ` (${decimal(total - count)} dropped for a missing value)` : '';
  return `${decimal(count)}${dropped}, in passes over ${counted(Math.ceil(total / rowsAShard), 'shard')}`;
}

export function passedChecks(frame: Frame, { checks, figures, stopped }: Told): string {
  const describeCheck = ruleDescriber({ checks, rules: figures }, frame.stated, namingOf(frame));
  return checksText({ checks, stopped }, { describeCheck });
}

function meansTable(
  { manifest, stored }: Frame,
  { centers }: Told,
  nameOf: (label: number) => string,
): string {
  const rows = stored
    .toInputUnits(centers)
    .map((center, label) => [
      nameOf(label),
      ...center.slice(0, MOST_MEANS).map((it) => decimal(it, 4)),
    ]);
  return `Each cluster's center, in input units.\n\n${inBlocks([['Cluster', ...manifest.features.slice(0, MOST_MEANS)], ...rows])}`;
}

function namingOf({ weight, manifest }: Frame): Naming {
  return { weight: weight ?? undefined, points: manifest };
}
