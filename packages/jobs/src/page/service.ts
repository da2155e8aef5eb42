import type { Service } from '@io/report';
import { rowName } from '../instance/names';
import { ownDistances } from '../trips/parts';
import type { ReportedRun } from './run';
import { distanceUnit } from './words';

export function serviceOf(run: ReportedRun): Service | undefined {
  const { inputs, answer } = run;
  const { points } = inputs;
  const own = figuresOf(run);
  if (!own) return undefined;
  const { demandName, ...figures } = own;
  const { demand } = answer;
  const values = typeof demand === 'number' ? new Float64Array(points.count).fill(demand) : demand;
  return {
    ...figures,
    unit: distanceUnit(inputs),
    demand: values && { name: demandName, values },
    nameOf: (client) => rowName(points, points.rows.idOf(client)),
  };
}

type Figures = Pick<Service, 'kind' | 'name' | 'achieved' | 'worst'> & {
  readonly demandName: string;
};

function figuresOf({ command, options, inputs, answer }: ReportedRun): Figures | undefined {
  if (command !== 'lottery') {
    if (answer.demand === undefined) return undefined;
    const demandName = command === 'determinize' ? 'target' : 'fair radius';
    return {
      kind: 'distance',
      name: 'distance to a center',
      achieved: ownDistances(inputs, answer.result),
      demandName,
    };
  }
  const {
    expected_distance: expected,
    worst_distance: worst,
    cover_chance: chance,
  } = answer.figures ?? {};
  switch (options.demand) {
    case 'cover':
      return {
        kind: 'distance',
        name: 'distance in the worst draw',
        achieved: worst,
        demandName: 'radius',
      };
    case 'chance':
      return {
        kind: 'chance',
        name: 'chance of a site within the radius',
        achieved: chance,
        demandName: 'requested chance',
      };
    default:
      return {
        kind: 'distance',
        name: 'average distance',
        achieved: expected,
        worst,
        demandName: 'target',
      };
  }
}
