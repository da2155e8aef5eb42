// Tables over all subsets of the units. Bit u of an index stands for unit u.
import { excess } from '../population/population';
import { limitAt } from '../rules/limits';
import { range } from '../rules/lists';
import type { Limit, Rules } from '../rules/types';
import { freeCluster, scatterOf } from './free';
import { costsAt, feeAt, foesOf, labelKinds, placesOf, totalsByUnit } from '../rules/terms';

export interface Subsets {
  /** By place, of which free centers have one: a cluster's cost, or Infinity if it breaks a rule. */
  readonly costs: readonly Float64Array[];
  /** By label, where the labels of chosen centers have limits: 1 if a cluster keeps them. */
  readonly fits: readonly Uint8Array[] | null;
}

export function subsetsOf(rules: Rules): Subsets {
  const { problem, units, centroid } = rules;
  const totals = totalsByUnit(rules).map((total) => ({ ...total, sums: overSubsets(total.terms) }));
  /** Clears the subsets that break a limit of this kind. */
  const narrow = (fits: Uint8Array, kinds: readonly Limit['by'][], at: number): Uint8Array => {
    for (const { sums, lower, upper } of totals) {
      const least = kinds.includes(lower.by) ? limitAt(lower, at, at) : -Infinity;
      const most = kinds.includes(upper.by) ? limitAt(upper, at, at) : Infinity;
      if (least === -Infinity && most === Infinity) continue;
      for (let set = 1; set < fits.length; set++) if (excess(sums[set], least, most)) fits[set] = 0;
    }
    return fits;
  };
  const foes = foesOf(rules).map((list) => list.reduce((set, unit) => set | (1 << unit), 0));
  const allowed = new Uint8Array(2 ** units.count).fill(1);
  for (let set = 1; set < allowed.length; set++) {
    allowed[set] = foes[lastOf(set)] & set ? 0 : allowed[set ^ (1 << lastOf(set))];
  }
  narrow(allowed, ['all'], 0);

  const kinds = problem.given ? null : labelKinds(rules);
  const fits = kinds && kinds.map((label) => narrow(allowed.slice(), ['label'], label));
  if (problem.placement === 'anywhere') return { costs: [freeCosts(rules, allowed)], fits };
  const costs = placesOf(rules).map((location, place) => {
    const here = narrow(allowed.slice(), problem.given ? ['site', 'label'] : ['site'], place);
    const own = centroid ? 1 << units.unitOf[place] : 0;
    const sums = overSubsets(costsAt(rules, location), problem.objective === 'center');
    const fee = feeAt(rules, location);
    for (let set = 1; set < sums.length; set++)
      sums[set] = !here[set] || own & ~set ? Infinity : sums[set] + fee;
    return sums;
  });
  return { costs, fits };
}

export function membersOf(set: number): number[] {
  return range(lastOf(set) + 1).filter((unit) => set & (1 << unit));
}

function lastOf(set: number): number {
  return 31 - Math.clz32(set);
}

function overSubsets(terms: Float64Array, takesLargest = false): Float64Array {
  const sums = new Float64Array(2 ** terms.length);
  terms.forEach((term, unit) => {
    for (let set = 0, bit = 1 << unit; set < bit; set++) {
      sums[bit + set] = takesLargest ? Math.max(sums[set], term) : sums[set] + term;
    }
  });
  return sums;
}

function freeCosts(rules: Rules, allowed: Uint8Array): Float64Array {
  const { masses, own, pairs } = scatterOf(rules);
  const [mass, within] = [overSubsets(masses), overSubsets(own)];
  const between = new Float64Array(allowed.length);
  pairs.forEach((row, unit) => {
    const toEarlier = overSubsets(row.subarray(0, unit));
    toEarlier.forEach((added, set) => (between[(1 << unit) + set] = between[set] + added));
  });
  return between.map((sum, set) => {
    if (!allowed[set] || sum === Infinity) return Infinity;
    if (set === 0 || rules.maxDistance === Infinity) return within[set] + (sum && sum / mass[set]);
    return freeCluster(rules, membersOf(set))?.cost ?? Infinity;
  });
}
