// What the MIP is given to choose among: every site, or the doubtful rows at an answer's centers.
import type { Location } from '@core/centers';
import type { Answer } from '../answer';
import { leastOf, range } from '../rules/lists';
import { costsAt, placesOf } from '../rules/terms';
import type { Rules } from '../rules/types';
import type { Arc, Choice } from './model';

interface Doubt {
  readonly count: number;
  readonly width: number;
  readonly radius?: number;
  readonly byGain?: boolean;
}

/** Every clustering that costs less than `ceiling`. */
export function wholeChoice(rules: Rules, ceiling: number): Choice {
  const places = placesOf(rules);
  const isRadius = rules.problem.objective === 'center';
  // A share of a unit may go where the whole of it would cost too much.
  const dearest = rules.split && !isRadius ? Infinity : ceiling;
  const arcs = range(rules.units.count).map((): Arc[] => []);
  places.forEach((location, place) => {
    costsAt(rules, location).forEach((cost, unit) => {
      if (cost < dearest) arcs[unit].push({ place, cost: isRadius ? 0 : cost });
    });
  });
  return { places, isSited: false, arcs, ceiling };
}

/**
 * At the answer's centers, the `count` units that lose least by moving may each go to `width` of them
 * besides their own; `byGain` puts first those that gain most. Under the `center` objective they go only where they are nearer than `radius`.
 */
export function doubtfulChoice(
  rules: Rules,
  { locations, labels, cost, shares = [] }: Answer,
  { count, width, radius = Infinity, byGain }: Doubt,
): Choice {
  const { units } = rules;
  const labelOf = (unit: number): number => labels[units.items[units.starts[unit]]];
  // With the lesser parts of split rows, the answer itself is always among the choices.
  const parts = new Set(shares.map(({ row, center }) => center * units.count + units.unitOf[row]));
  const own: Arc[][] = range(units.count).map(() => []);
  const others: Arc[][] = range(units.count).map(() => []);
  locations.forEach((location: Location, place) => {
    costsAt(rules, location).forEach((cost, unit) => {
      if (cost >= radius) return;
      const list = others[unit];
      if (place === labelOf(unit) || parts.has(place * units.count + unit))
        own[unit].push({ place, cost });
      else if (list.length < width || cost < list[width - 1].cost) {
        list.push({ place, cost });
        list.sort((a, b) => a.cost - b.cost).length = Math.min(list.length, width);
      }
    });
  });
  const loss = (unit: number): number => {
    const change = (others[unit][0]?.cost ?? Infinity) - (own[unit][0]?.cost ?? 0);
    return byGain ? change : Math.abs(change);
  };
  const every = range(units.count);
  const doubtful = new Set(count < units.count ? leastOf(every, loss, count) : every);
  const arcs = own.map((arc, unit) =>
    doubtful.has(unit) || arc.length === 0 ? [...arc, ...others[unit]] : arc,
  );
  return { places: locations, isSited: true, arcs, ceiling: cost };
}
