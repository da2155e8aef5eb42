import type { CenterProblem } from '@core/centers';
import { connectedComponents, OptionError, requireNumber } from '@core/runtime';
import { withBounds } from '../population/bounds';
import { readPopulation } from '../population/read';
import { listsBy, listsOf } from './lists';
import { readLoads } from './read-loads';
import type { AimOptions, Pair, RuleOptions, Rules, Units } from './types';

export const DEFAULT_DELTA = 0.2;

export type GivenRules = RuleOptions &
  AimOptions &
  Partial<Pick<Rules, 'centroid' | 'fewestClusters'> & { k: number }>;

/** Validates the rules. Whether they can be kept is not its concern. */
export function readRules(problem: CenterProblem, given: GivenRules): Rules {
  const options: GivenRules = Object.fromEntries(
    Object.entries(given).filter(([, it]) => it !== null),
  );
  const { size } = problem.space;
  const { delta = DEFAULT_DELTA, bounds = [], value, useAll = false, split = false } = options;
  const unbounded = readPopulation(options, problem.weights);
  const isTightest = delta === 'tightest';
  if (isTightest && unbounded.measures.length === 0) {
    throw new OptionError('delta', 'is tightest, which needs a group, probability or value.');
  }
  const allowed = isTightest ? 1 : requireNumber('delta', delta, { min: 0, max: 1 });
  const apart = [
    ...pairsOf('apart', options.apart, size).map(({ a, b }) => [a, b]),
    ...rowsByName('apartBy', options.apartBy, size),
  ];
  if (problem.opening && options.k === undefined && (options.equalSizes || options.sizes)) {
    throw new OptionError('k', 'is needed to fix the sizes, since opening costs leave it open.');
  }
  const loads = readLoads(problem, options);
  const needsAll =
    loads.some(({ kind }) => kind === 'rows') ||
    ((useAll || isTightest) &&
      ((!problem.siting.budget && !problem.opening) ||
        options.k !== undefined ||
        problem.given !== null));
  const reach = options.maxDistance ?? Infinity;
  const maxDistance = reach === Infinity ? reach : requireNumber('maxDistance', reach, { min: 0 });
  return {
    problem,
    population: withBounds(unbounded, allowed, bounds, value),
    loads,
    units: unitsOf(size, options),
    apart: listsOf(apart),
    maxDistance,
    useAll,
    fewestClusters: options.fewestClusters ?? (needsAll ? problem.k : 1),
    centroid: options.centroid ?? false,
    split,
  };
}

/** The pairs that `links` lists, and a chain through the rows of each name in `link`. */
export function linksOf(size: number, { link, links }: RuleOptions): Pair[] {
  const chains = rowsByName('link', link, size).flatMap(([a, ...rest]) =>
    rest.map((b) => ({ a, b })),
  );
  return [...pairsOf('links', links ?? [], size), ...chains];
}

function unitsOf(size: number, options: RuleOptions): Units {
  const links = linksOf(size, options);
  if (links.length === 0) {
    const starts = new Int32Array(size + 1);
    for (let row = 0; row <= size; row++) starts[row] = row;
    return { count: size, starts, items: starts.slice(0, size), unitOf: starts.slice(0, size) };
  }
  const { componentOf, count } = connectedComponents(size, (join) => {
    for (const { a, b } of links) join(a, b);
  });
  const unitOf = Int32Array.from(componentOf);
  return { ...listsBy(count, (file) => unitOf.forEach(file)), unitOf };
}

function pairsOf(option: string, pairs: readonly Pair[] = [], size: number): readonly Pair[] {
  pairs.forEach(({ a, b }, at) => {
    const stray = [a, b].find((point) => !Number.isInteger(point) || point < 0 || point >= size);
    if (stray !== undefined) {
      throw new OptionError(
        option,
        `has ${stray} in pair ${at}; points run from 0 to ${size - 1}.`,
      );
    }
  });
  return pairs;
}

/** The rows of each name that more than one has. */
function rowsByName(option: string, names: RuleOptions['link'], size: number): number[][] {
  if (!names) return [];
  if (names.length !== size) {
    throw new OptionError(option, `has ${names.length} entries for ${size} points; give one each.`);
  }
  const rows = new Map<string, number[]>();
  Array.from(names).forEach((name, row) => {
    if (name === null || name === undefined || name === '') return;
    if (!rows.get(name)?.push(row)) rows.set(name, [row]);
  });
  return [...rows.values()].filter((list) => list.length > 1);
}

const RULE_OPTIONS = [
  ...['group', 'probability', 'value', 'bounds', 'minSize', 'maxSize', 'equalSizes', 'sizes'],
  ...['capacity', 'link', 'links', 'apart', 'apartBy', 'maxDistance', 'useAll', 'split'],
] as readonly (keyof RuleOptions)[];

/** The options that state a rule. An empty list states none, nor does a size of 0 to Infinity. */
export function rulesIn(options: RuleOptions): (keyof RuleOptions)[] {
  const idle: RuleOptions = { minSize: 0, maxSize: Infinity };
  return RULE_OPTIONS.filter((name) => {
    const given = options[name] ?? false;
    return given !== false && given !== idle[name] && (given as unknown[]).length !== 0;
  });
}

/** Paper mode keeps to what its paper has. */
export function requirePublished(options: RuleOptions, published: string[]): void {
  const extra = [
    ...rulesIn(options).filter((name) => !published.includes(name)),
    ...(['minSize', 'maxSize'] as const).filter((name) => typeof options[name] === 'object'),
    ...(options.delta === 'tightest' ? ['delta'] : []),
  ];
  if (extra.length === 0) return;
  throw new OptionError(extra[0], 'asks for what the paper lacks; use the strict guarantee.');
}

/** Bounds with nothing to bound would be ignored in silence. */
export function requireAttribute(options: RuleOptions): void {
  const given = rulesIn(options);
  if (['group', 'probability', 'value'].some((name) => given.some((it) => it === name))) return;
  const idle = given.includes('bounds') ? 'bounds' : (options.delta ?? null) !== null && 'delta';
  if (idle) throw new OptionError(idle, 'needs a group, probability or value to bound.');
}
