// What sets each cluster apart from the other rows.
import type { Attribute, Grouping } from '@io/data/portable';

/** A column, with an entry for each of some rows. */
export type Described = (Attribute | Grouping) & {
  /** The rows that it has entries for, if not all. */
  readonly points?: Int32Array;
  /** The clusters were made from it, so no difference in it is chance. */
  readonly isFeature: boolean;
};

export interface Trait {
  readonly column: string;
  /** Null for the mean of a number. */
  readonly category: string | null;
  /** The mean or share in the cluster and among all rows, and the deviation among all. */
  readonly own: number;
  readonly whole: number;
  readonly deviation: number;
  /** From 0 to 2: the gap to the other rows, in deviations of an even mix of the two. */
  readonly strength: number;
}

interface Candidate extends Trait {
  /** The square of the gap in standard errors. */
  readonly surprise: number;
}

const LEAST_STRENGTH = 0.3;
/** About one run in so many names a trait that is only chance. */
const RUNS_PER_FLUKE = 20;
/** "Mostly retired" says more than "few students", unless that is so much stronger. */
const LACK_DISCOUNT = 0.7;

/** For each of the `clusters`, at most one trait a column, the strongest first. */
export function traitsOf(
  columns: readonly Described[],
  labels: Int32Array,
  clusters: readonly number[],
  weights: Float64Array | undefined,
): Trait[][] {
  const axes = columns.reduce((sum, own) => sum + ('names' in own ? own.names.length : 1), 0);
  const enough = 2 * Math.log(RUNS_PER_FLUKE * axes * clusters.length);
  // The rows of any other cluster share one last slot.
  const slots = new Int32Array(labels.reduce((most, it) => Math.max(most, it), 0) + 1).fill(
    clusters.length,
  );
  clusters.forEach((label, at) => (slots[label] = at));
  const appeal = ({ category, own, whole, strength }: Trait): number =>
    strength * (category !== null && own < whole ? LACK_DISCOUNT : 1);
  const best = columns.map((column) =>
    candidatesOf(
      column,
      (row) => slots[labels[row]] ?? clusters.length,
      clusters.length,
      weights,
    ).map((all) =>
      all
        .filter(
          (it) => it.strength >= LEAST_STRENGTH && (column.isFeature || it.surprise >= enough),
        )
        .sort((a, b) => appeal(b) - appeal(a))
        .at(0),
    ),
  );
  return clusters.map((_, at) =>
    best.flatMap((own) => own[at] ?? []).sort((a, b) => b.strength - a.strength),
  );
}

/** For each slot but the last. Rows with no entry do not count. */
function candidatesOf(
  column: Described,
  slotOf: (row: number) => number,
  count: number,
  weights: Float64Array | undefined,
): Candidate[][] {
  const isNumber = 'values' in column;
  const entries = isNumber ? column.values : column.codes;
  const names = isNumber ? [null] : column.names;
  // By slot and then for all: the weight, its squares, and a number's two moments or each category's weight.
  const width = 2 + (isNumber ? 2 : names.length);
  const sums = new Float64Array((count + 2) * width);
  const origin = isNumber ? (entries.find(Number.isFinite) ?? 0) : 0;
  for (let at = 0; at < entries.length; at++) {
    const entry = entries[at] - origin;
    if (isNumber ? !Number.isFinite(entry) : entry < 0) continue;
    const row = column.points?.[at] ?? at;
    const weight = weights?.[row] ?? 1;
    const start = slotOf(row) * width;
    sums[start] += weight;
    sums[start + 1] += weight * weight;
    sums[start + 2 + (isNumber ? 0 : entry)] += isNumber ? weight * entry : weight;
    if (isNumber) sums[start + 3] += weight * entry * entry;
  }
  const all = new Float64Array(width);
  sums.forEach((sum, at) => (all[at % width] += sum));

  const momentsOf = (own: Float64Array, axis: number): [mean: number, variance: number] => {
    const mean = own[2 + axis] / own[0];
    return [mean, Math.max(0, (isNumber ? own[3] / own[0] : mean) - mean * mean)];
  };
  return Array.from({ length: count }, (_, slot) => {
    const inside = sums.subarray(slot * width, (slot + 1) * width);
    const outside = all.map((sum, at) => sum - inside[at]);
    const rows = inside[0] ** 2 / inside[1] / (outside[0] / all[0]);
    return names.map((category, axis) => {
      const [[own, within], [rest, beyond], [whole, variance]] = [inside, outside, all].map((it) =>
        momentsOf(it, axis),
      );
      const gap = Math.abs(own - rest);
      return {
        column: column.column,
        category,
        own: own + origin,
        whole: whole + origin,
        deviation: Math.sqrt(variance),
        strength: gap / Math.sqrt((within + beyond) / 2 + gap ** 2 / 4),
        surprise:
          rows *
          (isNumber ? (own - whole) ** 2 / Math.max(variance, within) : 2 * divergence(own, whole)),
      };
    });
  });
}

/** Unlike a squared gap, it does not overrate a few rows of a rare category. */
function divergence(share: number, expected: number): number {
  const term = (own: number, other: number): number => (own > 0 ? own * Math.log(own / other) : 0);
  return term(share, expected) + term(1 - share, 1 - expected);
}
