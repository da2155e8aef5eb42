import type { Check } from '@core/runtime';
import { idOfCenter } from '@io/data/portable';
import type { Demand, LotteryResult } from '@problems/lottery';
import { nameOfClient } from '../../instance/demands';
import type { Inputs } from '../../instance/inputs';
import {
  aligned,
  counted,
  decimal,
  type Line,
  listed,
  percent,
  shareText,
} from '../../text/format';
import { lowerBoundLines } from '../../words/costs';
import { factorText, NO_FACTOR, stretchText } from '../../words/stretch';
import type { Description } from '../../words/summary';

const SHOWN_SETS = 10;
const SHOWN_PERIODS = 24;
const SHOWN_CLIENTS = 5;

export function describeLottery(
  result: LotteryResult,
  inputs: Inputs,
  verbose = false,
): Description {
  const { lottery, cost, baselineCost, stretch, fixedStretch, settings, schedule } = result;
  const { k, algorithm, sampler, foundRadius } = settings;
  const from = sampler && sampler !== algorithm ? `, from ${sampler}` : '';
  const lines: Line[] = [
    ['Cost', `${decimal(cost)} (worst ${schedule ? 'mean' : 'expected'} distance)`],
    ...lowerBoundLines(result),
    ['Best fixed set', `${decimal(baselineCost)} (largest distance)`],
  ];
  if (foundRadius !== null)
    lines.push(['Radius', `${decimal(foundRadius)} (the least that could not be ruled out)`]);
  if (stretch !== null && fixedStretch !== null) {
    lines.push([
      'Stretch',
      `${stretchText(stretch)} (the best fixed set found needs ${stretchText(fixedStretch)})`,
    ]);
  }
  if (!result.isMetric && sampler !== 'dep-round' && !schedule) lines.push(NO_FACTOR);
  if (inputs.weight) {
    const use =
      schedule || algorithm === 'column-generation'
        ? 'it counts only in the mean trip, which is lowered last'
        : `${algorithm} ignores it`;
    lines.push(['Weight', `no promise depends on ${inputs.weight.column}; ${use}`]);
  }
  const [sets, clients] = [setsTable(result, inputs), clientsTable(result, inputs)];
  return {
    centerLines: [
      schedule
        ? ['Calendar', `${counted(schedule.length, 'period')} of at most ${counted(k, 'site')}`]
        : [
            'Lottery',
            `${counted(lottery.length, 'set')} of at most ${counted(k, 'site')}${verbose ? ` (${algorithm}${from})` : ''}`,
          ],
    ],
    lines,
    leadTable: schedule ? sets : undefined,
    table: schedule ? clients : `${sets}\n${clients}`,
  };
}

function setsTable(
  { lottery, schedule, centers }: LotteryResult,
  { points, sitePoints }: Inputs,
): string {
  const idOf = (center: number): string =>
    idOfCenter(centers[center], points.rows, sitePoints.rows) ?? '';
  if (schedule) {
    const periods = schedule
      .slice(0, SHOWN_PERIODS)
      .map((set, at) => [String(at + 1), listed(set.map(idOf))]);
    const later = schedule.length - periods.length;
    return aligned([
      ['Period', 'Sites'],
      ...periods,
      ...(later > 0 ? [['', `${later} more; --calendar writes them all`]] : []),
    ]);
  }
  const rows = lottery
    .slice(0, SHOWN_SETS)
    .map((set) => [shareText(set.probability), listed(set.centers.map(idOf))]);
  const rest = lottery.slice(SHOWN_SETS);
  const share = rest.reduce((sum, { probability }) => sum + probability, 0);
  if (rest.length > 0) rows.push([percent(share), `${rest.length} more; --out writes them all`]);
  return aligned([['Probability', 'Sites'], ...rows]);
}

function clientsTable({ service, schedule }: LotteryResult, { points }: Inputs): string {
  const { expected, worst, chance, reach, stretch } = service;
  const clients = [...stretch.keys()].sort(
    (a, b) => stretch[b] - stretch[a] || expected[b] - expected[a],
  );
  return aligned([
    [
      'Worst served',
      `${schedule ? 'Mean' : 'Expected'} distance`,
      'Worst distance',
      schedule ? 'Has a site' : 'Chance of cover',
    ],
    ...clients
      .slice(0, SHOWN_CLIENTS)
      .map((client) => [
        nameOfClient(points, client),
        decimal(expected[client]),
        decimal(worst[client]),
        schedule
          ? `within ${decimal(reach[client])} in ${Math.round(chance[client] * schedule.length)} of ${counted(schedule.length, 'period')}`
          : `${shareText(chance[client])} within ${decimal(reach[client])}`,
      ]),
  ]);
}

export function describeCheck(
  { name, bound, achieved }: Check,
  kind: Demand,
  hasTargets: boolean,
  periods?: number,
): string[] | undefined {
  const [factor, here] = [factorText(bound), `(here: ${stretchText(achieved)})`];
  const demand = kind !== 'expected' ? 'its radius' : hasTargets ? 'its target' : 'the lower bound';
  const words: Readonly<Record<string, string>> = {
    'center-count': `No set has more than ${counted(bound, 'site')}.`,
    probabilities: 'The probabilities are positive, and add up to 1.',
    'sure-distance': `In every set, each client is within ${factor} times its radius ${here}.`,
    'expected-distance': `Each client's expected distance is at most ${factor} times ${demand} ${here}.`,
    'chance-distance': `Each client has its chance of being within ${factor} times its radius ${here}.`,
    'chance-shortfall': `No client misses more than ${percent(bound)} of its chance at its radius (here: ${percent(achieved)}).`,
    'open-sites': 'Every site that is open already is in every set.',
    ...(periods && {
      periods: `The calendar has as many periods as were asked for (${periods}).`,
      'expected-distance': `Over the calendar, each client's mean distance is at most ${factor} times ${demand} ${here}.`,
      'chance-distance': `Each client is within ${factor === '1' ? '' : `${factor} times `}its radius in its share of the periods ${here}.`,
    }),
  };
  return name in words ? [words[name]] : undefined;
}
