// What the clusters hold and cost, added up shard by shard.
import { squaredDistance } from '@core/metric';
import { choicesOf, type Offer } from './choices';
import { addInto, type Block, type BlockPass, type Layout, type ShardedRows } from './rows';

/** Weights are relative, as in a `Population`. */
export interface Tally {
  /** Row-major: center × total. */
  readonly totals: Float64Array;
  readonly rows: Float64Array;
  /** Row-major: center × axis. The weighted sum of the rows' offsets from their center. */
  readonly offsets: Float64Array;
  /** By center. */
  readonly costs: Float64Array;
}

export function tallyOf(block: Block, labels: Int32Array, input: Offer & Layout): Tally {
  const { centers, dimensions, types, width, gradedCount } = input;
  const tally = emptyTally(centers.length / dimensions, dimensions, width);
  const { totals, rows } = tally;
  const count = rows.length;
  const byType = new Float64Array(types.length * count);
  addRows(block, labels, centers, tally, byType);
  for (let at = 0; at < gradedCount; at++) {
    for (let row = 0; row < labels.length; row++) {
      const figure = block.weights[row] * block.graded[row * gradedCount + at];
      totals[(labels[row] + 1) * width - gradedCount + at] += figure;
    }
  }
  for (let at = 0; at < byType.length; at++) {
    const first = (at % count) * width;
    totals[first] += byType[at];
    for (const place of types[Math.floor(at / count)]) totals[first + place] += byType[at];
  }
  return tally;
}

function addRows(
  { coordinates, typeOf, weights }: Block,
  labels: Int32Array,
  centers: Float64Array,
  { rows, offsets, costs }: Tally,
  byType: Float64Array,
): void {
  const count = rows.length;
  const dimensions = (centers.length / count) | 0;
  for (let row = 0, from = 0; row < labels.length; row++) {
    const label = labels[row];
    const weight = weights[row];
    let squared = 0;
    for (let at = label * dimensions, end = at + dimensions; at < end; at++) {
      const offset = coordinates[from++] - centers[at];
      offsets[at] += weight * offset;
      squared += offset * offset;
    }
    costs[label] += weight * squared;
    rows[label]++;
    byType[typeOf[row] * count + label] += weight;
  }
}

export function emptyTally(count: number, dimensions: number, width: number): Tally {
  return {
    totals: new Float64Array(count * width),
    rows: new Float64Array(count),
    offsets: new Float64Array(count * dimensions),
    costs: new Float64Array(count),
  };
}

export function addTally(sum: Tally, tally: Tally): void {
  for (const name of ['totals', 'rows', 'offsets', 'costs'] as const)
    addInto(sum[name], tally[name]);
}

export function costIn({ costs }: Pick<Tally, 'costs'>): number {
  return costs.reduce((sum, cost) => sum + cost, 0);
}

/** Each cluster's mean, and what the move there saves. A center with no weight stays. */
export function recentered(
  centers: Float64Array,
  { totals, offsets, rows }: Omit<Tally, 'costs'>,
): { centers: Float64Array; gain: number } {
  const [dimensions, width] = [centers.length / rows.length, totals.length / rows.length];
  let gain = 0;
  const moved = centers.map((value, at) => {
    const mass = totals[Math.floor(at / dimensions) * width];
    if (!(mass > 0)) return value;
    gain += offsets[at] ** 2 / mass;
    return value + offsets[at] / mass;
  });
  return { centers: moved, gain };
}

interface Counted extends Tally {
  /** The weighted sum of the rows' least charges. */
  readonly least: number;
  /** The rows that some center charges less than their own does. */
  readonly strays: number;
}

/** With `places`, the labels are renumbered by it as they are written. */
type Choosing = Offer & { readonly places?: Int32Array };

function choosing(block: Block, input: Choosing & Layout): Counted {
  const { labels, least } = choicesOf(block, input);
  const { places } = input;
  const { weights, labels: written } = block;
  let sum = 0;
  for (let row = 0; row < labels.length; row++) sum += weights[row] * least[row];
  if (places && written)
    for (let row = 0; row < labels.length; row++) written[row] = places[labels[row]];
  return { ...tallyOf(block, labels, input), least: sum, strays: 0 };
}

/** Of the clusters that the rows choose. */
export const choosingPass: BlockPass<Offer, Counted> = { name: 'choosing', run: choosing };

export const labellingPass: BlockPass<Required<Pick<Choosing, 'places'>> & Offer, Counted> = {
  name: 'labelling',
  labels: 'writes',
  run: choosing,
};

/** How much farther than the nearest a center may be by rounding alone. */
const TIE = 1e-9;

/** Of the labels as they stand. It owes nothing to whatever chose them. */
export const checkingPass: BlockPass<Offer & { readonly findsStrays: boolean }, Counted> = {
  name: 'checking',
  labels: 'reads',
  run(block, input) {
    const { coordinates, labels = new Int32Array(0) } = block;
    const { centers, dimensions } = input;
    const nearest = input.findsStrays ? choicesOf(block, input) : null;
    let strays = 0;
    for (let row = 0; nearest && row < labels.length; row++) {
      if (labels[row] === nearest.labels[row]) continue;
      const [at, own] = [row * dimensions, labels[row] * dimensions];
      if (
        squaredDistance(coordinates, at, centers, own, dimensions) >
        nearest.least[row] * (1 + TIE)
      )
        strays++;
    }
    return { ...tallyOf(block, labels, input), least: 0, strays };
  },
};

export async function tallied<Input extends Offer>(
  rows: ShardedRows,
  pass: BlockPass<Input, Counted>,
  input: Input,
  phase: string,
): Promise<Counted> {
  const { dimensions, population } = rows;
  const sum = emptyTally(input.centers.length / dimensions, dimensions, population.width);
  let [least, strays] = [0, 0];
  for await (const own of rows.each(pass, input, phase)) {
    addTally(sum, own);
    least += own.least;
    strays += own.strays;
  }
  return { ...sum, least, strays };
}
