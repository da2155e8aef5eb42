import { centerProblem, claimedLocations, type PerClient } from '@core/centers';
import { checkAtMost, InputError } from '@core/runtime';
import {
  type Demand,
  DEMANDS,
  drawLottery,
  lottery,
  LOTTERY_ALGORITHMS,
  type LotteryAlgorithm,
  type LotteryResult,
  recomputeLottery,
} from '@problems/lottery';
import type { Command } from 'commander';
import { loadSolver } from '../backends';
import type { Inputs } from '../inputs';
import { choice, number } from '../option-kinds';
import { type SharedFlags, solvingCommand } from '../options';
import type { Calls, Findings, Problem } from '../problem';
import { solve } from '../solve';
import type { Claim } from '../stored/claim';
import {
  type DemandFlag,
  demandOption,
  demandRoles,
  demandsOf,
  namingClients,
  stretchWarning,
} from './demands';
import { describeCheck, describeLottery } from './lottery-summary';

interface Flags extends SharedFlags {
  readonly demand: Demand;
  readonly target?: DemandFlag;
  readonly radius?: DemandFlag;
  readonly chance?: DemandFlag;
  readonly algorithm?: LotteryAlgorithm;
  readonly epsilon?: number;
}

const EXAMPLES = `
The only siting rule is -k. The worst served come first, whatever their --weight; it counts only in the
mean distance, which is lowered last. --strategy changes nothing.

Examples:
  fairclust lottery towns.csv -k 3 --labels service.csv
  fairclust lottery towns.csv -k 3 --scale none --demand cover --radius 15
  fairclust lottery towns.csv -k 3 --distances roads.csv --demand chance --radius reach --chance 0.5`;

export function addTo(program: Command): void {
  const own = [
    choice(
      '--demand <kind>',
      "bound each client's expected distance, its distance in every draw, or in a share of them",
      DEMANDS,
    ).default('expected'),
    demandOption('target', 'for expected: the most expected distance (default: the least for all)'),
    demandOption('radius', 'for cover and chance: the most distance (default: the least for all)'),
    demandOption('chance', 'for chance: the probability of being within the radius'),
    choice('--algorithm <name>', 'by default column-generation', LOTTERY_ALGORITHMS),
    number(
      '--epsilon <share>',
      'the slack of listed-draws and multiplicative-weights (default: 0.1)',
      {},
    ),
  ];
  solvingCommand(program, 'lottery', own, { objective: false })
    .description('Find a rotation of center sets that serves every client well over time')
    .addHelpText('after', EXAMPLES)
    .action((path: string | undefined, flags: Flags) => solve(path, flags, lotteryProblem(flags)));
}

export function lotteryProblem(flags: Flags): Problem {
  return {
    command: 'lottery',
    ...demandRoles(flags),
    distanceOptions: ['target', 'radius'],
    prepare: (inputs) => prepare(flags, inputs),
  };
}

function prepare(flags: Flags, inputs: Inputs): Calls {
  const { demand, algorithm, epsilon, guarantee, gap } = flags;
  const { points, space } = inputs;
  const { values, recorded } = demandsOf(flags, points);
  const own = { ...values, demand, algorithm, epsilon, guarantee, gap };
  return {
    async solve(shared) {
      const solver = await loadSolver(flags.solver);
      const result = await namingClients(points, () =>
        lottery(space, { ...shared, ...own, solver }),
      );
      const { foundRadius, ...settings } = result.settings;
      return {
        result,
        options: {
          ...settings,
          solver: solver.name,
          target: recorded.target ?? null,
          radius: recorded.radius ?? foundRadius,
          chance: recorded.chance ?? null,
        },
        ...findingsOf(result, demand, values.chance),
        ...describeLottery(result, inputs),
        warnings: stretchWarning(
          result.stretch,
          'The LP does not rule them out, but meeting them exactly is NP-hard; a larger k may do it.',
        ),
      };
    },
    recompute(shared, claim: Claim<'lottery'>) {
      const { lottery: list, lp } = claim.stored;
      const result = recomputeLottery(
        space,
        { ...shared, ...own },
        { ...claim, lottery: list, lp },
      );
      return { result, ...findingsOf(result, demand, values.chance) };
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
  { service, stretch }: Pick<LotteryResult, 'service' | 'stretch'>,
  demand: Demand,
  chances: PerClient | undefined,
): Omit<Findings, 'result'> {
  const { expected, worst, chance, reach } = service;
  return {
    figures: { expected_distance: expected, worst_distance: worst, cover_chance: chance },
    demand:
      demand === 'chance' ? chances : demand === 'cover' || stretch !== null ? reach : undefined,
    describeCheck: (check) => describeCheck(check, demand, stretch !== null),
  };
}
