import { PointError } from '@core/metric';
import { OptionError, shown } from '@core/runtime';
import type { RuleOptions } from '../rules/types';
import type { Column } from './columns';
import {
  INPUT_TOLERANCE,
  type Population,
  type ScaledMeasure,
  sumOf,
  totalsOf,
  withGroups,
} from './population';

const MOST_GROUPS = 200;
/** Room for each probability of a row to have been rounded to three decimals. */
const PROBABILITY_ROUNDING = 5e-4;

type Unbounded = Omit<ScaledMeasure, 'lower' | 'upper' | 'population'>;

interface Graded extends Unbounded {
  readonly valueOf: (point: number) => number;
}

/** Validates the attributes. Every measure comes with the widest bounds, from 0 to 1. */
export function readPopulation(
  options: Pick<RuleOptions, 'group' | 'probability' | 'value'>,
  givenWeights: Float64Array,
): Population {
  const { group = [], probability = [], value = [] } = options;
  const size = givenWeights.length;
  for (const [option, columns] of Object.entries({ group, probability, value })) {
    for (const column of columns) requireLength(option, column, size);
  }
  const certain: Unbounded[] = [];
  let typing: Pick<Population, 'typeOf' | 'types'> = { typeOf: new Int32Array(size), types: [[]] };
  group.forEach((column, attribute) => {
    const codes = groupCodes(column);
    const codeOf = (point: number): number => codes.get(column.values[point]) ?? -1;
    typing = withGroups(typing, codeOf, codes.size, 1 + certain.length);
    for (const name of codes.keys()) {
      const label = `${column.name}:${name}`;
      certain.push({ name: label, kind: 'group', attribute, origin: 0, range: 1, noise: 0 });
    }
  });
  const graded = [
    ...probabilityMeasures(probability, group.length),
    ...value.map((column, at) => valueMeasure(column, group.length + 1 + at)),
  ];
  const population = {
    ...weighting(givenWeights),
    ...typing,
    measures: [],
    width: 1 + certain.length + graded.length,
    graded: scaledTable(graded, size),
    gradedCount: graded.length,
  };
  const totals = totalsOf(population, new Int32Array(size), 1);
  const measures = [...certain, ...graded].map((measure, at) => {
    const { name, kind, attribute, origin, range, noise } = measure;
    const figures = { lower: 0, upper: 1, population: totals[1 + at] / totals[0] };
    return { name, kind, attribute, origin, range, noise, ...figures };
  });
  requireDistinctNames(measures);
  return { ...population, measures };
}

function weighting(
  given: Float64Array,
): Pick<Population, 'weights' | 'weightUnit' | 'totalWeight' | 'isUnweighted'> {
  const isUnweighted = given.every((weight) => weight === given[0]);
  if (isUnweighted && given[0] > 0) {
    const weights = new Float64Array(given.length).fill(1);
    return { weights, weightUnit: given[0], totalWeight: given.length, isUnweighted };
  }
  const total = sumOf(given);
  const counted = given.reduce((count, weight) => count + +(weight > 0), 0);
  const weightUnit = isUnweighted ? given[0] : total / counted;
  const weights = given.map((weight) => weight / weightUnit);
  return { weights, weightUnit, totalWeight: counted, isUnweighted };
}

/** In the order of their names, so that a table of them is easy to read. */
function groupCodes({ name, values }: Column<string | null>): Map<string | null, number> {
  const names = new Set<string>();
  for (let point = 0; point < values.length; point++) {
    const group = values[point];
    if (group !== null && group !== undefined) names.add(group);
  }
  if (names.size > MOST_GROUPS) {
    throw new OptionError(
      'group',
      `${JSON.stringify(name)} has ${names.size} groups, past the limit of ${MOST_GROUPS}; merge groups, or balance it as a value if it is a number.`,
    );
  }
  const sorted = [...names].sort(new Intl.Collator('en', { numeric: true }).compare);
  return new Map(sorted.map((group, code) => [group, code]));
}

function probabilityMeasures(columns: readonly Column<number>[], attribute: number): Graded[] {
  const measure = (name: string, valueOf: Graded['valueOf'], noise = 0): Graded => {
    return { name, kind: 'probability', attribute, origin: 0, range: 1, noise, valueOf };
  };
  for (const column of columns) requireEach(column, 'a probability', (p) => p >= 0 && p <= 1);
  const measures = columns.map(({ name, values }) => measure(name, (point) => values[point]));
  if (columns.length === 1) {
    const [{ name, values }] = columns;
    return [...measures, measure(`not ${name}`, (point) => 1 - values[point], INPUT_TOLERANCE)];
  }
  for (let point = 0; point < (columns[0]?.values.length ?? 0); point++) {
    let sum = 0;
    for (const { values } of columns) sum += values[point];
    if (Math.abs(sum - 1) <= PROBABILITY_ROUNDING * columns.length) continue;
    const names = columns.map(({ name }) => JSON.stringify(name)).join(', ');
    const problem = `has probabilities ${names} that sum to ${+sum.toPrecision(6)}, not 1; correct them, or name the column of every group.`;
    throw new PointError(point, null, problem);
  }
  return measures;
}

function valueMeasure(column: Column<number>, attribute: number): Graded {
  requireEach(column, 'a finite number', (value) => Math.abs(value) <= Number.MAX_VALUE / 2);
  const { name, values } = column;
  let least = Infinity;
  let most = -Infinity;
  for (let point = 0; point < values.length; point++) {
    least = Math.min(least, values[point]);
    most = Math.max(most, values[point]);
  }
  const range = most - least || 1;
  const valueOf = (point: number): number => (values[point] - least) / range;
  const noise = (INPUT_TOLERANCE * Math.abs(least)) / range;
  return { name, kind: 'value', attribute, origin: least, range, noise, valueOf };
}

function scaledTable(measures: readonly Graded[], size: number): Float64Array {
  const table = new Float64Array(size * measures.length);
  measures.forEach(({ valueOf }, at) => {
    for (let point = 0; point < size; point++) table[point * measures.length + at] = valueOf(point);
  });
  return table;
}

function requireEach(
  { name, values }: Column<number>,
  expected: string,
  isValid: (value: number) => boolean,
): void {
  for (let point = 0; point < values.length; point++) {
    const value = values[point];
    if (typeof value === 'number' && isValid(value)) continue;
    const problem = `has ${shown(value)} in ${JSON.stringify(name)}, which must be ${expected}.`;
    throw new PointError(point, null, problem);
  }
}

function requireLength(option: string, { name, values }: Column<unknown>, size: number): void {
  if (values?.length === size) return;
  throw new OptionError(
    option,
    `${JSON.stringify(name)} must have an entry for each of the ${size} points; got ${values?.length ?? 'no list'}.`,
  );
}

function requireDistinctNames(measures: readonly ScaledMeasure[]): void {
  const seen = new Set<string>();
  for (const { name, kind } of measures) {
    if (seen.has(name)) {
      throw new OptionError(kind, `gives ${JSON.stringify(name)} twice; name each column once.`);
    }
    seen.add(name);
  }
}
