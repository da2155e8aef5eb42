import { type Linear, type Solver, sum, type Variable } from '@core/lp-model';
import type { Run } from '@core/runtime';
import { limitAt, openingModel, type OpeningModel, range } from '@search/engine';
import type { Area } from './area';
import type { Instance, Plan, Seat } from './instance';

/** The known cost counts as this, far above a solver's tolerance. */
const SCALED_COST = 1e5;
/** A solver's bound is trusted up to this share of the known cost. */
const BOUND_ERROR = 1e-7;
const DUST = 1e-11;

export interface Goal {
  /** The cost of a known plan, or Infinity. */
  readonly known: number;
  /** Under equity: hold every group's share to `known`, and lose least in all. That total is known too. */
  readonly total?: number;
}

export interface Verdict {
  /** It keeps the rules only to a solver's tolerance. */
  readonly plan: Plan | null;
  /** Infinity if there is no plan. */
  readonly lowerBound: number;
  readonly isOptimal: boolean;
}

/** The MIP for the rows of an area, within so many nodes. */
export async function solveMip(
  instance: Instance,
  area: Area,
  goal: Goal,
  { solver, run, nodeLimit }: { solver: Solver; run: Run; nodeLimit?: number },
): Promise<Verdict> {
  const { problem, rules } = instance;
  const scale =
    goal.total ??
    (goal.known < Infinity ? goal.known : problem.opening?.reduce((a, b) => a + b)) ??
    1;
  const unit = (scale || 1) / SCALED_COST;
  // Anything that alone costs more than the known plan is ruled out, however much more it costs.
  const scaled = (cost: number): number => Math.min(cost / unit, 2 * SCALED_COST);
  const openings = openingModel(problem, {
    servesAll: false,
    costOf: (site) => scaled(problem.opening?.[site] ?? 0),
  });
  const costOf = (need: number): number => (rules.split ? need / unit : scaled(need));
  const isTotal = !problem.opening && (!instance.equity || goal.total !== undefined);
  const lacks = range(area.size).map((at) =>
    lackOf(instance, area, openings, at, isTotal ? costOf : () => 0),
  );
  const seats = rules.loads.length > 0 ? addSeats(instance, area, openings, lacks) : null;
  addLimits(instance, area, openings, lacks, goal);

  const { outcome, sites } = await openings.solve(solver, run, nodeLimit);
  const values = outcome.solution?.values;
  const bound = 'bound' in outcome ? unit * outcome.bound - BOUND_ERROR * scale : 0;
  const taken = seats?.flatMap(({ variable, ...seat }): Seat[] => {
    const share = values?.[variable.index] ?? 0;
    return share > DUST && sites?.includes(seat.site)
      ? [{ ...seat, share: Math.min(1, share) }]
      : [];
  });
  return {
    plan: sites && { sites, seats: taken },
    lowerBound:
      outcome.status === 'infeasible' && goal.known === Infinity ? Infinity : Math.max(0, bound),
    isOptimal: outcome.status === 'optimal',
  };
}

/** The share of a row that is left out. It is all of it unless enough sites are open around it. */
function lackOf(
  { problem, rules, times, needs, allowed }: Instance,
  area: Area,
  { model, ...openings }: OpeningModel,
  position: number,
  costOf: (need: number) => number,
): Variable {
  const need = needs[area.rows[position]];
  const upper = problem.opening && need > allowed && !(rules.split && allowed > 0) ? 0 : 1;
  const isWhole = !rules.split && (times > 1 || rules.loads.length > 0);
  const lack = model.variable('lack', { upper, integer: isWhole, cost: costOf(need) });
  const lost = rules.split && times > 1 ? model.variable('lost', { upper, integer: true }) : lack;
  if (lost !== lack) model.constraint('backed', lack.minus(lost).atLeast(0));
  model.constraint(
    'reach',
    openings
      .countOpen([...area.sitesAt(position)])
      .plus(lost.times(times))
      .atLeast(times),
  );
  return lack;
}

function addSeats(
  { rules }: Instance,
  area: Area,
  { model, ...openings }: OpeningModel,
  lacks: readonly Variable[],
): (Omit<Seat, 'share'> & { variable: Variable })[] {
  const bySite = range(area.siteCount).map(
    (): (Omit<Seat, 'share'> & { variable: Variable })[] => [],
  );
  area.rows.forEach((row, position) => {
    const parts = Array.from(area.sitesAt(position), (site) => {
      const variable = model.variable('seat', { upper: 1, integer: !rules.split });
      model.constraint('open', openings.countOpen([site]).minus(variable).atLeast(0));
      bySite[site].push({ row, site, variable });
      return variable;
    });
    model.constraint('seated', sum([...parts, lacks[position]]).equals(1));
  });
  for (const { values, upper } of rules.loads) {
    bySite.forEach((seats, site) => {
      const room = limitAt(upper, 0, site);
      const wanted = seats.reduce((total, { row }) => total + values[row], 0);
      if (wanted <= room) return;
      const unit = (room || wanted) / seats.length;
      const load = sum(seats, ({ row, variable }) =>
        variable.times(Math.min(values[row] / unit, 1e9)),
      );
      model.constraint('room', load.minus(openings.countOpen([site]).times(room / unit)).atMost(0));
    });
  }
  return bySite.flat();
}

/** On what is left out: of all for a share, and of each group under equity. */
function addLimits(
  { problem, rules, equity, needs, allowed }: Instance,
  area: Area,
  { model }: OpeningModel,
  lacks: readonly Variable[],
  { known, total }: Goal,
): void {
  if (problem.opening && allowed > 0) {
    const rate = (at: number): number =>
      Math.min(1e9, (area.size * needs[area.rows[at]]) / allowed);
    model.constraint('share', sum(lacks, (lack, at) => lack.times(rate(at))).atMost(area.size));
  }
  if (!equity) return;
  const isHeld = total !== undefined;
  // Split rows would spend any margin on the total, in specks of a row.
  const upper = known > 0 ? SCALED_COST * (rules.split ? 1 : 1 + 1e-10) : 0;
  const worst = model.variable('worst', isHeld ? { upper } : { cost: 1 });
  const terms = equity.names.map((): Linear[] => []);
  area.rows.forEach((row, at) => {
    const rate = Math.min(1e9, (SCALED_COST * equity.shares[row]) / (known || 1));
    if (rate > 0) terms[equity.groupOf[row]].push(lacks[at].times(rate));
  });
  for (const own of terms) model.constraint('group', sum(own).minus(worst).atMost(0));
}
