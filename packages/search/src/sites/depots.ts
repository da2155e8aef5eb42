// The rules cut down to what a choice of sites must respect most: one load, and each site's room for it.
import type { Siting } from '@core/centers';
import { fewestToHold } from '../conflicts/loads';
import { limitAt } from '../rules/limits';
import { range } from '../rules/lists';
import { costsAt, placesOf, totalsByUnit } from '../rules/terms';
import type { Rules } from '../rules/types';

/** Units × sites, up to which the table is kept. */
const MOST_COSTS = 1e7;

/** A relaxation of the rules, in which units may be split. */
export interface Depots {
  readonly siting: Siting;
  /** `costs[site][unit]`, or Infinity where it may not go. */
  readonly costs: readonly Float64Array[];
  readonly opening: Float64Array;
  readonly loads: Float64Array;
  readonly rooms: Float64Array;
  /** No fewer sites hold everyone. */
  readonly fewest: number;
  /** More than any answer costs. */
  readonly ceiling: number;
}

/** Null unless sites with limited room are to be chosen, for split rows or at a cost. */
export function depotsOf(rules: Rules): Depots | null {
  const { problem, units, split, loads } = rules;
  const { siting, placement, objective } = problem;
  const isSited = placement === 'points' || placement === 'sites';
  if (!isSited || objective === 'center' || !(split || problem.opening)) return null;
  const sites = range(placesOf(rules).length);
  if (units.count * sites.length > MOST_COSTS) return null;
  const limited = totalsByUnit(rules)
    .slice(0, loads.length)
    .filter(({ upper }) => upper.by !== 'label')
    .map(({ terms, upper }) => {
      const total = terms.reduce((sum, term) => sum + term);
      const rooms = Float64Array.from(sites, (site) => Math.min(total, limitAt(upper, 0, site)));
      return { loads: terms, rooms, slack: rooms.reduce((sum, room) => sum + room / total, 0) };
    })
    .filter(({ slack }) => slack < sites.length)
    .sort((a, b) => a.slack - b.slack);
  if (limited.length === 0) return null;
  const costs = sites.map((site) => costsAt(rules, site));
  const opening = problem.opening ?? new Float64Array(sites.length);
  const dearest = new Float64Array(units.count);
  for (const column of costs) {
    column.forEach(
      (cost, unit) => cost < Infinity && (dearest[unit] = Math.max(dearest[unit], cost)),
    );
  }
  const ceiling = [...dearest, ...opening].reduce((sum, cost) => sum + cost) || 1;
  return { ...limited[0], siting, costs, opening, fewest: fewestToHold(rules), ceiling };
}
