import type { Run } from '@core/runtime';
import { excess } from '../population/population';
import { limitAt } from '../rules/limits';
import { range } from '../rules/lists';
import type { Rules } from '../rules/types';
import { type Attempt, justBelow } from './attempt';
import { freeAnswer, freeCluster, type Scatter, scatterOf } from './free';
import { foesOf, labelKinds, totalsByUnit } from '../rules/terms';

const STEPS_PER_CHECKPOINT = 2 ** 16;
/** A running sum may be this far off, relative to all of its terms. */
const ROUGH = 1e-9;

/**
 * The best clustering with free centers that costs less than `known`, unit by unit. It solves the last
 * 1, 2, 3, … units first, under the rules that hold for a part of a cluster, and each optimum bounds what
 * those units add later. Brusco, "A repetitive branch-and-bound procedure for minimum within-cluster
 * sums of squares partitioning".
 */
export async function branchOnUnits(
  rules: Rules,
  known: number,
  mostSteps: number,
  run: Run,
): Promise<Attempt> {
  const scatter = scatterOf(rules);
  const { masses, own, pairs } = scatter;
  const count = masses.length;
  const kinds = labelKinds(rules) ?? range(Math.min(rules.problem.k, count)).map(() => 0);
  const k = kinds.length;
  const earlierAlike = kinds.map((kind, label) => kinds.slice(0, label).lastIndexOf(kind));
  const order = spreadOrder(scatter);
  const foes = foesOf(rules);
  const totals = totalsByUnit(rules).map(({ terms, lower, upper }) => {
    const fromOn = (termOf: (term: number) => number): number[] =>
      range(count + 1).map((at) => order.slice(at).reduce((sum, u) => sum + termOf(terms[u]), 0));
    const [rises, falls] = [fromOn((it) => Math.max(0, it)), fromOn((it) => Math.min(0, it))];
    const [least, most] = [lower, upper].map((it) => range(k).map((at) => limitAt(it, at, at)));
    return { terms, least, most, rises, falls, error: ROUGH * (rises[0] - falls[0]) };
  });

  // Row `at` of each table is the state before that unit joins, so that leaving needs no subtraction.
  const width = 2 + totals.length;
  const states = range(count + 1).map(() => new Float64Array(k * width));
  const clusters = range(k).map((): number[] => []);
  const labels = new Int32Array(count);
  const rest = new Float64Array(count + 1);
  let best = null as number[][] | null;
  let [least, cutoff, steps, isWhole] = [0, 0, 0, false];

  /** Whether the units from `at` on could bring every cluster within its limits. */
  const canFinish = (state: Float64Array, at: number): boolean =>
    totals.every((total, place) => {
      let [short, over] = [0, 0];
      for (let label = 0; label < k; label++) {
        if (clusters[label].length === 0 && rules.fewestClusters < k) continue;
        const sum = state[label * width + 2 + place];
        if (at === count && excess(sum, total.least[label], total.most[label])) return false;
        short += Math.max(0, total.least[label] - sum);
        over += Math.max(0, sum - total.most[label]);
      }
      const mayFall = isWhole || total.falls[0] === 0 ? -total.falls[at] : Infinity;
      return over <= mayFall + total.error && (!isWhole || short <= total.rises[at] + total.error);
    });
  const finish = (cost: number): void => {
    const used = clusters.filter((members) => members.length > 0);
    if (isWhole && used.length < rules.fewestClusters) return;
    if (isWhole && rules.maxDistance < Infinity) {
      steps += 100 * count;
      cost = used.reduce((sum, it) => sum + (freeCluster(rules, it)?.cost ?? Infinity), 0);
    }
    if (cost > cutoff) return;
    [least, cutoff] = [cost, justBelow(cost)];
    if (isWhole) best = used.map((members) => [...members]);
  };
  function* extend(at: number, cost: number): Generator<void> {
    if (at === count) return finish(cost);
    if (++steps % STEPS_PER_CHECKPOINT === 0) yield;
    const [unit, state, next] = [order[at], states[at], states[at + 1]];
    for (let label = 0; label < k; label++) {
      const members = clusters[label];
      if (members.length === 0 && clusters[earlierAlike[label]]?.length === 0) continue;
      const [mass, before] = [state[label * width], state[label * width + 1]];
      let between = before;
      for (const member of members) between += pairs[unit][member];
      const added =
        own[unit] + (between && between / (mass + masses[unit]) - (before && before / mass));
      if (!(cost + added + rest[at + 1] <= cutoff)) continue;
      labels[unit] = label;
      if (foes[unit].every((foe) => labels[foe] !== label)) {
        next.set(state);
        next[label * width] += masses[unit];
        next[label * width + 1] = between;
        totals.forEach(({ terms }, place) => (next[label * width + 2 + place] += terms[unit]));
        members.push(unit);
        if (canFinish(next, isWhole ? at + 1 : 0)) yield* extend(at + 1, cost + added);
        members.pop();
      }
      labels[unit] = -1;
    }
  }

  labels.fill(-1);
  for (let first = count - 1; first >= 0; first--) {
    [least, cutoff, isWhole] = [known, justBelow(known), first === 0];
    states[first].fill(0);
    const search = extend(first, 0);
    while (!search.next().done) {
      const progress = { phase: 'trying all clusterings', fraction: 1 - first / count };
      if (steps <= mostSteps && (await run.checkpoint(progress))) continue;
      return { answer: best && freeAnswer(rules, best), lowerBound: rest[first + 1] };
    }
    rest[first] = least;
  }
  return { answer: best && freeAnswer(rules, best), lowerBound: least };
}

/** Each unit is the farthest from those before it, so that wrong choices show early. */
function spreadOrder({ masses, pairs }: Scatter): number[] {
  const joining = (a: number, b: number): number =>
    pairs[a][b] && pairs[a][b] / (masses[a] + masses[b]);
  const left = range(masses.length);
  const order: number[] = [];
  while (left.length > 0) {
    const gaps = left.map((unit) =>
      order.length > 0
        ? Math.min(...order.map((other) => joining(unit, other)))
        : Math.max(...left.map((other) => joining(unit, other))),
    );
    order.push(...left.splice(gaps.indexOf(Math.max(...gaps)), 1));
  }
  return order;
}
