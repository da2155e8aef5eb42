import { InfeasibleError, OptionError } from '@core/runtime';
import type { Bounds, Column } from './columns';
import type { Population, ScaledMeasure } from './population';
import { violationsOf } from './violations';

const MOST_NAMES_SHOWN = 12;

/** Gives each measure its named bounds, or else those of δ. Throws if the population misses any. */
export function withBounds(
  population: Population,
  delta: number,
  given: readonly Bounds[],
  valueColumns: readonly Column<number>[] = [],
): Population {
  const named = boundsByName(population.measures, given);
  const measures = population.measures.map((measure) => {
    const { name, origin, range, population: figure } = measure;
    const bounds = named.get(name);
    if (!bounds) {
      const upper = delta === 1 ? 1 : Math.min(1, figure / (1 - delta));
      return { ...measure, lower: (1 - delta) * figure, upper };
    }
    const lower = (bounds.lower - origin) / range;
    const upper = (bounds.upper - origin) / range;
    return { ...measure, lower: Math.max(0, lower), upper: Math.min(1, upper) };
  });
  const stated = valueColumns.flatMap(({ name, values }) => {
    const bounds = named.get(name);
    return bounds ? [[name, { ...bounds, values }] as const] : [];
  });
  const bounded = { ...population, measures, stated: new Map(stated) };
  if (named.size === 0) return bounded;
  violationsOf(bounded, new Int32Array(population.weights.length), 1).forEach((violation, at) => {
    const bounds = named.get(measures[at].name);
    if (bounds && violation > 0) throw excluded(measures[at], bounds);
  });
  return bounded;
}

function boundsByName(
  measures: readonly ScaledMeasure[],
  given: readonly Bounds[],
): Map<string, Bounds> {
  const named = new Map<string, Bounds>();
  for (const bounds of given) {
    const problem = problemWith(bounds, measures, named);
    if (problem) throw new OptionError('bounds', `for ${JSON.stringify(bounds.name)} ${problem}`);
    named.set(bounds.name, bounds);
  }
  // Left at δ, the rest would quietly narrow the bounds that were asked for.
  for (const { name, lower, upper } of given) {
    const rest = measures.find((other) => other.name === `not ${name}`);
    if (rest?.kind !== 'probability' || named.has(rest.name)) continue;
    named.set(rest.name, { name: rest.name, lower: 1 - upper, upper: 1 - lower });
  }
  return named;
}

function problemWith(
  { name, lower, upper }: Bounds,
  measures: readonly ScaledMeasure[],
  earlier: ReadonlyMap<string, Bounds>,
): string | undefined {
  const measure = measures.find((candidate) => candidate.name === name);
  if (!measure) {
    const names = measures.slice(0, MOST_NAMES_SHOWN).map((each) => JSON.stringify(each.name));
    const more = measures.length > names.length ? ', …' : '';
    return names.length === 0
      ? 'have nothing to bound; name its column as a group, a probability or a value.'
      : `name no group or value; use one of ${names.join(', ')}${more}.`;
  }
  if (earlier.has(name)) return 'are given twice; keep one.';
  if (!(lower <= upper)) return `run from ${lower} to ${upper}; put the lower number first.`;
  const isShare = (end: number): boolean => !Number.isFinite(end) || (end >= 0 && end <= 1);
  if (measure.kind === 'value' || (isShare(lower) && isShare(upper))) return undefined;
  return `run from ${lower} to ${upper}; a share lies between 0 and 1, such as 0.4 for 40%.`;
}

function excluded(measure: ScaledMeasure, { name, lower, upper }: Bounds): InfeasibleError {
  const what = measure.kind === 'value' ? 'mean' : 'share';
  const figure = +(measure.origin + measure.range * measure.population).toPrecision(6);
  const where =
    upper === Infinity
      ? `below its lower bound of ${lower}`
      : lower === -Infinity
        ? `above its upper bound of ${upper}`
        : `outside its bounds ${lower} to ${upper}`;
  return new InfeasibleError(
    `The ${what} of ${JSON.stringify(name)} in the whole population is ${figure}, ${where}, so some cluster must be too. Widen the bounds to include ${figure}.`,
  );
}
