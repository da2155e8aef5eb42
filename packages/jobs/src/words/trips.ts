// Distances and loads in the user's own units.
import { isPointSet } from '@core/metric';
import type { GroupFigures, Outcome } from '@io/data/portable';
import { nameOfClient } from '../instance/demands';
import type { Inputs } from '../instance/inputs';
import { centerNames, clusterName } from '../instance/names';
import { aligned, counted, decimal, type Line, listed, percent, shareText } from '../text/format';
import { PERCENTILE, type Trips } from '../trips/figures';
import { groupName, worstGroups } from '../trips/groups';

const MOST_SITES = 40;
const MOST_ROTATING = 8;
const MOST_GROUPS = 20;
/** A group is sent much farther at so many times its distance, if that adds this share of everyone's mean. */
const MUCH_FARTHER = 1.25;
const NOTABLE = 0.1;

export function distanceText({ space }: Inputs, distance: number | null, digits = 3): string {
  if (distance === null || Number.isNaN(distance)) return '-';
  return (
    decimal(distance, digits) + (isPointSet(space) && space.metric === 'haversine' ? ' km' : '')
  );
}

export function tripLines(
  inputs: Inputs,
  result: Outcome,
  { all, percentile, farthest }: Trips,
): Line[] {
  if (farthest < 0) return [];
  const [mean, most, longest] = [all.mean, percentile, all.longest].map((it) =>
    distanceText(inputs, it),
  );
  const scope = result.lottery
    ? `Trips over the ${result.schedule ? 'calendar' : 'lottery'}`
    : result.distribution
      ? 'Trips in this draw'
      : result.labels.includes(-1)
        ? 'Trips of those served'
        : 'Trips';
  return [
    [
      scope,
      `mean ${mean}, ${percent(PERCENTILE)} within ${most}, longest ${longest} (${nameOfClient(inputs.points, farthest)})`,
    ],
  ];
}

/** A row for each center; of many, for those with the largest loads. */
export function sitesTable(
  inputs: Inputs,
  result: Outcome,
  { centers, rooms, capacities, whole }: Trips,
): string {
  const names = centerNames(inputs, result);
  const isNamed = names.some((name) => name !== null);
  const largest = [...centers.keys()].sort((a, b) => centers[b].weight - centers[a].weight);
  const ofLimit = (total: number, limit: number | null): string =>
    decimal(total) + (limit === null ? '' : ` of ${decimal(limit)}`);
  const rows = largest
    .slice(0, result.lottery ? MOST_ROTATING : MOST_SITES)
    .sort((a, b) => a - b)
    .map((at) => [
      clusterName(result, at),
      ...(isNamed ? [names[at] ?? ''] : []),
      decimal(centers[at].weight, result.lottery ? 3 : 6),
      shareText(centers[at].weight / whole),
      ...(rooms ? [rooms[at] === null ? '-' : decimal(rooms[at])] : []),
      ...capacities.map(({ totals, upper }) => ofLimit(totals[at], upper[at])),
      distanceText(inputs, centers[at].mean),
      distanceText(inputs, centers[at].longest),
    ]);
  const heading = [
    'Cluster',
    ...(isNamed ? ['Site'] : []),
    `${inputs.weight?.column ?? 'Rows'}${result.lottery ? ', on average' : ''}`,
    'Share',
    ...(rooms ? ['Capacity'] : []),
    ...capacities.map(({ name }) => name),
    'Mean trip',
    'Longest',
  ];
  const rest = centers.length - rows.length;
  return (
    aligned([heading, ...rows]) +
    (rest > 0
      ? `Not shown: ${counted(rest, 'smaller cluster')}; --centers-out writes them all.\n`
      : '')
  );
}

export function groupsTable(inputs: Inputs, { groups = [], coverage, labels }: Outcome): string {
  const hasPlain = groups.some(({ plainMeanDistance }) => plainMeanDistance !== undefined);
  const hasGaps = coverage !== undefined || labels.includes(-1);
  const rows = worstGroups(groups, MOST_GROUPS).map((group) => [
    groupName(group),
    decimal(group.weight),
    ...(hasGaps ? [group.weight > 0 ? shareText(group.served / group.weight) : '-'] : []),
    distanceText(inputs, group.meanDistance),
    ...(hasPlain ? [distanceText(inputs, group.plainMeanDistance ?? null)] : []),
    distanceText(inputs, group.longestDistance),
  ]);
  const heading = [
    'Group',
    inputs.weight?.column ?? 'Rows',
    ...(hasGaps ? ['Reached'] : []),
    'Mean distance',
    ...(hasPlain ? ['With no rule'] : []),
    'Longest',
  ];
  const rest = groups.length - rows.length;
  return (
    aligned([heading, ...rows]) +
    (rest > 0 ? `Not shown: ${counted(rest, 'group')} better off; see --json.\n` : '')
  );
}

/** Bounds on who is in each cluster can send a group far away, which is seldom what was meant by fair. */
export function fartherWarnings(
  inputs: Inputs,
  groups: readonly GroupFigures[],
  balanced: readonly string[],
): string[] {
  const own = groups.filter(({ column }) => balanced.includes(column));
  const sumOf = (figure: (group: GroupFigures) => number): number =>
    own.reduce((sum, group) => sum + figure(group), 0);
  const usual = sumOf((it) => it.weight * (it.plainMeanDistance ?? 0)) / sumOf((it) => it.weight);
  const sent = own
    .map((group) => ({
      ...group,
      before: group.plainMeanDistance ?? Infinity,
      after: group.meanDistance ?? 0,
    }))
    .filter(
      ({ before, after }) => after > MUCH_FARTHER * before && after - before > NOTABLE * usual,
    )
    .sort((a, b) => b.after - b.before - (a.after - a.before));
  if (sent.length === 0) return [];
  const named = sent
    .slice(0, 3)
    .map(
      (it) =>
        `${JSON.stringify(groupName(it))} from ${distanceText(inputs, it.before)} to ${distanceText(inputs, it.after)}`,
    );
  const column = sent.find(({ name, column: own }) => name !== own)?.column ?? 'COLUMN';
  return [
    `The rules raise the mean distance of ${listed(named)}${sent.length > 3 ? `, and that of ${sent.length - 3} more` : ''}. ` +
      `They even out who is in each cluster. To even out how far the groups travel, use cluster --equity ${column}.`,
  ];
}
