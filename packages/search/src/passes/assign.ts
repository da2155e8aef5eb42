// Shares and sizes on very many rows: centers from a sample, and then every row in a few passes.
import { squaredDistance } from '@core/metric';
import { range } from '../rules/lists';
import type { Offer } from './choices';
import type { Terms } from './ledger';
import { heldRows, type ShardedRows } from './rows';
import { drawSample } from './sample';
import { scarceGroups } from './scarce';
import { scout, settle, withPins } from './settle';
import { type Demands, type Passing, type Plain, startOn } from './start';
import { costIn, labellingPass, recentered, tallied, type Tally } from './tally';

/** The rows have their labels, and the centers are their clusters' means. */
export interface Assigned {
  readonly centers: Float64Array;
  /** Row-major: center × total. */
  readonly prices: Float64Array;
  readonly keepsRules: boolean;
}

/** Of what a typical row pays. It costs about the square of that. */
const JITTER = 1e-3;
/** Of the squared distance between centers, for rows that lie on them and pay nothing. */
const LEAST_UNIT = 1e-9;

export function sampleRowsFor(k: number): number {
  return Math.max(50_000, Math.min(150_000, 2000 * k));
}

export async function assignInPasses(
  rows: ShardedRows,
  demands: Demands,
  plain: Plain,
  passing: Passing,
): Promise<Assigned> {
  const { run, solver, sampleRows = sampleRowsFor(demands.k) } = passing;
  const { population, dimensions } = rows;
  const { isPinned, whole } = scarceGroups(population, demands.k);
  const random = run.random.fork('passes');
  const sample = await drawSample(rows, plain, { size: sampleRows, whole }, random);
  const start = await startOn(sample, demands, plain, isPinned.includes(true) ? passing : null);
  const { length } = start.sizes;
  const gaps = range(length).map((center) =>
    squaredDistance(start.centers, 0, start.centers, center * dimensions, dimensions),
  );
  const unit =
    Math.max(costIn(plain) / population.totalWeight, LEAST_UNIT * Math.max(...gaps)) || 1;
  const ranges = demands.ranges ?? range(length).map(() => demands);
  const terms: Terms = {
    population,
    lower: Float64Array.from(ranges, ({ least }) => Math.max(least, demands.useAll ? 1 : 0)),
    upper: Float64Array.from(ranges, ({ most }) =>
      most < population.totalWeight ? most : Infinity,
    ),
    isPinned,
    unit,
  };
  const offer = { centers: start.centers, jitter: JITTER * unit, salt: random.below(2 ** 31) };
  const pinned = range(sample.numbers.length).filter((row) => whole[sample.population.typeOf[row]]);
  const pinsBy = (numberOf: (row: number) => number): Offer['pins'] =>
    withPins(
      offer,
      pinned.map((row) => ({ row: numberOf(row), label: start.labels?.[row] ?? 0 })),
    ).pins;
  const scouted = await scout(
    heldRows(sample.population, sample.coordinates, run),
    { offer: { ...offer, pins: pinsBy((row) => row) }, sizes: start.sizes },
    { terms: { ...terms, population: sample.population }, solver, run },
  );
  const pins = pinsBy((row) => sample.numbers[row]);
  const settled = await settle(
    rows,
    { ...scouted, offer: { ...scouted.offer, pins } },
    { terms, solver, run },
  );
  return { ...(await labelled(rows, settled.offer, dimensions)), keepsRules: settled.keepsRules };
}

/** Gives the rows their labels, and leaves out the centers that serve nobody. */
export async function labelled(
  rows: ShardedRows,
  offer: Offer,
  dimensions: number,
): Promise<Omit<Assigned, 'keepsRules'>> {
  const { width } = rows.population;
  const { centers, prices = new Float64Array((centers.length / dimensions) * width) } = offer;
  const labelBy = (places: Int32Array): Promise<Tally> =>
    tallied(rows, labellingPass, { ...offer, places }, 'labelling');
  const tally = await labelBy(Int32Array.from(range(centers.length / dimensions)));
  let count = 0;
  const places = Int32Array.from(tally.rows, (own) => (own > 0 ? count++ : 0));
  if (count < places.length) await labelBy(places);
  const used = (values: Float64Array, span: number): Float64Array =>
    values.filter((_, at) => tally.rows[Math.floor(at / span)] > 0);
  const means = offer.prices || offer.pins ? recentered(centers, tally).centers : centers;
  return { centers: used(means, dimensions), prices: used(prices, width) };
}
