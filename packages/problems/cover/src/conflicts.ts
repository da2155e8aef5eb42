// Why no sites reach as many as they must.
import { sitesOf } from '@core/centers';
import { ConflictError, conflictIn, limitAt, listed, type Remedy } from '@search/engine';
import type { Area } from './area';
import type { Instance } from './instance';

const MOST_NAMED = 30;
/** Rows × sites, up to which the radius that would reach them is worked out. */
const MOST_DISTANCES = 2e7;

/** Throws if the rows that no sites reach are more than may be left out. */
export function requireReachable(instance: Instance, unreachable: readonly number[]): void {
  const { problem, rules, needs, allowed, times, radius } = instance;
  const rows = unreachable.filter((row) => needs[row] > 0);
  if (!problem.opening || rows.reduce((sum, row) => sum + needs[row], 0) <= allowed) return;
  const who = times > 1 ? `Fewer than ${times} sites are` : 'No site is';
  const isOnlyRule = rules.loads.length === 0 && !problem.siting.quotas;
  throw new ConflictError(
    (names) => `${who} within ${radius} of ${listed(rows, names.row, MOST_NAMED)}.`,
    isOnlyRule ? remediesFor(instance, rows) : [],
  );
}

function remediesFor({ problem, times }: Instance, rows: readonly number[]): Remedy[] {
  const sites = sitesOf(problem);
  const { weights } = problem;
  const distances = new Float64Array(sites.size);
  let radius = rows.length * sites.size > MOST_DISTANCES ? Infinity : 0;
  for (const row of radius === 0 ? rows : []) {
    sites.distancesTo(row, distances);
    const nearest =
      times > 1 ? distances.sort()[times - 1] : distances.reduce((a, b) => Math.min(a, b));
    radius = Math.max(radius, nearest);
  }
  const step = 10 ** (Math.floor(Math.log10(radius)) - 2);
  const lost =
    rows.reduce((sum, row) => sum + weights[row], 0) /
    weights.reduce((sum, weight) => sum + weight);
  const remedies: Remedy[] = [
    { option: 'radius', value: Number((Math.ceil(radius / step) * step).toPrecision(3)) },
    { option: 'share', value: Math.min(0.9999, Math.floor(1e4 * (1 - lost)) / 1e4) },
  ];
  return remedies.filter(
    ({ option, value }) =>
      value > 0 && (option === 'share' || radius < (sites.unreachable ?? Infinity)),
  );
}

/** Throws if a search that found no plan cannot have: by a short proof, or by its bound. */
export function requirePossible({ rules, allowed, needs }: Instance, lowerBound: number): void {
  const cause = allowed === 0 && !needs.includes(0) ? conflictIn(rules) : null;
  if (cause) throw new ConflictError(cause, []);
  if (lowerBound < Infinity) return;
  const limits = [
    rules.problem.siting.quotas && 'quotas',
    rules.loads.length > 0 && 'capacities',
  ].filter(Boolean);
  const who = allowed > 0 ? 'that share' : 'everyone';
  throw new ConflictError(
    () => `No sites reach ${who} within the radius under these ${limits.join(' and ')}.`,
    [],
  );
}

export function oversizedRows(
  { rules, times }: Instance,
  area: Area,
  labels: Int32Array,
): number[] {
  if (rules.split || rules.loads.length === 0) return [];
  const fits = new Uint8Array(area.size);
  for (let site = 0; site < area.siteCount; site++) {
    const rooms = rules.loads.map(({ upper }) => limitAt(upper, 0, site));
    area.forEachIn(site, (at) => {
      fits[at] ||= +rules.loads.every(({ values }, load) => values[area.rows[at]] <= rooms[load]);
    });
  }
  return [
    ...area.rows
      .filter((row, at) => labels[row] < 0 && !fits[at] && area.degrees[at] >= times)
      .sort(),
  ];
}
