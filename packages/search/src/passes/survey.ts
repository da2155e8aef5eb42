// One pass at given prices: the totals of all rows, and a sample of those that a change of prices would move.
// After Duffield, Lund and Thorup, "Priority sampling for estimation of arbitrary subset sums".
import { type Choices, choicesOf, type Offer } from './choices';
import { joinPicked, pick, type Picked } from './picked';
import { type Block, type BlockPass, layoutOf, type ShardedRows, uniformAt } from './rows';
import { addTally, emptyTally, type Tally, tallyOf } from './tally';

interface Asking extends Offer {
  /** About each cluster's weight and each type's. The rows of a small one are drawn at wider margins. */
  readonly sizes: Float64Array;
  readonly typeWeights: Float64Array;
  /** By type, for each unit of weight: the chance to be drawn at any margin. */
  readonly floors: Float64Array;
  /** The most other rows from one shard. */
  readonly quota: number;
  readonly lot: number;
}

/** A row is drawn if its key, a lot times its reluctance, is below the cut. */
const [NUMBER, LABEL, RELUCTANCE, KEY, CUT, SPAN] = [0, 1, 2, 3, 4, 5];

export const surveyPass: BlockPass<Asking, Tally & { doubtful: Picked }> = {
  name: 'survey',
  run(block, input) {
    const choices = choicesOf(block, input);
    const { labels, margins, least: keys } = choices;
    const { rows, cut } = drawDoubtful(block, choices, input);
    const notesOf = (row: number): number[] => [
      block.first + row,
      labels[row],
      margins[row],
      keys[row],
      cut,
    ];
    return { ...tallyOf(block, labels, input), doubtful: pick(block, rows, input, notesOf, SPAN) };
  },
};

/** It turns each margin into a reluctance, and each least charge into a key. */
function drawDoubtful(
  { first, typeOf, weights }: Block,
  { labels, rivals, margins, least: keys }: Choices,
  { sizes, typeWeights, floors, quota, lot }: Asking,
): { rows: number[]; cut: number } {
  const evenly: number[] = [];
  let rows: number[] = [];
  let cut = Infinity;
  for (let row = 0; row < labels.length; row++) {
    const type = typeOf[row];
    const size = Math.min(sizes[labels[row]], sizes[rivals[row]]);
    const reluctance = (margins[row] *= (size * typeWeights[type]) / weights[row]);
    const own = uniformAt(lot, first + row);
    if (own < floors[type] * weights[row] && reluctance < Infinity) {
      keys[row] = 0;
      evenly.push(row);
    } else if ((keys[row] = reluctance * own) < cut && rows.push(row) > 3 * quota) {
      ({ rows, cut } = lowest(rows, keys, quota, cut));
    }
  }
  const kept = lowest(rows, keys, quota, cut);
  return { rows: [...evenly, ...kept.rows], cut: kept.cut };
}

function lowest(
  rows: readonly number[],
  keys: Float64Array,
  count: number,
  former: number,
): { rows: number[]; cut: number } {
  const sorted = new Float64Array(rows.length);
  for (let at = 0; at < rows.length; at++) sorted[at] = keys[rows[at]];
  const cut = sorted.sort()[count] ?? former;
  return { rows: rows.filter((row) => keys[row] < cut), cut };
}

export interface Doubtful extends Omit<Picked, 'notes' | 'span'> {
  readonly numbers: Float64Array;
  readonly labels: Int32Array;
  /** The weight that each stands for, its own included. */
  readonly masses: Float64Array;
}

export interface Survey extends Tally {
  readonly doubtful: Doubtful;
}

/** So many times its even share of the sample may come from one shard. */
const UNEVEN = 3;
/** The share that is drawn at any margin. Without it, many ties would hide what larger changes of price do. */
const EVENLY = 0.25;

export async function survey(
  rows: ShardedRows,
  offer: Offer,
  { sizes, count, lot }: { sizes: Float64Array; count: number; lot: number },
): Promise<Survey> {
  const { dimensions, population, typeWeights, shardCount } = rows;
  const quota = Math.min(count, Math.ceil((UNEVEN * count) / shardCount) + 8);
  const floors = typeWeights.map(
    (weight) =>
      0.5 * EVENLY * count * (1 / population.totalWeight + 1 / typeWeights.length / (weight || 1)),
  );
  const asking = {
    ...offer,
    sizes: sizes.map((it) => Math.max(1, it)),
    typeWeights,
    floors,
    quota,
    lot,
  };
  const tally = emptyTally(sizes.length, dimensions, population.width);
  const all: Picked[] = [];
  for await (const own of rows.each(surveyPass, asking, 'setting prices')) {
    addTally(tally, own);
    all.push(own.doubtful);
  }
  const drawn = joinPicked(all);
  const noted = (row: number, what: number): number => drawn.notes[row * SPAN + what];
  const cut = drawn.weights.map((_, row) => noted(row, KEY)).sort()[count] ?? Infinity;
  const kept = [...drawn.weights.keys()].filter((row) => noted(row, KEY) < cut);
  const chanceOf = (row: number): number => {
    const byMargin = Math.min(cut, noted(row, CUT)) / noted(row, RELUCTANCE);
    return byMargin < 1
      ? Math.min(1, Math.max(byMargin, floors[drawn.typeOf[row]] * drawn.weights[row]))
      : 1;
  };
  const doubtful = {
    ...pick(drawn, kept, layoutOf(rows), () => [], 0),
    numbers: Float64Array.from(kept, (row) => noted(row, NUMBER)),
    labels: Int32Array.from(kept, (row) => noted(row, LABEL)),
    masses: Float64Array.from(kept, (row) => drawn.weights[row] / chanceOf(row)),
  };
  return { ...tally, doubtful };
}
