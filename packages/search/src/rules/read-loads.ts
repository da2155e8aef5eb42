import { type CenterProblem, sitesOf } from '@core/centers';
import { PointError } from '@core/metric';
import { OptionError, requireNumber } from '@core/runtime';
import type { Limit, Load, PerSite, RuleOptions } from './types';

const all = (value: number): Limit => ({ by: 'all', value });

/** Sizes and capacities, in the order of their checks. The problem may be a sample of `count` rows. */
export function readLoads(
  problem: CenterProblem,
  options: RuleOptions,
  count = problem.space.size,
): Load[] {
  const { minSize, maxSize, capacity = [] } = options;
  const size = {
    kind: 'size',
    values: problem.weights,
    lower: all(0),
    upper: all(Infinity),
  } as const;
  const loads: Load[] = [];
  if (minSize !== undefined) {
    loads.push({ ...size, name: 'min-size', lower: limitOf(problem, 'minSize', minSize) });
  }
  if (maxSize !== undefined) {
    loads.push({ ...size, name: 'max-size', upper: limitOf(problem, 'maxSize', maxSize) });
  }
  loads.push(...rowLoads(problem, options, count));
  for (const { name, values, lower = 0, upper = Infinity } of capacity) {
    if (loads.some((load) => load.kind === 'capacity' && load.name === name)) {
      throw new OptionError('capacity', `has ${name} twice; give its two limits as one range.`);
    }
    loads.push({
      kind: 'capacity',
      name,
      values: amountsOf(name, values, problem.space.size),
      lower: limitOf(problem, 'capacity', lower),
      upper: limitOf(problem, 'capacity', upper),
    });
  }
  return loads;
}

function rowLoads(
  { k, space }: CenterProblem,
  { equalSizes, sizes: given }: RuleOptions,
  count: number,
): Load[] {
  if (!equalSizes && !given) return [];
  const rows = { kind: 'rows', values: new Float64Array(space.size).fill(1) } as const;
  if (equalSizes && given) throw new OptionError('sizes', 'and equal sizes clash; give only one.');
  if (equalSizes) {
    const [lower, upper] = [Math.floor, Math.ceil].map((round) => all(round(count / k)));
    return [{ ...rows, name: 'equal-sizes', lower, upper }];
  }
  if (!given) return [];
  const sizes = Array.from(given);
  const odd = sizes.find((size) => !Number.isInteger(size) || size < 1);
  if (odd !== undefined) {
    throw new OptionError('sizes', `has ${odd}; each must be a whole number of at least 1.`);
  }
  if (sizes.length !== k) {
    throw new OptionError('sizes', `has ${sizes.length} sizes for ${k} clusters; give one each.`);
  }
  const limit: Limit = { by: 'label', values: Float64Array.from(sizes) };
  return [{ ...rows, name: 'sizes', lower: limit, upper: limit }];
}

function amountsOf(name: string, values: ArrayLike<number>, size: number): Float64Array {
  if (values.length !== size) {
    const found = `has ${values.length} entries of ${name} for ${size} points`;
    throw new OptionError('capacity', `${found}; give one each.`);
  }
  return Float64Array.from(values, (value, point) => {
    if (Number.isFinite(value) && value >= 0) return value;
    throw new PointError(point, null, `has a ${name} of ${value}; a load must be at least 0.`);
  });
}

function limitOf(problem: CenterProblem, option: string, limit: PerSite): Limit {
  const checked = (value: unknown): number =>
    value === Infinity ? value : requireNumber(option, value, { min: 0 });
  if (!Array.isArray(limit) && !ArrayBuffer.isView(limit)) return all(checked(limit));
  const values = Array.from(limit as ArrayLike<unknown>, checked);
  if (problem.placement === 'anywhere') {
    throw new OptionError(option, 'differs by site, which needs sites, or centers at points.');
  }
  const count = problem.given?.length ?? sitesOf(problem).size;
  if (values.length !== count) {
    throw new OptionError(option, `has ${values.length} limits for ${count} sites; give one each.`);
  }
  return { by: problem.given ? 'label' : 'site', values: Float64Array.from(values) };
}
