/** A group or a value, on a scale from 0 to 1: its own figure is `origin + range × scaled`. */
export interface ScaledMeasure {
  readonly name: string;
  readonly kind: 'group' | 'probability' | 'value';
  /** Measures of one attribute have the same number. */
  readonly attribute: number;
  readonly origin: number;
  readonly range: number;
  readonly lower: number;
  readonly upper: number;
  readonly population: number;
}

/**
 * What each point adds to a cluster. A cluster's totals are a row of `width` numbers: its weight,
 * then the weighted total of each measure. Certain groups come first among the measures.
 */
export interface Population {
  /** Relative to `weightUnit`, so that a typical point weighs 1. */
  readonly weights: Float64Array;
  readonly weightUnit: number;
  readonly totalWeight: number;
  readonly isUnweighted: boolean;
  readonly measures: readonly ScaledMeasure[];
  readonly width: number;
  /** A type is a combination of certain groups. */
  readonly typeOf: Int32Array;
  /** For each type, the places of its groups in a row of totals. */
  readonly types: readonly (readonly number[])[];
  /** Row-major: point × the last `gradedCount` measures, which are probabilities and values. */
  readonly graded: Float64Array;
  readonly gradedCount: number;
}

/** Adds `share` of a point to the row of totals that starts at `row`. */
export function addPoint(
  { weights, width, typeOf, types, graded, gradedCount }: Population,
  point: number,
  share: number,
  totals: Float64Array,
  row: number,
): void {
  const mass = share * weights[point];
  const places = types[typeOf[point]];
  totals[row] += mass;
  for (let at = 0; at < places.length; at++) totals[row + places[at]] += mass;
  for (let at = 0, first = row + width - gradedCount; at < gradedCount; at++) {
    totals[first + at] += mass * graded[point * gradedCount + at];
  }
}

/** Row-major: center × total. */
export function totalsOf(
  population: Population,
  labels: Int32Array,
  centerCount: number,
): Float64Array {
  const totals = new Float64Array(centerCount * population.width);
  for (let point = 0; point < labels.length; point++) {
    addPoint(population, point, 1, totals, labels[point] * population.width);
  }
  return totals;
}

/** The rounding error of a total, relative to the size of its cluster. */
const SUM_TOLERANCE = 1e-12;

/** How far `total` lies outside the range from `lower` to `upper`, in a cluster of this size. */
export function excess(total: number, lower: number, upper: number, size: number): number {
  const beyond = Math.max(lower - total, total - upper);
  return beyond > SUM_TOLERANCE * Math.max(1, size) ? beyond : 0;
}

/** The paper's γ for one measure in one cluster. */
export function imbalance({ lower, upper }: ScaledMeasure, total: number, size: number): number {
  return excess(total, lower * size, upper * size, size);
}

/** Numbers the combinations of two labellings in order of appearance. */
export function combine(
  firsts: Int32Array,
  secondOf: (point: number) => number,
  secondCount: number,
): { codes: Int32Array; pairs: [first: number, second: number][] } {
  const codeOf = new Map<number, number>();
  const pairs: [number, number][] = [];
  const codes = firsts.map((first, point) => {
    const second = secondOf(point);
    let code = codeOf.get(first * secondCount + second);
    if (code === undefined) {
      code = pairs.push([first, second]) - 1;
      codeOf.set(first * secondCount + second, code);
    }
    return code;
  });
  return { codes, pairs };
}

/** Adds an attribute of `count` groups, which start at `firstPlace`. A code of -1 is no group. */
export function withGroups(
  { typeOf, types }: Pick<Population, 'typeOf' | 'types'>,
  codeOf: (point: number) => number,
  count: number,
  firstPlace: number,
): Pick<Population, 'typeOf' | 'types'> {
  const { codes, pairs } = combine(typeOf, (point) => codeOf(point) + 1, count + 1);
  return {
    typeOf: codes,
    types: pairs.map(([type, code]) => [...types[type], ...(code ? [firstPlace + code - 1] : [])]),
  };
}
