// Seeded CSV files for the benchmarks that need more rows than any public file here has.
import { createRandom, type Random } from '@core/runtime';

const ROWS_A_PIECE = 5000;

const BLOBS = 10;
/** The deviation of the blobs' centers, in units of a blob's own. Near blobs overlap. */
const BLOB_SPREAD = 1.5;
const GROUP_SHARES = [0.45, 0.25, 0.15, 0.1, 0.05];
/** How much likelier a blob's favourite group is there than its share says. */
const FAVOUR = 6;

const AGE_SHARES = [0.18, 0.1, 0.15, 0.17, 0.13, 0.13, 0.14];
const HOUSEHOLD_TYPES = 6;
const LARGEST_CODE = 9;
/** The classifier's score for the true group leads by this many deviations: right 68% of the time. */
const SEPARATION = 1.8;
const MILLION = 1e6;

const BLOB_FEATURES = numbered('x', 5);
export const CENSUS_FEATURES = numbered('code', 66);
export const CENSUS_PROBABILITIES = numbered('p_age', AGE_SHARES.length);

/** Overlapping blobs, each with its own mix of five groups. A longer file extends a shorter one. */
export function blobsCsv(rows: number): Iterable<string> {
  const random = createRandom(0).fork('blobs');
  const blobs = Array.from({ length: BLOBS }, (_, blob) => ({
    center: BLOB_FEATURES.map(() => BLOB_SPREAD * normal(random)),
    mix: GROUP_SHARES.map(
      (share, group) => share * (group === blob % GROUP_SHARES.length ? FAVOUR : 1),
    ),
  }));
  return csvPieces([...BLOB_FEATURES, 'group'], rows, () => {
    const { center, mix } = blobs[random.below(BLOBS)];
    return [
      ...center.map((mean) => (mean + normal(random)).toFixed(4)),
      `g${pick(mix, random) + 1}`,
    ];
  });
}

/** Two numbers, and one of 500 shops. */
export function shoppersCsv(rows: number): Iterable<string> {
  const random = createRandom(0).fork('shoppers');
  return csvPieces(['x', 'y', 'shop'], rows, () => [
    normal(random).toFixed(4),
    normal(random).toFixed(4),
    `s${random.below(500)}`,
  ]);
}

/** Homes around 40 towns of different widths, in km. Homes in one block of 1 km² share a `block`. */
export function homesCsv(rows: number): Iterable<string> {
  const random = createRandom(0).fork('homes');
  const towns = Array.from({ length: 40 }, () => ({
    center: [100 * random.next(), 100 * random.next()],
    width: 1 + 5 * random.next(),
  }));
  return csvPieces(['x', 'y', 'block'], rows, () => {
    const { center, width } = towns[random.below(towns.length)];
    const place = center.map((mean) => mean + width * normal(random));
    return [...place.map((value) => value.toFixed(3)), `b${place.map(Math.floor).join('/')}`];
  });
}

/**
 * A stand-in for Census 1990: small codes that depend on a hidden age group and a household type,
 * and a calibrated classifier's probabilities of the age groups. `age` is the hidden group.
 */
export function censusCsv(rows: number): Iterable<string> {
  const random = createRandom(0).fork('census');
  const codes = CENSUS_FEATURES.map(() => ({
    usual: 1 + 3 * random.next(),
    slope: 0.25 * normal(random),
    byType: Array.from({ length: HOUSEHOLD_TYPES }, () => 0.5 * normal(random)),
  }));
  return csvPieces([...CENSUS_FEATURES, ...CENSUS_PROBABILITIES, 'age'], rows, () => {
    const [age, type] = [pick(AGE_SHARES, random), random.below(HOUSEHOLD_TYPES)];
    const features = codes.map(({ usual, slope, byType }) => {
      const code = usual + slope * (age - 3) + byType[type] + normal(random);
      return Math.min(LARGEST_CODE, Math.max(0, Math.round(code)));
    });
    return [...features, ...classify(age, random), CENSUS_PROBABILITIES[age]];
  });
}

/** The posterior given noisy scores, in millionths that sum to exactly 1. */
function classify(age: number, random: Random): string[] {
  const odds = AGE_SHARES.map(
    (prior, group) =>
      prior * Math.exp(SEPARATION * (normal(random) + (group === age ? SEPARATION : 0))),
  );
  const total = sum(odds);
  const millionths = odds.map((odd) => Math.floor((MILLION * odd) / total));
  millionths[odds.indexOf(Math.max(...odds))] += MILLION - sum(millionths);
  return millionths.map((count) => (count / MILLION).toFixed(6));
}

function* csvPieces(
  header: readonly string[],
  rows: number,
  nextRow: () => readonly (string | number)[],
): Generator<string> {
  yield `${header.join()}\n`;
  for (let done = 0; done < rows; done += ROWS_A_PIECE) {
    const length = Math.min(ROWS_A_PIECE, rows - done);
    yield Array.from({ length }, () => `${nextRow().join()}\n`).join('');
  }
}

function pick(weights: readonly number[], random: Random): number {
  let rest = random.next() * sum(weights);
  let index = 0;
  while (index < weights.length - 1 && (rest -= weights[index]) >= 0) index++;
  return index;
}

/** Box and Muller's transform. */
function normal(random: Random): number {
  return Math.sqrt(2 * random.exponential()) * Math.cos(2 * Math.PI * random.next());
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function numbered(prefix: string, count: number): string[] {
  return Array.from({ length: count }, (_, at) => `${prefix}${at + 1}`);
}
