// How far each group travels, and how much of it is served.
import type { Attribute, GroupFigures, Grouping, Outcome } from '@io/data/portable';
import { hasDistances } from '../instance/geometry';
import type { Inputs } from '../instance/inputs';
import { TripSum } from './figures';
import { forEachTrip, type Served, servedNearest } from './parts';

/** A column of groups, or of each row's probability of being in one. */
export type Cohorts = Grouping | Attribute;

interface Grouped {
  readonly result: Outcome;
  readonly cohorts?: readonly Cohorts[];
  readonly plainCenters?: Outcome['centers'];
}

/** Of the rules' groups and of --by. Undefined if there are none. */
export function groupFigures(
  inputs: Inputs,
  { result, cohorts = [], plainCenters }: Grouped,
): GroupFigures[] | undefined {
  const { by, weight, points } = inputs;
  const columns =
    by && cohorts.every(({ column }) => column !== by.column) ? [...cohorts, by] : cohorts;
  if (columns.length === 0 || result.teams || !hasDistances(inputs)) return undefined;
  const namesOf = (own: Cohorts): (string | null)[] =>
    'codes' in own ? [...own.names, null] : [own.column];
  const sumsOf = (
    forEach: (visit: (distance: number, row: number, share: number) => void) => void,
  ): TripSum[][] => {
    const sums = columns.map((own) => namesOf(own).map(() => new TripSum()));
    forEach((distance, row, share) => {
      const amount = share * (weight?.values[row] ?? 1);
      for (let at = 0; at < columns.length; at++) {
        const own = columns[at];
        if ('codes' in own)
          sums[at][own.codes[row] < 0 ? own.names.length : own.codes[row]].add(distance, amount);
        else if (own.values[row] > 0) sums[at][0].add(distance, amount * own.values[row]);
      }
    });
    return sums;
  };
  const tripsIn = (served: Served): TripSum[][] =>
    sumsOf((visit) => forEachTrip(inputs, served, visit));
  const everyone = sumsOf((visit) => {
    for (let row = 0; row < points.count; row++) visit(0, row, 1);
  });
  const ours = tripsIn(result);
  const plain = plainCenters && tripsIn(servedNearest(inputs, plainCenters));
  const known = (figure: number): number | null => (Number.isNaN(figure) ? null : figure);
  return columns.flatMap((own, at) =>
    namesOf(own).flatMap((name, code): GroupFigures[] => {
      if (Number.isNaN(everyone[at][code].longest)) return [];
      return [
        {
          column: own.column,
          name,
          weight: everyone[at][code].weight,
          served: ours[at][code].weight,
          meanDistance: known(ours[at][code].mean),
          longestDistance: known(ours[at][code].longest),
          ...(plain && { plainMeanDistance: known(plain[at][code].mean) }),
        },
      ];
    }),
  );
}

export function groupName({ column, name }: Pick<GroupFigures, 'column' | 'name'>): string {
  return name === column ? column : `${column}: ${name ?? '(none)'}`;
}

/** Those that are served least, and then those that travel farthest. */
export function worstGroups(groups: readonly GroupFigures[], most: number): GroupFigures[] {
  const servedOf = ({ served, weight }: GroupFigures): number =>
    Math.fround(served / weight || +(weight === 0));
  const ranked = groups.toSorted(
    (a, b) => servedOf(a) - servedOf(b) || (b.meanDistance ?? 0) - (a.meanDistance ?? 0),
  );
  const kept = new Set(ranked.slice(0, most));
  return groups.filter((group) => kept.has(group));
}
