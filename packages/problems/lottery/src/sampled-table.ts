import type { Random } from '@core/runtime';

/** A table of costs for many searches, each of which needs only a rough view of most clients. */
export interface SampledTable {
  /** About how many entries a search reads for each site. */
  readonly width: number;
  /** The rows are valid until the next call. */
  costsAt(
    prices: Float64Array,
    random: Random,
  ): { rows: readonly Float64Array[]; weights: Float64Array };
}

/** About so many of the clients with an ordinary price stay, if there are over twice as many. */
const SAMPLED = 300;
/** Taking the sample costs as much as a search of this share of the table. */
const COPYING = 0.2;

/**
 * Among the first `size` columns of `table[site]`, one with a low price stays by chance, and then
 * stands for those that go. So every set's cost is right on average.
 */
export function sampledTable(table: readonly Float64Array[], size: number): SampledTable {
  const { length } = table[0];
  if (size <= 2 * SAMPLED)
    return { width: length, costsAt: (weights) => ({ rows: table, weights }) };
  let room = new Float64Array();
  return {
    width: length - size + 2 * SAMPLED + COPYING * length,
    costsAt(prices, random) {
      const least = (prices.slice(0, size).sort()[size >> 1] * size) / SAMPLED;
      const stay: number[] = [];
      for (let column = 0; column < length; column++)
        if (column >= size || prices[column] > least * random.next()) stay.push(column);
      if (room.length < table.length * stay.length)
        room = new Float64Array(table.length * Math.min(length, 2 * stay.length));
      const rows = table.map((all, site) => {
        const some = room.subarray(site * stay.length, (site + 1) * stay.length);
        for (let at = 0; at < stay.length; at++) some[at] = all[stay[at]];
        return some;
      });
      const weights = Float64Array.from(stay, (column) =>
        Math.max(prices[column], column < size ? least : 0),
      );
      return { rows, weights };
    },
  };
}
