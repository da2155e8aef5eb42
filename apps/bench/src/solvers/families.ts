// One problem of each kind that uses a solver. must-link and community use none.
import type { Solver } from '@core/lp-model';
import type { PointSet } from '@core/metric';
import type { Modes, RunOptions } from '@core/runtime';
import { cluster } from '@problems/classic';
import { continuous } from '@problems/continuous';
import { lottery } from '@problems/lottery';
import { balance } from '@problems/probabilistic-fair';
import { pairwise } from '@problems/spc';
import type { Answer, Bracket } from './agreement';
import { medianMip } from './median-mip';

export type Solve = (
  options: RunOptions & Pick<Modes, 'strategy'> & { solver: Solver },
) => Promise<Answer>;

export interface Family {
  readonly sizes: readonly number[];
  readonly hasStructured?: boolean;
  /** What it does before it returns is not timed. */
  prepare(points: PointSet, groups: readonly string[]): Solve | Promise<Solve>;
}

const K = 5;
const LP = { guarantee: 'paper', gap: 0.001 } as const;

export const FAMILIES: Readonly<Record<string, Family>> = {
  pairwise: {
    sizes: [10, 80, 320, 1280, 5000],
    hasStructured: true,
    async prepare(points) {
      const own = {
        ...LP,
        centers: await plainCenters(points),
        similarity: 'local',
        neighbors: 10,
      } as const;
      return async (options) => ofLp(await pairwise(points, { ...own, ...options }));
    },
  },
  balance: {
    sizes: [60, 400, 2500, 16_000],
    hasStructured: true,
    async prepare(points, values) {
      const own = {
        ...LP,
        centers: await plainCenters(points),
        group: [{ name: 'group', values }],
      };
      return async (options) => ofLp(await balance(points, { ...own, ...options }));
    },
  },
  'median-mip': {
    sizes: [10, 30, 90, 270],
    prepare:
      (points) =>
      ({ solver }) =>
        medianMip(points, K, solver),
  },
  'exact-center': {
    sizes: [20, 80, 320],
    // From the default start, the bound would leave the solver nothing to prove.
    prepare: (points) => async (options) =>
      ofCost(
        await cluster(points, {
          k: K,
          objective: 'center',
          algorithm: 'gonzalez',
          exact: true,
          ...options,
        }),
      ),
  },
  lottery: {
    sizes: [15, 60, 240],
    prepare: (points) => async (options) => ofCost(await lottery(points, { k: K, ...options })),
  },
  continuous: {
    sizes: [15, 60, 240],
    prepare: (points) => async (options) =>
      ofCost(await continuous(points, { k: K, objective: 'median', ...options })),
  },
};

async function plainCenters(points: PointSet): Promise<(readonly number[])[]> {
  return (await cluster(points, { k: K })).centers.map(({ coordinates }) => coordinates ?? []);
}

type Checked = Pick<Answer, 'checks' | 'stopped'>;

function ofLp({ lp, checks, stopped }: Checked & { lp: Bracket }): Answer {
  return { ...lp, checks, stopped };
}

function ofCost({
  cost,
  lowerBound,
  checks,
  stopped,
}: Checked & { cost: number; lowerBound: number | null }): Answer {
  return { objective: cost, lowerBound: lowerBound ?? 0, checks, stopped };
}
