import { Model, type Solver, sum, valueOf } from '@core/lp-model';
import type { Space } from '@core/metric';
import { checkAtMost, LimitError } from '@core/runtime';
import type { Answer } from './agreement';

/** k-median as the textbook MIP. `cluster --exact` would seldom reach a solver, since its own bound closes most gaps. */
export async function medianMip(space: Space, k: number, solver: Solver): Promise<Answer> {
  const { size } = space;
  const model = new Model();
  const open = model.variables('open', size, { integer: true, upper: 1 });
  const share = model.variables('share', [size, size]);
  model.constraint('count', sum(size, (site) => open.at(site)).atMost(k));
  for (let client = 0; client < size; client++) {
    model.constraint(`served${client}`, sum(size, (site) => share.at(client, site)).equals(1));
    model.constraints(`opened${client}`, size, (site) =>
      share.at(client, site).atMost(open.at(site)),
    );
    for (let site = 0; site < size; site++)
      model.setCost(share.at(client, site), space.distance(client, site));
  }
  const outcome = await solver.solve(model);
  if (outcome.status !== 'optimal') throw new LimitError(outcome.status);
  const all = Array.from({ length: size }, (_, point) => point);
  const centers = all.filter((site) => valueOf(outcome.solution, open.at(site)) === 1);
  const objective = all.reduce(
    (cost, client) => cost + Math.min(...centers.map((site) => space.distance(client, site))),
    0,
  );
  return {
    objective,
    lowerBound: outcome.bound,
    checks: [checkAtMost('center-count', centers.length, k)],
    stopped: null,
  };
}
