// Proofs that the rules on who is together and who is apart cannot all hold.
import { known } from '../rules/known';
import { listAt, listsBy, range } from '../rules/lists';
import { apartUnits, foesOf } from '../rules/terms';
import type { Pair, Rules } from '../rules/types';
import { type Cause, listed } from './conflict';

/** Beyond so many pairs of rows that stay apart, no clique is looked for. */
const MOST_FOES = 2e6;

export function pairConflict(rules: Rules, links: readonly Pair[]): Cause | null {
  const { apart, units, problem, fewestClusters } = rules;
  const { k } = problem;
  for (let set = 0; set < apart.count; set++) {
    const rows = listAt(apart, set);
    const seen = new Map<number, number>();
    for (const row of rows) {
      const other = seen.get(units.unitOf[row]);
      if (other === row) return (names) => `The rules keep ${names.row(row)} apart from itself.`;
      if (other !== undefined) {
        const chain = chainOf(units.unitOf.length, links, other, row);
        return (names) =>
          `The rules keep ${listed([other, row], names.row)} apart, but links join them: ${chain.map((it) => names.row(it)).join(' – ')}.`;
      }
      seen.set(units.unitOf[row], row);
    }
    if (rows.length > k) return tooManyApart(rows, k, '');
  }
  if (units.count < fewestClusters && !rules.split) {
    const what = units.count < units.unitOf.length ? 'sets of linked rows' : 'rows';
    return () =>
      `${fewestClusters} clusters must each have a row, but there are only ${units.count} ${what}.`;
  }
  const pairs = apartUnits(rules).reduce((sum, { length }) => sum + length * length, 0);
  if (pairs === 0 || pairs > MOST_FOES) return null;
  const foes = foesOf(rules);
  const rowsOf = (list: number[]): number[] => list.map((unit) => units.items[units.starts[unit]]);
  const aside = units.count < units.unitOf.length ? ', or rows linked to them,' : '';
  const clique = cliqueAbove(foes, k);
  if (clique) return tooManyApart(rowsOf(clique), k, aside);
  const ring = k === 2 ? oddRing(foes) : null;
  if (!ring) return null;
  return (names) =>
    `Each of ${listed(rowsOf(ring), names.row)}${aside} must be apart from the next, and the last from the first. An odd ring like this needs 3 clusters, and there are 2.`;
}

function tooManyApart(rows: readonly number[], k: number, aside: string): Cause {
  return (names) =>
    `The rules keep ${listed(rows, names.row)}${aside} all apart, which takes ${rows.length} clusters, and there can be only ${k}.`;
}

/** The shortest way from one row to another along links. */
function chainOf(size: number, links: readonly Pair[], from: number, to: number): number[] {
  const next = listsBy(size, (file) => {
    for (const { a, b } of links) {
      file(a, b);
      file(b, a);
    }
  });
  const parents = treeFrom(to, (row) => listAt(next, row));
  return wayUp(parents, from);
}

/** Each node that can be reached, in breadth-first order, with the one before it. */
function treeFrom(root: number, nextOf: (node: number) => readonly number[]): Map<number, number> {
  const parents = new Map([[root, root]]);
  for (const node of parents.keys()) {
    for (const next of nextOf(node)) if (!parents.has(next)) parents.set(next, node);
  }
  return parents;
}

function wayUp(parents: ReadonlyMap<number, number>, from: number): number[] {
  const way = [from];
  for (let at = from; parents.get(at) !== at;) way.push((at = known(parents.get(at))));
  return way;
}

/** Greedy, from each unit: it may miss one. */
function cliqueAbove(foes: readonly number[][], k: number): number[] | null {
  const sets = foes.map((list) => new Set(list.length >= k ? list : []));
  for (const unit of range(foes.length)) {
    const clique = [unit];
    for (const foe of [...sets[unit]].sort((a, b) => sets[b].size - sets[a].size)) {
      if (clique.every((member) => sets[foe].has(member))) clique.push(foe);
    }
    if (clique.length > k) return clique.sort((a, b) => a - b);
  }
  return null;
}

function oddRing(foes: readonly number[][]): number[] | null {
  const sides = new Int8Array(foes.length);
  for (const root of range(foes.length)) {
    if (sides[root] !== 0) continue;
    const parents = treeFrom(root, (unit) => foes[unit]);
    parents.forEach((parent, unit) => (sides[unit] = -sides[parent] || 1));
    for (const unit of parents.keys()) {
      const foe = foes[unit].find((it) => sides[it] === sides[unit]);
      if (foe === undefined) continue;
      const [one, other] = [wayUp(parents, unit), wayUp(parents, foe)];
      const meeting = one.findIndex((node, at) => node === other[at]);
      return [...one.slice(0, meeting + 1), ...other.slice(0, meeting).reverse()];
    }
  }
  return null;
}
