import { centerProblem, claimedLocations, type PerClient } from '@core/centers';
import { checkAtMost, createRandom, InputError, OptionError } from '@core/runtime';
import {
  type Demand,
  DEMANDS,
  drawLottery,
  groundsOfLottery,
  lottery,
  LOTTERY_ALGORITHMS,
  type LotteryResult,
  recomputeLottery,
} from '@problems/lottery';
import type { Claim } from '../../instance/claim';
import { demandRoles, demandsOf, namingClients } from '../../instance/demands';
import type { Inputs } from '../../instance/inputs';
import {
  choice,
  integer,
  number,
  numberOrColumn,
  outputPath,
  unstored,
  withDefault,
} from '../../options/kinds';
import type { Calls, Findings, Problem } from '../../problem/problem';
import { type OptionsWith, solvingJob } from '../../solve/solving-job';
import { stretchWarning } from '../../words/stretch';
import { describeCheck, describeLottery } from './words';

const NOTES = `
At most -k sites are open at a time, including any that --open names. Every row gets its promise,
whatever its --weight. The option --strategy has no effect here.

Examples:
  fairclust lottery towns.csv -k 3 --labels service.csv
  fairclust lottery towns.csv -k 3 --metric haversine --periods 12 --calendar months.csv
  fairclust lottery towns.csv -k 3 --scale none --demand cover --radius 15
  fairclust lottery towns.csv -k 3 --distances roads.csv --demand chance --radius reach --chance 0.5`;

const OPTIONS = {
  demand: withDefault(
    choice(
      'kind',
      'what each row is promised: a short trip on average (expected), always (cover) or some of the time (chance)',
      DEMANDS,
    ),
    'expected',
  ),
  target: numberOrColumn(
    'the longest average trip that a row accepts, as a number or a column (default: as short as possible for all)',
  ),
  radius: numberOrColumn(
    'for cover and chance, how near a site must be, as a number or a column (default: as near as possible for all)',
  ),
  chance: numberOrColumn(
    'for chance, how often a site must be within the radius, such as 0.5 for half of the time',
  ),
  periods: unstored(
    integer(
      'count',
      'make a fixed calendar with this many periods, such as 12 for a year of months',
      { min: 1 },
    ),
  ),
  calendar: outputPath(
    'save the calendar to this .csv or .geojson file, with a row for each period and site',
  ),
  algorithm: choice(
    'name',
    'the method that finds the rotation (default: column-generation)',
    LOTTERY_ALGORITHMS,
  ),
  epsilon: number(
    'share',
    'how far the listed-draws and multiplicative-weights methods may exceed their promise (default: 0.1)',
  ),
};
type Options = OptionsWith<typeof OPTIONS>;

export const job = solvingJob({
  command: 'lottery',
  summary: 'Rotate among sets of sites so that everyone is served well over time',
  notes: NOTES,
  heading: {
    title: 'A rotation of sites',
    introduction:
      'Any one choice of sites leaves somebody far away. A lottery among several choices can share that burden over time.',
  },
  options: OPTIONS,
  requireUsable({ calendar, periods }) {
    if (calendar === undefined || periods !== undefined) return;
    throw new OptionError('periods', 'is needed with --calendar, to say how many it has.');
  },
  problemOf,
  predictor: {
    predict: ({ lottery: list, seed }, { problem }, centers) => ({
      labels: drawLottery(problem, centers, list, createRandom(seed).fork('draw')),
      rule: 'the nearest site of the stored draw',
      carried: [],
      lost: ['No target, radius or chance holds for a new client.'],
    }),
  },
});

function problemOf(options: Options): Problem {
  return {
    ...demandRoles(options),
    distanceOptions: ['target', 'radius'],
    prepare: (inputs) => prepare(options, inputs),
  };
}

function prepare(options: Options, inputs: Inputs): Calls {
  const { demand, algorithm, epsilon, guarantee, gap, periods } = options;
  const { points, space } = inputs;
  const { values, recorded } = demandsOf(options, points);
  const own = { ...values, demand, algorithm, epsilon, guarantee, gap, periods };
  return {
    async solve(shared, loadSolver) {
      const solver = await loadSolver();
      const result = await namingClients(points, () =>
        lottery(space, { ...shared, ...own, solver }),
      );
      const { foundRadius, ...settings } = result.settings;
      return {
        result,
        options: {
          ...settings,
          solver: solver.name,
          periods,
          target: recorded.target ?? null,
          radius: recorded.radius ?? foundRadius,
          chance: recorded.chance ?? null,
        },
        ...findingsOf(result, demand, values.chance),
        ...describeLottery(result, inputs, options.verbose),
        warnings: stretchWarning(
          result.stretch,
          `This run does not rule them out, but meeting them exactly is NP-hard; a larger k${periods ? ' or more periods' : ''} may do it.`,
        ),
      };
    },
    recompute(shared, claim: Claim<'lottery'>) {
      const { lottery: list, schedule, lp } = claim.stored;
      const result = recomputeLottery(
        space,
        { ...shared, ...own },
        { ...claim, lottery: list, schedule, lp },
      );
      return {
        result,
        grounds: () => groundsOfLottery(space, { ...shared, ...own }),
        ...findingsOf(result, demand, values.chance),
      };
    },
    draws(shared, { centers, stored }: Claim<'lottery'>) {
      const problem = centerProblem(space, shared);
      const sites = claimedLocations(problem, centers);
      const total = stored.lottery.reduce((sum, { probability }) => sum + probability, 0);
      if (!checkAtMost('probabilities', Math.abs(total - 1), 0, 1).holds)
        throw new InputError(`The lottery's probabilities add up to ${total}, not 1.`);
      return (random) => ({ centers, labels: drawLottery(problem, sites, stored.lottery, random) });
    },
  };
}

function findingsOf(
  { service, stretch, schedule }: Pick<LotteryResult, 'service' | 'stretch' | 'schedule'>,
  demand: Demand,
  chances: PerClient | undefined,
): Omit<Findings, 'result'> {
  const { expected, worst, chance, reach } = service;
  return {
    figures: { expected_distance: expected, worst_distance: worst, cover_chance: chance },
    demand:
      demand === 'chance' ? chances : demand === 'cover' || stretch !== null ? reach : undefined,
    describeCheck: (check) => describeCheck(check, demand, stretch !== null, schedule?.length),
  };
}
