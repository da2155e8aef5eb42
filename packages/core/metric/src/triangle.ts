import type { Sites, Space } from './types';

/** Whether the distances satisfy the triangle inequality; `unchecked` if there are too many. */
export type Triangle =
  | { readonly status: 'holds' | 'unchecked' }
  | {
      readonly status: 'broken';
      /** A point; or a client, and then `to` is a site. */
      readonly from: number;
      readonly to: number;
      /** Infinity where the distance is missing. */
      readonly direct: number;
      /** The length of a shorter way round. */
      readonly detour: number;
    };

/** Rounding may break the inequality by this much, relatively. */
export const TRIANGLE_SLACK = 1e-9;

/** Sums to spend on a check: about a second. */
const MOST_SUMS = 6e8;

const verdicts = new WeakMap<Space | Sites, Triangle>();

/**
 * Checks every triple of points or, with separate sites, every way from a client to a site by
 * another site and client. O(n³), or O(n·m²), once for each space.
 */
export function triangleInequality(space: Space, sites: Sites | null = null): Triangle {
  const separate = sites ?? space.sites;
  const subject = separate ?? space;
  if (subject.isMetric) return { status: 'holds' };
  const verdict = verdicts.get(subject) ?? (separate ? acrossSites(separate) : amongPoints(space));
  verdicts.set(subject, verdict);
  return verdict;
}

function amongPoints(space: Space): Triangle {
  if (space.size ** 3 / 2 > MOST_SUMS) return { status: 'unchecked' };
  const rows = rowsOf(space, space.size);
  for (let from = 0; from < space.size; from++) {
    for (let to = from + 1; to < space.size; to++) {
      const [direct, detour] = [rows[from][to], leastSum(rows[from], rows[to])];
      if (isShorter(detour, direct)) return { status: 'broken', from, to, direct, detour };
    }
  }
  return { status: 'holds' };
}

function acrossSites(sites: Sites): Triangle {
  const { size, clientCount, unreachable } = sites;
  if (2 * size * size * clientCount > MOST_SUMS) return { status: 'unchecked' };
  const rows = rowsOf(sites, clientCount);
  for (let to = 0; to < size; to++) {
    for (let other = 0; other < size; other++) {
      const link = leastSum(rows[to], rows[other]);
      for (let from = 0; from < clientCount; from++) {
        const detour = rows[other][from] + link;
        if (!isShorter(detour, rows[to][from])) continue;
        const direct = rows[to][from] === unreachable ? Infinity : rows[to][from];
        return { status: 'broken', from, to, direct, detour };
      }
    }
  }
  return { status: 'holds' };
}

function rowsOf(source: Space | Sites, length: number): Float64Array[] {
  return Array.from({ length: source.size }, (_, index) => {
    const row = new Float64Array(length);
    source.distancesFrom(index, row);
    return row;
  });
}

function leastSum(a: Float64Array, b: Float64Array): number {
  let least = Infinity;
  for (let at = 0; at < a.length; at++) if (a[at] + b[at] < least) least = a[at] + b[at];
  return least;
}

function isShorter(detour: number, direct: number): boolean {
  return detour < direct * (1 - TRIANGLE_SLACK);
}
