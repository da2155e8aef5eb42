// Where rows go at given centers and prices.
import { squaredDistance } from '@core/metric';
import { borrowArena } from '@core/simd';
import { type Block, type Layout, uniformAt } from './rows';

export interface Offer {
  /** Row-major: center × axis. */
  readonly centers: Float64Array;
  /** What a unit of each total adds to a row's cost. Row-major: center × total. Default: nothing. */
  readonly prices?: Float64Array;
  /** Each row pays up to so much more at each center, by lot, so that prices can part rows that are alike. */
  readonly jitter?: number;
  readonly salt?: number;
  /** Rows that go to a given center whatever it costs, in rising order. */
  readonly pins?: { readonly rows: Float64Array; readonly labels: Int32Array };
}

export interface Choices {
  readonly labels: Int32Array;
  /** The next best center, and how much more it charges. Infinity for a row that is pinned. */
  readonly rivals: Int32Array;
  readonly margins: Float64Array;
  /** The least charge of any center, with no jitter. */
  readonly least: Float64Array;
}

type Row = Pick<Block, 'first' | 'coordinates' | 'typeOf' | 'graded'>;

const TILE = 8;
const BLOCK_VALUES = 16_384;

/** Fresh arrays for every shard would keep the garbage collector busy. */
let room = new ArrayBuffer(0);

/** They hold until the next call. */
export function choicesOf(block: Row, offer: Offer & Layout, usesSimd = true): Choices {
  const { length } = block.typeOf;
  const { jitter = 0, pins } = offer;
  const tariff = new Tariff(offer);
  if (room.byteLength < 24 * length) room = new ArrayBuffer(24 * length);
  const choices = {
    margins: new Float64Array(room, 0, length),
    least: new Float64Array(room, 8 * length, length),
    labels: new Int32Array(room, 16 * length, length),
    rivals: new Int32Array(room, 20 * length, length),
  };
  const { labels, margins, least } = choices;
  const charges = new Float64Array(tariff.count);
  const isChosen = usesSimd && chooseWithSimd(block, tariff, choices);
  for (let row = 0; row < length && (jitter > 0 || !isChosen); row++) {
    if (isChosen && margins[row] >= jitter) continue;
    tariff.charge(block, row, charges);
    least[row] = choose(charges, choices, row);
    if (margins[row] >= jitter) continue;
    tariff.addJitter(block.first + row, charges);
    choose(charges, choices, row);
  }
  for (let at = 0; pins && at < pins.rows.length; at++) {
    const row = pins.rows[at] - block.first;
    if (row >= 0 && row < length) [labels[row], margins[row]] = [pins.labels[at], Infinity];
  }
  return choices;
}

/** Returns the least charge. */
function choose(charges: Float64Array, { labels, rivals, margins }: Choices, row: number): number {
  let [best, next] = [Infinity, Infinity];
  labels[row] = rivals[row] = 0;
  for (let center = 0; center < charges.length; center++) {
    const charge = charges[center];
    if (charge < next) rivals[row] = charge < best ? labels[row] : center;
    if (charge < best) labels[row] = center;
    next = Math.min(next, Math.max(best, charge));
    best = Math.min(best, charge);
  }
  margins[row] = next - best;
  return best;
}

/** Prices in the form in which a row looks them up. */
export class Tariff {
  readonly count: number;
  /** Row-major: type × center, and center × figure. */
  readonly typePrices: Float64Array;
  readonly slopes: Float64Array;

  constructor(readonly offer: Offer & Layout) {
    const { centers, dimensions, types, width, gradedCount } = offer;
    const count = (this.count = centers.length / dimensions);
    const { prices = new Float64Array(count * width) } = offer;
    this.typePrices = Float64Array.from({ length: types.length * count }, (_, at) => {
      const row = (at % count) * width;
      return types[Math.floor(at / count)].reduce((sum, it) => sum + prices[row + it], prices[row]);
    });
    this.slopes = prices.filter((_, at) => at % width >= width - gradedCount);
  }

  charge({ coordinates, typeOf, graded }: Row, row: number, out: Float64Array): void {
    const { count, typePrices, slopes } = this;
    const { centers, dimensions, gradedCount } = this.offer;
    for (let center = 0; center < count; center++) {
      let charge =
        squaredDistance(coordinates, row * dimensions, centers, center * dimensions, dimensions) +
        typePrices[typeOf[row] * count + center];
      for (let at = 0; at < gradedCount; at++)
        charge += slopes[center * gradedCount + at] * graded[row * gradedCount + at];
      out[center] = charge;
    }
  }

  addJitter(number: number, charges: Float64Array): void {
    const { jitter = 0, salt = 0 } = this.offer;
    for (let center = 0; center < this.count; center++)
      charges[center] += jitter * uniformAt(salt, number, 1 + center);
  }
}

function chooseWithSimd(block: Row, tariff: Tariff, choices: Choices): boolean {
  const { dimensions, gradedCount, centers } = tariff.offer;
  const { length } = block.typeOf;
  const most = TILE * Math.ceil(Math.min(length, BLOCK_VALUES / dimensions) / TILE);
  const arena = borrowArena({
    rows: [Float64Array, most * dimensions],
    centers: [Float64Array, centers.length],
    typeOf: [Int32Array, most],
    typePrices: [Float64Array, tariff.typePrices.length],
    figures: [Float64Array, most * gradedCount],
    slopes: [Float64Array, tariff.slopes.length],
    tile: [Float64Array, TILE * (dimensions + tariff.count)],
    labels: [Int32Array, most],
    rivals: [Int32Array, most],
    least: [Float64Array, most],
    margins: [Float64Array, most],
  });
  if (!arena) return false;
  const { rows, typeOf, typePrices, figures, slopes, tile, labels, rivals, least, margins } =
    arena.arrays;
  arena.arrays.centers.set(centers);
  typePrices.set(tariff.typePrices);
  slopes.set(tariff.slopes);
  for (let start = 0; start < length; start += most) {
    const end = Math.min(length, start + most);
    rows.set(block.coordinates.subarray(start * dimensions, end * dimensions));
    typeOf.set(block.typeOf.subarray(start, end));
    figures.set(block.graded.subarray(start * gradedCount, end * gradedCount));
    arena.kernels.cheapestTwo(
      rows.byteOffset,
      TILE * Math.ceil((end - start) / TILE),
      8 * dimensions,
      arena.arrays.centers.byteOffset,
      tariff.count,
      ...[typeOf, typePrices, figures].map(({ byteOffset }) => byteOffset),
      8 * gradedCount,
      ...[slopes, tile, labels, rivals, least, margins].map(({ byteOffset }) => byteOffset),
    );
    choices.labels.set(labels.subarray(0, end - start), start);
    choices.rivals.set(rivals.subarray(0, end - start), start);
    choices.least.set(least.subarray(0, end - start), start);
    choices.margins.set(margins.subarray(0, end - start), start);
  }
  arena.release();
  return true;
}
