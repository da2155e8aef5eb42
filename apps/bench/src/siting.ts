import { join } from 'node:path';
import type { Space } from '@core/metric';
import { readSpace } from '@io/data';
import { resultOfFairclust } from './command-line';
import { mean, readCells, rounded } from './measure';

const EXACT_INSTANCES = 10;
/** The TSPLIB radii are listed to the nearest whole number, or better. */
const LISTED_ROUNDING = 0.5;

interface Case {
  readonly path: string;
  readonly k: number;
  readonly objective: 'median' | 'center';
  readonly optimum: number;
  /** How far the listed optimum may be from the true one. */
  readonly slack: number;
  readonly flags?: readonly string[];
}

interface Measurement {
  readonly cost: number;
  readonly bound: number;
  readonly seconds: number;
  readonly isRight: boolean;
}

/** The built command line against published optima. Resolves to whether every answer is sound. */
export async function benchmarkKnownOptima(data: string): Promise<boolean> {
  const graphs = await readCells(data, 'orlib/optima.csv');
  const [medians, centers] = (['median', 'center'] as const).map((objective, column) =>
    graphs.map(([name, , k, ...optima]): Case => {
      const path = join(data, 'orlib', `${name}.txt`);
      return { path, k: Number(k), objective, optimum: Number(optima[column]), slack: 0 };
    }),
  );
  const using = (cases: Case[], ...flags: string[]): Case[] =>
    cases.map((each) => ({ ...each, flags }));
  const suites = {
    'OR-Library, median': medians,
    'OR-Library, center': centers,
    'OR-Library, center by scr': using(centers, '--algorithm', 'scr'),
    'OR-Library, center by hochbaum-shmoys': using(centers, '--algorithm', 'hochbaum-shmoys'),
    'pmed1 to 10, exact median': using(medians.slice(0, EXACT_INSTANCES), '--exact'),
    'pmed1 to 10, exact center': using(centers.slice(0, EXACT_INSTANCES), '--exact'),
    'TSPLIB, center': (await readCells(data, 'tsplib/radii.csv')).map(([name, k, radius]): Case => {
      const path = join(data, 'tsplib', `${name}.tsp`);
      return {
        path,
        k: Number(k),
        objective: 'center',
        optimum: Number(radius),
        slack: LISTED_ROUNDING,
      };
    }),
  };
  const table: Record<string, Record<string, number>> = {};
  for (const [name, cases] of Object.entries(suites)) {
    const found: Measurement[] = [];
    for (const each of cases) found.push(await measure(each));
    const all = (key: 'cost' | 'bound' | 'seconds'): number[] => found.map((one) => one[key]);
    table[name] = {
      'mean cost': rounded(mean(all('cost')), 4),
      'worst cost': rounded(Math.max(...all('cost')), 4),
      'mean bound': rounded(mean(all('bound')), 4),
      'worst bound': rounded(Math.min(...all('bound')), 4),
      'mean s': rounded(mean(all('seconds'))),
      'most s': rounded(Math.max(...all('seconds'))),
      wrong: found.filter(({ isRight }) => !isRight).length,
    };
  }
  console.log('Costs and lower bounds are over the listed optimum.');
  console.table(table);
  return Object.values(table).every(({ wrong }) => wrong === 0);
}

async function measure({
  path,
  k,
  objective,
  optimum,
  slack,
  flags = [],
}: Case): Promise<Measurement> {
  const result = await resultOfFairclust([
    'cluster',
    path,
    '-k',
    `${k}`,
    '--objective',
    objective,
    ...flags,
  ]);
  const { space } = await readSpace(path);
  const cost = costOf(
    space,
    result.centers.map(({ id }) => Number(id) - 1),
    objective,
  );
  const bound = result.lowerBound ?? 0;
  const isRight =
    result.exitCode === 0 &&
    result.centers.length <= k &&
    cost === result.cost &&
    bound <= optimum + slack;
  return { cost: cost / optimum, bound: bound / optimum, seconds: result.seconds, isRight };
}

function costOf(space: Space, centers: readonly number[], objective: Case['objective']): number {
  const distances = Array.from({ length: space.size }, (_, point) =>
    Math.min(...centers.map((center) => space.distance(center, point))),
  );
  return distances.reduce((a, b) => (objective === 'center' ? Math.max(a, b) : a + b));
}
