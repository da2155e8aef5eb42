// Where a clustering breaks its rules. The checks alone say whether it does.
import { type CenterProblem } from '@core/centers';
import type { Check } from '@core/runtime';
import type { RuleFigures } from '../report';
import { leastOf, listAt, range } from '../rules/lists';
import { type Clustering, forEachDistance } from '../rules/parts';
import type { Rules } from '../rules/types';

/** A cluster whose figure is out of its range, or rows that are placed wrongly. */
export interface Offence {
  readonly check: string;
  readonly cluster?: number;
  readonly rows?: readonly number[];
  readonly achieved?: number;
  readonly lower?: number;
  /** Null where there is no limit. */
  readonly upper?: number | null;
}

const MOST = 10;

export function offencesIn(
  rules: Rules,
  clustering: Clustering,
  { measures, loads }: RuleFigures,
  checks: readonly Check[],
): Offence[] {
  const { problem, units, apart, maxDistance } = rules;
  const { labels } = clustering;
  const used = [...new Set(labels)].sort((a, b) => a - b);
  const finders = new Map<string, () => Omit<Offence, 'check'>[]>();
  for (const { name, clusters, lower, upper } of measures) {
    finders.set(`balance:${name}`, () =>
      outside(
        used.map((cluster) => ({ cluster, achieved: clusters[cluster] ?? NaN, lower, upper })),
      ),
    );
  }
  for (const { kind, name, totals, lower, upper } of loads) {
    finders.set(kind === 'capacity' ? `capacity:${name}` : name, () =>
      outside(
        used.map((at) => ({
          cluster: at,
          achieved: totals[at],
          lower: lower[at],
          upper: upper[at],
        })),
      ),
    );
  }
  finders.set('links', () =>
    range(units.count).flatMap((unit) => {
      const [first, ...rest] = listAt(units, unit);
      return rest
        .filter((row) => labels[row] !== labels[first])
        .map((row) => ({ rows: [first, row] }));
    }),
  );
  finders.set('apart', () =>
    range(apart.count).flatMap((set) => {
      const firsts = new Map<number, number>();
      return listAt(apart, set).flatMap((row) => {
        const first = firsts.get(labels[row]);
        if (first === undefined) firsts.set(labels[row], row);
        return first === undefined ? [] : { cluster: labels[row], rows: [first, row] };
      });
    }),
  );
  const gap = problem.sites?.unreachable ?? Infinity;
  finders.set('max-distance', () =>
    farthestRows(problem, clustering)
      .filter(({ distance }) => distance > maxDistance)
      .map(({ row, distance }) => ({ rows: [row], achieved: distance, upper: maxDistance })),
  );
  finders.set('reachable', () => {
    const strays: { rows: number[] }[] = [];
    forEachDistance(problem, clustering, (it, row) => it >= gap && strays.push({ rows: [row] }));
    return strays;
  });
  return checks.flatMap(({ name, holds }) =>
    (holds ? [] : (finders.get(name)?.() ?? []))
      .slice(0, MOST)
      .map((it) => ({ check: name, ...it })),
  );
}

/** The farthest outside first. */
function outside<Figure extends Required<Pick<Offence, 'achieved' | 'lower' | 'upper'>>>(
  figures: readonly Figure[],
): Figure[] {
  const miss = ({ achieved, lower, upper }: Figure): number =>
    Math.max(lower - achieved, achieved - (upper ?? Infinity));
  return figures.filter((it) => miss(it) > 0).sort((a, b) => miss(b) - miss(a));
}

/** Of those that a table has a distance for. */
export function farthestRows(
  problem: CenterProblem,
  clustering: Clustering,
): { row: number; distance: number }[] {
  const distances = new Float64Array(problem.space.size);
  const gap = problem.sites?.unreachable ?? Infinity;
  forEachDistance(problem, clustering, (it, row) => (distances[row] = it < gap ? it : 0));
  return leastOf(range(distances.length), (row) => -distances[row], MOST)
    .map((row) => ({ row, distance: distances[row] }))
    .filter(({ distance }) => distance > 0);
}
