// What is learnt about all rows while their shards are written.

/** Of one column. Deviations are kept in place of their squares, which could overflow or vanish. */
export interface Moments {
  count: number;
  mean: number;
  deviation: number;
  least: number;
  most: number;
}

export function noMoments(): Moments {
  return { count: 0, mean: 0, deviation: 0, least: Infinity, most: -Infinity };
}

/** Adds every `stride`-th value from `start` on, of the rows whose type is not -1. After Chan, Golub and LeVeque. */
export function addMoments(
  all: Moments,
  values: Float64Array,
  { start, stride }: { start: number; stride: number },
  typeOf: Int32Array,
): void {
  const firstRow = typeOf.findIndex((type) => type >= 0);
  if (firstRow < 0) return;
  const first = values[start + firstRow * stride];
  let [count, offsets, least, most] = [0, 0, first, first];
  for (let row = firstRow, at = start + row * stride; row < typeOf.length; row++, at += stride) {
    if (typeOf[row] < 0) continue;
    const value = values[at];
    count++;
    offsets += value - first;
    if (value < least) least = value;
    if (value > most) most = value;
  }
  const [mean, reach] = [first + offsets / count, most - least || 1];
  const inverse = Math.min(Number.MAX_VALUE, 1 / reach);
  let squares = 0;
  for (let row = firstRow, at = start + row * stride; row < typeOf.length; row++, at += stride) {
    const gap = (values[at] - mean) * inverse;
    if (typeOf[row] >= 0) squares += gap * gap;
  }
  const share = count / (all.count + count);
  all.deviation = Math.hypot(
    Math.sqrt(1 - share) * all.deviation,
    Math.sqrt((share * squares) / count) / inverse,
    Math.sqrt(share * (1 - share)) * (mean - all.mean),
  );
  all.mean += share * (mean - all.mean);
  all.count += count;
  all.least = Math.min(all.least, least);
  all.most = Math.max(all.most, most);
}

/** A type is a combination of groups. */
export interface TypeCensus {
  readonly codes: readonly number[];
  weight: number;
  /** The weighted sum of each figure. */
  readonly sums: number[];
}

/** Numbers the types in order of appearance. */
export class Types {
  readonly all: TypeCensus[] = [];
  /** A tree with a level for each column of groups. The last level has the types. */
  private readonly nodes: number[][] = [[]];

  constructor(private readonly figures: number) {}

  typeAt(groups: readonly Int32Array[], row: number): number {
    if (groups.length === 0) return this.all.length > 0 ? 0 : this.add([]);
    const { nodes } = this;
    const last = groups.length - 1;
    let node = 0;
    for (let level = 0; level < last; level++)
      node = nodes[node][groups[level][row]] ??= nodes.push([]) - 1;
    return (nodes[node][groups[last][row]] ??= this.add(groups.map((codes) => codes[row])));
  }

  private add(codes: readonly number[]): number {
    return this.all.push({ codes, weight: 0, sums: new Array<number>(this.figures).fill(0) }) - 1;
  }
}
