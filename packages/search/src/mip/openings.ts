import { allows, type CenterProblem, sitesOf } from '@core/centers';
import { type Expression, Model, type Outcome, type Solver, sum } from '@core/lp-model';
import type { Run } from '@core/runtime';

/** Sets that one search may forbid one by one, where its MIP cannot tell them apart. */
export const MOST_CUTS = 1000;
/** The budget's row is eased by this share, which a solver can see; `solve` then keeps it exactly. */
const BUDGET_GRAIN = 2 ** -16;

/** A MIP with a binary for each site, under the siting rule. Callers add what the sites are for. */
export interface OpeningModel {
  readonly model: Model;
  countOpen(sites: readonly number[]): Expression;
  /** `sites` is null unless the solver found an allowed set. */
  solve(
    solver: Solver,
    run: Run,
    nodeLimit?: number,
  ): Promise<{ outcome: Outcome; sites: number[] | null }>;
}

interface Terms {
  /** A site's cost in the objective. */
  readonly costOf?: (site: number) => number;
  /** Whether every client needs a site that has a distance to it. */
  readonly servesAll?: boolean;
}

export function openingModel(
  problem: CenterProblem,
  { costOf, servesAll = true }: Terms = {},
): OpeningModel {
  const { siting } = problem;
  const { k, budget, quotas } = siting;
  const all = Array.from({ length: sitesOf(problem).size }, (_, site) => site);
  const model = new Model();
  const open = model.variables('open', all.length, (site) => ({
    lower: siting.open.includes(site) ? 1 : 0,
    upper: allows(siting, [...new Set([...siting.open, site])]) ? 1 : 0,
    integer: true,
    cost: costOf?.(site) ?? 0,
  }));
  const countOpen = (sites: readonly number[]): Expression => sum(sites, (site) => open.at(site));
  model.constraint('some', countOpen(all).atLeast(1));
  if (k < Infinity) model.constraint('count', countOpen(all).atMost(k));
  if (budget) {
    const { costs, limit } = budget;
    const left = siting.open.reduce((rest, site) => rest - costs[site], limit);
    // Subtracting the open sites' costs rounds by a share of the whole budget.
    const room = Math.max(0, left) + (4 + siting.open.length) * Number.EPSILON * limit;
    const shareOf = (site: number): number =>
      costs[site] > BUDGET_GRAIN * room && !siting.open.includes(site)
        ? Math.min(1, costs[site] / room)
        : 0;
    model.constraint(
      'budget',
      sum(all, (site) => open.at(site).times(shareOf(site))).atMost(1 + BUDGET_GRAIN),
    );
  }
  if (quotas) {
    model.constraints('quota', quotas.limits, (limit, group) =>
      countOpen(all.filter((site) => quotas.groupOf[site] === group)).atMost(limit),
    );
  }

  const { unreachable, clientCount } = sitesOf(problem);
  if (servesAll && unreachable !== undefined) {
    // Even a client of no weight needs a site that has a distance to it.
    model.constraints('served', clientCount, (client) =>
      countOpen(
        all.filter((site) => sitesOf(problem).distance(site, client) < unreachable),
      ).atLeast(1),
    );
  }

  /** Forbids a least part of the set that the rule refuses; in a matroid, with all that it spans. */
  function cutOff(refused: number[]): void {
    const least = refused.reduce((part, site) => {
      const smaller = part.filter((other) => other !== site);
      return allows(siting, smaller) ? part : smaller;
    }, refused);
    const basis = least.slice(1);
    const isSpanned = (site: number): boolean =>
      basis.includes(site) || !allows(siting, [...basis, site]);
    const members = siting.independent ? all.filter(isSpanned) : least;
    model.constraint('refused', countOpen(members).atMost(basis.length));
  }

  return {
    model,
    countOpen,
    async solve(solver, run, nodeLimit) {
      for (let cuts = 0; ; cuts++) {
        const outcome = await solver.solve(model, {
          timeLimit: run.secondsLeft(),
          signal: run.signal,
          nodeLimit,
        });
        const goOn = await run.checkpoint({ phase: 'solving the MIP' });
        const values = outcome.solution?.values;
        const sites = values ? all.filter((site) => values[open.start + site] === 1) : null;
        if (!sites || allows(siting, sites)) return { outcome, sites };
        if (!goOn || cuts === MOST_CUTS) return { outcome, sites: null };
        cutOff(sites);
      }
    },
  };
}
