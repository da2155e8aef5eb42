/** Pairs of points, each with a bound on its separation probability. */
export interface PairList {
  readonly first: Int32Array;
  readonly second: Int32Array;
  readonly bounds: Float64Array;
}

export function emptyPairs(count: number): PairList {
  return {
    first: new Int32Array(count),
    second: new Int32Array(count),
    bounds: new Float64Array(count),
  };
}

/**
 * The lists as one, in which each pair stands once, with its smallest bound and its lower point
 * first. A point paired with itself is left out. Linear time, by bucketing on the lower point.
 */
export function distinctPairs(lists: readonly PairList[], pointCount: number): PairList {
  const { ends, partners, bounds } = bucketByLowerPoint(lists, pointCount);
  const first = new Int32Array(partners.length);
  const placeOf = new Int32Array(pointCount).fill(-1);
  let count = 0;
  for (let point = 0, at = 0; point < pointCount; point++) {
    for (const bucketStart = count; at < ends[point]; at++) {
      const partner = partners[at];
      if (partner === point) continue;
      const place = placeOf[partner];
      if (place >= bucketStart) {
        bounds[place] = Math.min(bounds[place], bounds[at]);
      } else {
        first[count] = point;
        partners[count] = partner;
        bounds[count] = bounds[at];
        placeOf[partner] = count++;
      }
    }
  }
  return firstPairs({ first, second: partners, bounds }, count);
}

export function firstPairs({ first, second, bounds }: PairList, count: number): PairList {
  return {
    first: first.subarray(0, count),
    second: second.subarray(0, count),
    bounds: bounds.subarray(0, count),
  };
}

function bucketByLowerPoint(
  lists: readonly PairList[],
  pointCount: number,
): { ends: Int32Array; partners: Int32Array; bounds: Float64Array } {
  const ends = new Int32Array(pointCount + 1);
  for (const { first, second } of lists) {
    for (let pair = 0; pair < first.length; pair++) ends[Math.min(first[pair], second[pair]) + 1]++;
  }
  for (let point = 0; point < pointCount; point++) ends[point + 1] += ends[point];
  const partners = new Int32Array(ends[pointCount]);
  const bounds = new Float64Array(partners.length);
  for (const list of lists) {
    for (let pair = 0; pair < list.first.length; pair++) {
      const at = ends[Math.min(list.first[pair], list.second[pair])]++;
      partners[at] = Math.max(list.first[pair], list.second[pair]);
      bounds[at] = list.bounds[pair];
    }
  }
  return { ends, partners, bounds };
}
