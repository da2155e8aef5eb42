/** A group or a value, on a scale from 0 to 1: its own figure is `origin + range × scaled`. */
export interface ScaledMeasure {
  readonly name: string;
  readonly kind: 'group' | 'probability' | 'value';
  /** Measures of one attribute have the same number. */
  readonly attribute: number;
  readonly origin: number;
  readonly range: number;
  /** The rounding error that a scaled figure has from what was subtracted to get it. */
  readonly noise: number;
  readonly lower: number;
  readonly upper: number;
  readonly population: number;
}

/** A value whose bounds were given, in input units: one remote row leaves its scaled figures few digits. */
export interface StatedValue {
  readonly values: ArrayLike<number>;
  readonly lower: number;
  readonly upper: number;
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
  /** By the measure's name. */
  readonly stated?: ReadonlyMap<string, StatedValue>;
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

/** Row-major: center × total. What rounding took off each total is in `carries`. */
export interface Tally {
  readonly totals: Float64Array;
  readonly carries: Float64Array;
}

/** As `addPoint`, but light points survive a heavy one's joining and leaving. */
export function tallyPoint(
  { weights, width, typeOf, types, graded, gradedCount }: Population,
  point: number,
  sign: number,
  tally: Tally,
  row: number,
): void {
  const mass = sign * weights[point];
  const places = types[typeOf[point]];
  addTerm(tally, row, mass);
  for (let at = 0; at < places.length; at++) addTerm(tally, row + places[at], mass);
  for (let at = 0, first = row + width - gradedCount; at < gradedCount; at++) {
    addTerm(tally, first + at, mass * graded[point * gradedCount + at]);
  }
}

/** Knuth's two-sum. */
function addTerm({ totals, carries }: Tally, place: number, term: number): void {
  const before = totals[place];
  const added = (totals[place] = before + term) - before;
  carries[place] += before - (totals[place] - added) + (term - added);
}

/** Accurate however many the terms are. */
export function sumOf(terms: Float64Array): number {
  const tally = { totals: new Float64Array(1), carries: new Float64Array(1) };
  for (let at = 0; at < terms.length; at++) addTerm(tally, 0, terms[at]);
  return tally.totals[0] + tally.carries[0];
}

export function tallyOf(population: Population, labels: Int32Array, centerCount: number): Tally {
  const totals = new Float64Array(centerCount * population.width);
  const tally = { totals, carries: totals.slice() };
  for (let point = 0; point < labels.length; point++) {
    tallyPoint(population, point, 1, tally, labels[point] * population.width);
  }
  return tally;
}

/** Row-major: center × total. */
export function totalsOf(
  population: Population,
  labels: Int32Array,
  centerCount: number,
): Float64Array {
  const { totals, carries } = tallyOf(population, labels, centerCount);
  return totals.map((total, place) => total + carries[place]);
}

/** The rounding error of a sum, relative to its own terms. */
export const SUM_TOLERANCE = 1e-12;
/** That of a few numbers as they were read, relative to themselves. */
export const INPUT_TOLERANCE = 4 * Number.EPSILON;

/** How far a sum of terms of one sign lies outside a range; 0 if rounding or `noise` explains it. */
export function excess(total: number, lower: number, upper: number, noise = 0): number {
  const beyond = Math.max(lower - total, total - upper);
  return beyond > SUM_TOLERANCE * total + noise ? beyond : 0;
}

/** The paper's γ for one measure in one cluster. */
export function imbalance(measure: ScaledMeasure, total: number, size: number): number {
  return excess(total, measure.lower * size, measure.upper * size, measure.noise * size);
}

/** Numbers the combinations of two labellings in order of appearance. */
export function combine(
  firsts: Int32Array,
  secondOf: (point: number) => number,
  secondCount: number,
): { codes: Int32Array; pairs: [first: number, second: number][] } {
  const codeOf = new Map<number, number>();
  const pairs: [number, number][] = [];
  const codes = new Int32Array(firsts.length);
  for (let point = 0; point < codes.length; point++) {
    const first = firsts[point];
    const second = secondOf(point);
    let code = codeOf.get(first * secondCount + second);
    if (code === undefined) {
      code = pairs.push([first, second]) - 1;
      codeOf.set(first * secondCount + second, code);
    }
    codes[point] = code;
  }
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
