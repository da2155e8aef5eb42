// Proofs that some rows cannot get to a center, or not to centers with room for them.
import { type PointSet, squaredDistance } from '@core/metric';
import { excess } from '../population/population';
import { known } from '../rules/known';
import { limitAt } from '../rules/limits';
import { listAt, range } from '../rules/lists';
import { costsAt, placesOf } from '../rules/terms';
import type { Load, Rules } from '../rules/types';
import { type Cause, listed, shown } from './conflict';
import { rangesOf, unitOfLoad } from './loads';

/** Beyond so many rows × sites, the search is left to find out. */
const MOST_ARCS = 2e7;

export function reachConflict(rules: Rules): Cause | null {
  const { problem, units, maxDistance } = rules;
  if (maxDistance === Infinity && (problem.sites?.unreachable ?? Infinity) === Infinity)
    return null;
  if (problem.placement === 'anywhere') return freeConflict(rules);
  const places = placesOf(rules);
  if (places.length * problem.space.size > MOST_ARCS) return null;
  const reach = range(units.count).map((): number[] => []);
  places.forEach((location, place) =>
    costsAt(rules, location).forEach((cost, unit) => cost < Infinity && reach[unit].push(place)),
  );
  const rowsOf = (list: number[]): number[] => list.flatMap((unit) => listAt(units, unit));
  const lost = range(units.count).filter((unit) => reach[unit].length === 0);
  if (lost.length > 0) {
    const linked = lost.find((unit) => listAt(units, unit).length > 1);
    if (linked === undefined)
      return (names) => `No center can be in reach of ${listed(rowsOf(lost), names.row)}.`;
    return (names) =>
      `No one center can be in reach of ${listed(rowsOf([linked]), names.row)}, which are linked.`;
  }
  const taken = new Set<number>();
  const loners = range(units.count)
    .sort((a, b) => reach[a].length - reach[b].length)
    .filter((unit) => {
      if (reach[unit].some((place) => taken.has(place))) return false;
      for (const place of reach[unit]) taken.add(place);
      return true;
    });
  if (loners.length > problem.k) {
    return tooScattered(
      loners.map((unit) => units.items[units.starts[unit]]),
      problem.k,
    );
  }
  if (!problem.sites && !problem.given) return null;
  for (const load of rangesOf(rules)) {
    const cause = crowding(rules, load, reach);
    if (cause) return cause;
  }
  return null;
}

function tooScattered(rows: number[], k: number): Cause {
  return (names) =>
    `No center can be in reach of two of ${listed(rows, names.row)}, so they take ${rows.length} centers, and there can be only ${k}.`;
}

function freeConflict({ problem, units, maxDistance }: Rules): Cause | null {
  const { coordinates, dimensions, size } = problem.space as PointSet;
  const isFar = (a: number, b: number): boolean =>
    squaredDistance(coordinates, a * dimensions, coordinates, b * dimensions, dimensions) >
    (2 * maxDistance) ** 2 * (1 + 1e-8);
  const loners: number[] = [];
  for (let row = 0; row < size; row++) {
    const first = units.items[units.starts[units.unitOf[row]]];
    if (isFar(first, row)) {
      return (names) =>
        `No one center can be in reach of ${listed([first, row], names.row)}, which are linked.`;
    }
    if (loners.every((other) => isFar(row, other))) loners.push(row);
    if (loners.length > problem.k) return tooScattered(loners, problem.k);
  }
  return null;
}

/** A minimum cut: rows that need more than all the sites in their reach can hold. */
function crowding(rules: Rules, load: Load, reach: readonly number[][]): Cause | null {
  const places = placesOf(rules);
  const limits = places.map((location, place) => limitAt(load.upper, place, location));
  const rooms = [...limits];
  const needs = reach.map((_, unit) =>
    listAt(rules.units, unit).reduce((sum, row) => sum + load.values[row], 0),
  );
  const flows = places.map(() => new Map<number, number>());
  for (const source of range(reach.length)) {
    for (let left = needs[source]; left > 1e-9 * needs[source];) {
      const cameFrom = new Map([[source, -1]]);
      const senders = new Map<number, number>();
      let end: number | undefined;
      for (const unit of cameFrom.keys()) {
        const fresh = reach[unit].filter((place) => !senders.has(place));
        for (const place of fresh) senders.set(place, unit);
        end = fresh.find((place) => rooms[place] > 0);
        if (end !== undefined) break;
        for (const place of fresh) {
          for (const other of flows[place].keys())
            if (!cameFrom.has(other)) cameFrom.set(other, place);
        }
      }
      if (end === undefined) {
        const [units, sites] = [cameFrom, senders].map((it) =>
          [...it.keys()].sort((a, b) => a - b),
        );
        const need = units.reduce((sum, unit) => sum + needs[unit], 0);
        const room = sites.reduce((sum, place) => sum + limits[place], 0);
        if (excess(need, 0, room) === 0) return null;
        const rows = units.flatMap((unit) => listAt(rules.units, unit));
        return (names) =>
          `Only ${listed(sites, names.site)} can serve ${listed(rows, names.row)}: there is room for ${shown(room)}, and they come to ${shown(need)} ${unitOfLoad(load)}.`;
      }
      const way: [place: number, unit: number, sign: number][] = [];
      for (let place = end; place >= 0;) {
        const unit = known(senders.get(place));
        way.push([place, unit, 1]);
        if ((place = known(cameFrom.get(unit))) >= 0) way.push([place, unit, -1]);
      }
      const taken = way
        .filter(([, , sign]) => sign < 0)
        .map(([at, unit]) => known(flows[at].get(unit)));
      const amount = Math.min(left, rooms[end], ...taken);
      for (const [place, unit, sign] of way) {
        const flow = (flows[place].get(unit) ?? 0) + sign * amount;
        if (flow > 0) flows[place].set(unit, flow);
        else flows[place].delete(unit);
      }
      rooms[end] -= amount;
      left -= amount;
    }
  }
  return null;
}
