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
Each set has at most -k sites, among them any that are --open. Every promise is about a single row,
whatever its --weight. The default algorithm and a calendar lower the weighted mean distance last, where
that harms no promise; the others ignore the weight. --strategy changes nothing.

Examples:
  fairclust lottery towns.csv -k 3 --labels service.csv
  fairclust lottery towns.csv -k 3 --metric haversine --periods 12 --calendar months.csv
  fairclust lottery towns.csv -k 3 --scale none --demand cover --radius 15
  fairclust lottery towns.csv -k 3 --distances roads.csv --demand chance --radius reach --chance 0.5`;

const OPTIONS = {
  demand: withDefault(
    choice(
      'kind',
      "bound each client's expected distance, its distance in every draw, or in a share of them",
      DEMANDS,
    ),
    'expected',
  ),
  target: numberOrColumn('for expected: the most expected distance (default: the least for all)'),
  radius: numberOrColumn('for cover and chance: the most distance (default: the least for all)'),
  chance: numberOrColumn('for chance: the probability of being within the radius'),
  periods: unstored(
    integer(
      'count',
      'make a calendar of so many sets, whose promises hold for exactly those periods',
      { min: 1 },
    ),
  ),
  calendar: outputPath('write that calendar as CSV or GeoJSON: a row for each period and site'),
  algorithm: choice('name', 'by default column-generation', LOTTERY_ALGORITHMS),
  epsilon: number('share', 'the slack of listed-draws and multiplicative-weights (default: 0.1)'),
};
type Options = OptionsWith<typeof OPTIONS>;

export const job = solvingJob({
  command: 'lottery',
  summary: 'Find a rotation of center sets that serves every client well over time',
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
