import { boundFields } from '@core/centers';
import type { SpaceInput } from '@core/metric';
import { settledBound, startRun } from '@core/runtime';
import { type Means, meansOf } from '@search/engine';
import { type Area, areaOf } from './area';
import { oversizedRows, requirePossible, requireReachable } from './conflicts';
import { type Instance, instanceOf, type Plan } from './instance';
import { labelled } from './labels';
import { figuresOf, withBound } from './outcome';
import { Solving } from './solve';
import type { CoverOptions, CoverResult } from './types';

/** The share of the effort that goes into a plan which is only a start. */
const START_EFFORT = 0.2;

/**
 * Set covering and maximal covering, with a proven bound. Its memory grows with the pairs of a point
 * and a site in reach, and more slowly still where points have coordinates. Throws an InfeasibleError,
 * which names the points, if the cheapest sites cannot reach as many as they must.
 */
export async function cover(input: SpaceInput, options: CoverOptions): Promise<CoverResult> {
  const instance = instanceOf(input, options);
  const run = startRun(options);
  const means = meansOf(options, run);
  const area = await areaOf(instance, run);
  const unreachable = [...area.rows.filter((_, at) => area.degrees[at] < instance.times).sort()];
  requireReachable(instance, unreachable);

  const plain = instance.equity && (await startFor({ ...instance, equity: null }, area, means));
  const solving = new Solving(
    instance,
    area,
    means,
    plain ?? (await roomless(instance, area, means)),
  );
  await solving.search();
  if (solving.best.cost === Infinity) requirePossible(instance, solving.lowerBound);
  if (options.exact) await solving.prove(true);
  if (solving.best.cost === Infinity) requirePossible(instance, solving.lowerBound);

  const figures = figuresOf(instance, labelled(instance, area, solving.plan()));
  const { cost } = figures;
  const isKept = solving.best.cost < Infinity;
  const lowerBound = settledBound(solving.lowerBound, cost);
  const isUnproven = options.exact && lowerBound < cost * (1 - 1e-6);
  return {
    objective: 'cover',
    ...withBound(figures, lowerBound),
    baselineCost: plain ? figuresOf(instance, labelled(instance, area, plain)).cost : cost,
    ...boundFields({ lowerBound: isKept ? lowerBound : null, proof: solving.proof }, cost),
    unreachable,
    oversized: oversizedRows(instance, area, figures.labels),
    stopped: run.stopped ?? (isUnproven || !isKept ? 'search-limit' : null),
  };
}

async function startFor(instance: Instance, area: Area, means: Means): Promise<Plan> {
  const solving = new Solving(instance, area, means, await roomless(instance, area, means));
  await solving.search();
  return solving.plan();
}

/** Under capacities, the plan that ignores them: it is far quicker to find, and often nearly right. */
async function roomless(instance: Instance, area: Area, means: Means): Promise<Plan | undefined> {
  if (instance.rules.loads.length === 0) return undefined;
  const rules = { ...instance.rules, loads: [], split: false };
  return startFor({ ...instance, rules }, area, {
    ...means,
    solver: undefined,
    effort: START_EFFORT * means.effort,
  });
}
