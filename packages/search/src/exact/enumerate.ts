import { allows, type Location, openingCostOf } from '@core/centers';
import type { Run } from '@core/runtime';
import { range } from '../rules/lists';
import type { Rules } from '../rules/types';
import { answerOf } from '../rules/answer-of';
import { type Attempt, justBelow } from './attempt';
import { freeAnswer } from './free';
import { membersOf, type Subsets, subsetsOf } from './subsets';
import { labelKinds, placesOf, staysOpen } from '../rules/terms';

/** The search admits costs up to these multiples of its bound in turn, since a low cutoff prunes most. */
const CUTOFFS = [1 + 1e-9, 1.03, 1.1, 1.3, 2, 8];
/** What trying one more center counts for, beside one step for each subset. */
const STEPS_PER_CENTER = 100;
/** A subset is the bits of an integer. */
const MOST_UNITS = 30;

/** About how many steps the tables take. */
export function tableSteps(rules: Rules): number {
  const { problem, units, maxDistance } = rules;
  const isFree = problem.placement === 'anywhere';
  if (units.count > MOST_UNITS) return Infinity;
  const withinReach = maxDistance < Infinity ? 10 * problem.space.size : 0;
  const perSubset = isFree ? 50 + withinReach : 10 * placesOf(rules).length;
  const middleLabels = Math.max(0, Math.min(problem.k, units.count) - 2);
  return middleLabels * 3 ** units.count + perSubset * 2 ** units.count;
}

/**
 * The best clustering that costs less than `ceiling`. It chooses centers one by one, and keeps the least
 * cost of serving each subset of the units with those so far.
 */
export async function enumerate(
  rules: Rules,
  ceiling: number,
  mostSteps: number,
  run: Run,
): Promise<Attempt> {
  const { problem, units } = rules;
  const isFree = problem.placement === 'anywhere';
  const isRadius = problem.objective === 'center';
  const paid = openingCostOf(problem, problem.siting.open);
  const known = ceiling - paid;
  const subsets = subsetsOf(rules);
  const { costs, fits } = subsets;
  const kinds = fits && labelKinds(rules);
  const places = isFree ? [] : placesOf(rules);
  const open = range(places.length).filter((place) => staysOpen(rules, places[place]));
  const required = rules.useAll || rules.centroid || fits ? open : [];
  const depth = Math.min(fits?.length ?? problem.k, units.count);
  const all = 2 ** units.count - 1;
  const rest = await boundsOf(rules, subsets, depth, run);
  if (!rest) return { answer: null, lowerBound: 0 };

  // By the number of centers chosen and the units left: the least cost so far, and the last cluster.
  const spent = range(depth + 1).map(() => new Float64Array(all + 1).fill(Infinity));
  const taken = range(depth + 1).map(() => new Int32Array(all + 1));
  const chosen: number[] = [];
  let best = null as { chosen: number[]; clusters: number[][] } | null;
  let [cutoff, least, steps] = [0, known, 0];

  /** What may be left once the next center, at `place`, has taken its cluster. */
  const leftAfter = (label: number, place: number, lefts: readonly number[]): number[] => {
    const [own, fit, bound, next] = [
      costs[place],
      fits?.[label],
      rest[label + 1],
      spent[label + 1],
    ];
    const reached: number[] = [];
    for (const left of lefts) {
      const before = spent[label][left];
      for (let part = left; part > 0; part = label + 1 < depth ? (part - 1) & left : 0, steps++) {
        const after = left ^ part;
        const cost = isRadius ? Math.max(before, own[part]) : before + own[part];
        const atLeast = isRadius ? Math.max(cost, bound[after]) : cost + bound[after];
        if (atLeast > cutoff || cost >= next[after] || fit?.[part] === 0) continue;
        if (next[after] === Infinity) reached.push(after);
        next[after] = cost;
        taken[label + 1][after] = part;
      }
    }
    return reached;
  };
  const record = (): void => {
    const clusters: number[][] = [];
    for (let count = chosen.length, left = 0; count > 0; left |= taken[count--][left]) {
      clusters.unshift(membersOf(taken[count][left]));
    }
    best = { chosen: [...chosen], clusters };
    least = spent[chosen.length][0];
    cutoff = justBelow(least);
  };
  const isAllowed = (): boolean =>
    problem.placement === 'given' || allows(problem.siting, [...new Set([...open, ...chosen])]);
  /** Returns false if it had to give up. */
  const extend = async (lefts: readonly number[]): Promise<boolean> => {
    const label = chosen.length;
    if (steps > mostSteps || !(await run.checkpoint({ phase: PHASE }))) return false;
    // Centers that are alike come in rising order.
    const alike = kinds ? kinds.slice(0, label).lastIndexOf(kinds[label]) : label - 1;
    const first = isFree || alike < 0 ? 0 : chosen[alike] + 1;
    for (let place = first; place < costs.length && cutoff >= rest[0][all]; place++) {
      if (!isFree && chosen.includes(place)) continue;
      chosen.push(place);
      steps += STEPS_PER_CENTER;
      const reached = isFree || isAllowed() ? leftAfter(label, place, lefts) : [];
      if (reached.includes(0) && required.every((site) => chosen.includes(site))) record();
      const unfinished = reached.filter((left) => left > 0);
      if (unfinished.length > 0 && !(await extend(unfinished))) return false;
      for (const left of reached) spent[label + 1][left] = Infinity;
      chosen.pop();
      if (!kinds && required.includes(place)) break;
    }
    return true;
  };

  spent[0][all] = 0;
  let lowerBound = Math.min(known, rest[0][all]);
  for (const admitted of [...CUTOFFS.map((factor) => factor * rest[0][all]), Infinity]) {
    if (lowerBound >= least) break;
    cutoff = Math.min(admitted, justBelow(known));
    if (!(await extend([all]))) break;
    lowerBound = Math.min(admitted, least);
  }
  lowerBound += paid;
  if (!best) return { answer: null, lowerBound };
  if (isFree) return { answer: freeAnswer(rules, best.clusters), lowerBound };
  const { clusters, chosen: used } = best;
  const order = problem.given ? open : [...new Set([...used, ...open])];
  const locations = order.map((place): Location => places[place]);
  const labelOf = (unit: number): number =>
    order.indexOf(used[clusters.findIndex((members) => members.includes(unit))]);
  return { answer: answerOf(rules, locations, range(units.count).map(labelOf)), lowerBound };
}

