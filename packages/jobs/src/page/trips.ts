import { isPointSet } from '@core/metric';
import type { Groups, Trips } from '@io/report';
import { centerNames, rowName } from '../instance/names';
import { PERCENTILE, tripsOf } from '../trips/figures';
import { groupName, worstGroups } from '../trips/groups';
import { hasUnit } from '../trips/parts';
import type { ReportedRun } from './run';
import { distanceUnit } from './words';

const MOST_GROUPS = 30;
const MOST_LEFT_OUT = 15;

export function tripsIn({ options, inputs, answer: { result } }: ReportedRun): Trips | undefined {
  if (!hasUnit(inputs)) return undefined;
  const { points, weight, siting } = inputs;
  const { all, percentile, farthest, whole, centers, rooms } = tripsOf(inputs, result);
  const names = centerNames(inputs, result);
  const nameOf = (row: number): string => rowName(points, points.rows.idOf(row));
  const weightOf = (row: number): number => weight?.values[row] ?? 1;
  const left = result.coverage
    ? [...result.labels.keys()].filter((row) => result.labels[row] < 0)
    : [];
  return {
    ...unitsOf(inputs),
    period: result.schedule
      ? 'calendar'
      : result.lottery
        ? 'lottery'
        : result.distribution && 'draw',
    whole,
    mean: all.mean,
    percentile: { share: PERCENTILE, distance: percentile },
    longest: farthest < 0 ? undefined : { distance: all.longest, name: nameOf(farthest) },
    sites: centers.map(({ weight: load, mean, longest }, at) => ({
      name: names[at],
      load,
      capacity: rooms?.[at] ?? undefined,
      mean,
      longest,
      wasOpen: siting.options.open?.includes(
        result.centers[at].site ?? result.centers[at].point ?? -1,
      ),
    })),
    coverage: result.coverage && {
      covered: result.coverage.covered,
      radius: Number(options.radius),
      times: Number(options.times ?? 1),
      leftOut: left.length,
      largest: left
        .sort((a, b) => weightOf(b) - weightOf(a))
        .slice(0, MOST_LEFT_OUT)
        .map((row) => ({ name: nameOf(row), weight: weightOf(row) })),
    },
  };
}

export function groupsIn({ inputs, answer: { result } }: ReportedRun): Groups | undefined {
  const { groups } = result;
  return (
    groups && {
      ...unitsOf(inputs),
      count: groups.length,
      hasGaps: result.coverage !== undefined || result.labels.includes(-1),
      groups: worstGroups(groups, MOST_GROUPS).map((group) => ({
        name: groupName(group),
        weight: group.weight,
        served: group.served,
        mean: group.meanDistance ?? NaN,
        longest: group.longestDistance ?? NaN,
        plainMean: group.plainMeanDistance ?? undefined,
      })),
    }
  );
}

function unitsOf(inputs: ReportedRun['inputs']): Pick<Trips, 'unit' | 'symbol' | 'weightName'> {
  const isGlobe = isPointSet(inputs.space) && inputs.space.metric === 'haversine';
  return {
    unit: distanceUnit(inputs),
    symbol: isGlobe ? 'km' : undefined,
    weightName: inputs.weight?.column,
  };
}
