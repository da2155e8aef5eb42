import { type Check, CHECK_TOLERANCE } from '@core/runtime';
import { idOfCenter } from '@io/data/portable';
import type { Demand, LotteryResult } from '@problems/lottery';
import { nameOfClient } from '../../instance/demands';
import type { Inputs } from '../../instance/inputs';
import { aligned, counted, decimal, type Line, listed, percent } from '../../text/format';
import { lowerBoundLines } from '../../words/costs';
import { factorText, NO_FACTOR, stretchText } from '../../words/stretch';
import type { Description } from '../../words/summary';

const SHOWN_SETS = 10;
const SHOWN_CLIENTS = 5;

export function describeLottery(result: LotteryResult, inputs: Inputs): Description {
  const { lottery, cost, baselineCost, stretch, fixedStretch, settings } = result;
  const { k, algorithm, sampler, foundRadius } = settings;
  const from = sampler && sampler !== algorithm ? `, from ${sampler}` : '';
  const lines: Line[] = [
    ['Cost', `${decimal(cost)} (worst expected distance)`],
    ...lowerBoundLines(result),
    ['Best fixed set', `${decimal(baselineCost)} (largest distance)`],
  ];
  if (foundRadius !== null)
    lines.push(['Radius', `${decimal(foundRadius)} (the least that the LP allows)`]);
  if (stretch !== null && fixedStretch !== null) {
    lines.push([
      'Stretch',
      `${stretchText(stretch)} (the best fixed set found needs ${stretchText(fixedStretch)})`,
    ]);
  }
  if (!result.isMetric && sampler !== 'dep-round') lines.push(NO_FACTOR);
  return {
    centerLines: [
      [
        'Lottery',
        `${counted(lottery.length, 'set')} of at most ${counted(k, 'site')} (${algorithm}${from})`,
      ],
    ],
    lines,
    table: `${setsTable(result, inputs)}\n${clientsTable(result, inputs)}`,
  };
}

function setsTable({ lottery, centers }: LotteryResult, { points, sitePoints }: Inputs): string {
  const idOf = (center: number): string =>
    idOfCenter(centers[center], points.rows, sitePoints.rows) ?? '';
  const rows = lottery
    .slice(0, SHOWN_SETS)
    .map((set) => [chanceText(set.probability), listed(set.centers.map(idOf))]);
  const rest = lottery.slice(SHOWN_SETS);
  const share = rest.reduce((sum, { probability }) => sum + probability, 0);
  if (rest.length > 0) rows.push([percent(share), `${rest.length} more; --out writes them all`]);
  return aligned([['Probability', 'Sites'], ...rows]);
}

function clientsTable({ service }: LotteryResult, { points }: Inputs): string {
  const { expected, worst, chance, reach, stretch } = service;
  const clients = [...stretch.keys()].sort(
    (a, b) => stretch[b] - stretch[a] || expected[b] - expected[a],
  );
  return aligned([
    ['Worst served', 'Expected distance', 'Worst distance', 'Chance of cover'],
    ...clients
      .slice(0, SHOWN_CLIENTS)
      .map((client) => [
        nameOfClient(points, client),
        decimal(expected[client]),
        decimal(worst[client]),
        `${chanceText(chance[client])} within ${decimal(reach[client])}`,
      ]),
  ]);
}

/** Only what is certain reads 100%. */
function chanceText(chance: number): string {
  const text = percent(chance);
  return text === '100%' && chance < 1 - CHECK_TOLERANCE ? 'over 99.9%' : text;
}

export function describeCheck(
  { name, bound, achieved }: Check,
  kind: Demand,
  hasTargets: boolean,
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
  };
  return name in words ? [words[name]] : undefined;
}
