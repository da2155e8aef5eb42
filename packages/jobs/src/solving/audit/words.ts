import type { Objective } from '@core/centers';
import type { Check } from '@core/runtime';
import { quote, type StoredResult } from '@io/data/portable';
import type { Listing } from '@io/report';
import { hasDistances } from '../../instance/geometry';
import type { Inputs } from '../../instance/inputs';
import { rowName } from '../../instance/names';
import type { Findings } from '../../problem/problem';
import type { Ruled } from '../../rules/ruled';
import { describeRules } from '../../rules/words';
import { counted, decimal, type Line, listed, toldApart } from '../../text/format';
import { costLines } from '../../words/costs';
import { centerLines } from '../../words/input';
import { listingText } from '../../words/listing';
import { silhouetteText } from '../../words/silhouette';
import type { Description } from '../../words/summary';
import { distanceText } from '../../words/trips';

type Audit = StoredResult<'audit'>['audit'];
export type AuditResult = Ruled & { readonly objective: Objective; readonly audit: Audit };

/** For each rule. The table of shares and sizes has every cluster. */
const [ROWS_NAMED, CLUSTERS_NAMED] = [5, 1];
const MOST_OFFENDERS = 30;
const MOST_FARTHEST = 5;
const DELTA_STEP = 1e-3;

const RULE_NAMES: Readonly<Record<string, string>> = {
  links: 'together',
  'separated-pairs': 'pairs',
  'separated-sets': 'sets',
};

export function describeAudit(
  result: AuditResult,
  inputs: Inputs,
  namesSites: boolean,
): Description & { warnings: string[] } {
  const { column, clusters, rows } = result.audit;
  const isPlaced = hasDistances(inputs);
  const { lines, table } = describeRules(result, inputs, [
    ...(isPlaced ? costLines(result) : []),
    ...figureLines(result, inputs),
  ]);
  const sizes = clusters.map((name, at) => `${name}: ${decimal(rows[at])}`);
  const origin = inputs.centers
    ? 'those of --centers'
    : namesSites
      ? 'the sites that the labels name'
      : "the best found for each cluster's rows";
  return {
    centerLines: [
      ['Clusters', `${decimal(clusters.length)} in ${column}, with these rows: ${listed(sizes)}`],
      ...(isPlaced ? [['Measured from', origin] as const, ...centerLines(inputs, result)] : []),
    ],
    lines,
    table: [table, ...offenderListings(result, inputs).map(listingText)].filter(Boolean).join('\n'),
    warnings: [
      ...(clusters.includes('-1')
        ? [
            'The label -1 counts as a cluster. If it marks rows in no cluster, empty those cells and add --missing drop.',
          ]
        : []),
      ...(clusters.length > Math.max(10, inputs.points.count / 2)
        ? [
            `The column ${quote(column)} has a different value in most rows. Check that it holds the labels.`,
          ]
        : []),
    ],
  };
}

export function findingsOf(result: AuditResult, inputs: Inputs): Omit<Findings, 'result'> {
  const lines = figureLines(result, inputs);
  return {
    describeCheck: (check) => describeCheck(check, result.audit),
    listings: () => [
      ...offenderListings(result, inputs),
      ...(lines.length > 0
        ? [
            {
              id: 'figures',
              heading: 'How good the clusters are',
              rows: [['Figure', 'Value'], ...lines],
            },
          ]
        : []),
    ],
  };
}

function figureLines({ audit }: AuditResult, inputs: Inputs): Line[] {
  const { silhouette, leastDelta, farthest } = audit;
  const far = farthest
    .slice(0, MOST_FARTHEST)
    .map(({ id, distance }) => `${rowName(inputs.points, id)} (${distanceText(inputs, distance)})`);
  const least =
    leastDelta === null ? null : decimal(Math.ceil(leastDelta / DELTA_STEP - 1e-9) * DELTA_STEP);
  const lines: Line[] = [
    ['Silhouette', silhouette ? silhouetteText(silhouette) : ''],
    ['Farthest rows', listed(far)],
    ['Least delta', least ? `${least} (the tightest --delta that these labels keep)` : ''],
  ];
  return lines.filter(([, text]) => text !== '');
}

function offenderListings({ audit, rules }: AuditResult, { points }: Inputs): Listing[] {
  const shares = new Set(
    rules?.measures.filter(({ kind }) => kind !== 'value').map(({ name }) => `balance:${name}`),
  );
  const rows = audit.offenders
    .filter(
      ({ check, ids, set }, at, all) =>
        all[at - ((ids ?? set) ? ROWS_NAMED : CLUSTERS_NAMED)]?.check !== check,
    )
    .sort((a, b) => +!a.ids - +!b.ids)
    .map(({ check, cluster, set, ids = [], achieved, lower = 0, upper }) => {
      const isShare = shares.has(check) || set !== undefined;
      const [own, least, most] = toldApart(
        [achieved ?? 0, lower, upper ?? Infinity].map((it) => (isShare ? 100 * it : it)),
        3,
      ).map((text) => (isShare ? `${text}%` : text));
      const who = ids.map((id) => rowName(points, id)).join(' and ');
      const text =
        achieved !== undefined
          ? `${who || (set === undefined ? `cluster ${cluster}` : `${quote(set)}, of its pairs separated,`)} has ${own}; ${achieved < lower ? `the least is ${least}` : `the most is ${most}`}`
          : check === 'apart'
            ? `${who} are both in cluster ${cluster}`
            : check === 'reachable'
              ? `${who} has no distance to its center`
              : `${who} are separated${typeof upper === 'number' ? `; the bound is ${decimal(upper, 3)}` : ''}`;
      return [RULE_NAMES[check] ?? check.replace(/^(?:balance|capacity):/, ''), text];
    });
  if (rows.length === 0) return [];
  const isCut = audit.offenders.length > Math.min(rows.length, MOST_OFFENDERS);
  return [
    {
      id: 'offenders',
      heading: 'The worst offenders',
      rows: [['Rule', 'Where'], ...rows.slice(0, MOST_OFFENDERS)],
      note: isCut ? 'The result file has up to ten for each rule.' : undefined,
    },
  ];
}

function describeCheck({ name, achieved, holds }: Check, { pairs }: Audit): string[] | undefined {
  if (name === 'separated-sets')
    return [
      `${holds ? 'No set has' : `${counted(achieved, 'set')} ${achieved === 1 ? 'has' : 'have'}`} more pairs separated than the bound allows.`,
    ];
  if (name !== 'separated-pairs' || !pairs) return undefined;
  if (holds) return [`No pair with a bound is separated (${counted(pairs.count, 'pair')}).`];
  return [
    `Pairs with a bound are separated: ${decimal(pairs.separated)} of ${decimal(pairs.count)}.`,
    `Fixed labels always separate these same pairs. In random draws, the bounds would allow ${decimal(pairs.allowed, 3)} on average.`,
  ];
}