const PHASE = 'trying all clusterings';

/**
 * By label and subset: the least that the subset costs in clusters from that label on, if centers could
 * share a site and had no siting rule. Null if the run is stopped.
 */
async function boundsOf(
  { problem, fewestClusters }: Rules,
  { costs, fits }: Subsets,
  depth: number,
  run: Run,
): Promise<Float64Array[] | null> {
  const isRadius = problem.objective === 'center';
  const all = costs[0].length - 1;
  const cheapest = costs[0].slice();
  for (const own of costs) {
    for (let set = 1; set <= all; set++) if (own[set] < cheapest[set]) cheapest[set] = own[set];
  }
  const rest = range(depth + 1).map((label) =>
    new Float64Array(all + 1).fill(Infinity).fill(label < fewestClusters ? Infinity : 0, 0, 1),
  );
  const addLabel = (label: number, from: number, to: number): void => {
    const [bound, later, fit] = [rest[label], rest[label + 1], fits?.[label]];
    for (let after = from; after < to; after++) {
      const beyond = later[after];
      const others = beyond < Infinity ? all ^ after : 0;
      for (let part = others; part > 0; part = label > 0 ? (part - 1) & others : 0) {
        const cost = isRadius ? Math.max(beyond, cheapest[part]) : beyond + cheapest[part];
        if (cost < bound[after | part] && fit?.[part] !== 0) bound[after | part] = cost;
      }
    }
  };
  for (let label = depth - 1; label >= 0; label--) {
    for (let from = 0; from < all; from += 1024) {
      if (!(await run.checkpoint({ phase: PHASE }))) return null;
      addLabel(label, from, Math.min(all, from + 1024));
    }
  }
  return rest;
}
