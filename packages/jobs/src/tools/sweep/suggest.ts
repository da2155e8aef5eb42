import { decimal } from '../../text/format';
import type { SweepRun } from './points';

export interface Suggestion {
  readonly k: number;
  readonly reason: string;
}

/** Below it, Kaufman and Rousseeuw, "Finding Groups in Data", see no substantial structure. */
const WEAK = 0.25;

/** From the runs that kept every rule; null if fewer than two values of k have one. */
export function suggestedK(runs: readonly SweepRun[]): Suggestion | null {
  const good = runs.filter(
    ({ status, options }) => status === 'ok' && typeof options.k === 'number',
  );
  const silhouettes = meansByK(good, ({ silhouette }) => silhouette);
  if (silhouettes.length < 2) return elbowOf(meansByK(good, ({ cost }) => cost));
  const [best, next] = silhouettes.toSorted((a, b) => b.mean - a.mean);
  const remarks = [
    `it has the highest silhouette${best.count > 1 ? ' on average' : ''}, ${best.mean.toFixed(3)}; next is k = ${next.k} with ${next.mean.toFixed(3)}.`,
    best.mean < WEAK &&
      'That is weak: the rows form no distinct clusters, so choose k by what you need.',
    best === silhouettes.at(-1) &&
      'It is the largest k with a silhouette, so a larger one may do better.',
  ];
  return { k: best.k, reason: remarks.filter(Boolean).join(' ') };
}

interface Mean {
  readonly k: number;
  readonly mean: number;
  readonly count: number;
}

function meansByK(runs: readonly SweepRun[], figureOf: (run: SweepRun) => number | null): Mean[] {
  const all = new Map<number, number[]>();
  for (const run of runs) {
    const [k, figure] = [Number(run.options.k), figureOf(run)];
    if (figure !== null) all.set(k, [...(all.get(k) ?? []), figure]);
  }
  return [...all]
    .map(([k, own]) => ({
      k,
      mean: own.reduce((sum, it) => sum + it) / own.length,
      count: own.length,
    }))
    .sort((a, b) => a.k - b.k);
}

/** Where the cost lies farthest below the line between its ends. */
function elbowOf(costs: readonly Mean[]): Suggestion | null {
  const [first, last] = [costs[0], costs[costs.length - 1]];
  if (costs.length < 3 || !(first.mean > last.mean)) return null;
  const fallTo = ({ mean }: Mean): number => (first.mean - mean) / (first.mean - last.mean);
  const lead = (own: Mean): number => fallTo(own) - (own.k - first.k) / (last.k - first.k);
  const best = costs.reduce((one, other) => (lead(other) > lead(one) ? other : one));
  if (best === first) return null;
  return {
    k: best.k,
    reason: `the cost bends most there, with ${decimal(100 * fallTo(best), 3)}% of its fall from k = ${first.k} to ${last.k}.`,
  };
}
