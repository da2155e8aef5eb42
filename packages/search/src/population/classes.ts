import { combine, type Population } from './population';

/** Points divided into `count` parts. */
export interface Partition {
  readonly partOf: Int32Array;
  readonly count: number;
}

/** The common refinement of as many of the partitions, in order, as give at most `most` parts. */
export function refined(partitions: readonly Partition[], most: number): Partition {
  let result: Partition = { partOf: new Int32Array(partitions[0].partOf.length), count: 1 };
  for (const { partOf, count } of partitions) {
    if (count === 1) continue;
    const { codes, pairs } = combine(result.partOf, (point) => partOf[point], count);
    if (pairs.length <= most) result = { partOf: codes, count: pairs.length };
  }
  return result;
}

/**
 * Ways to divide the points into those that act alike on the totals: by type, then by the uncertain
 * group that they add most to, then by whether each value is above its mean.
 */
export function likenesses(population: Population): Partition[] {
  const { typeOf, types, graded, gradedCount, measures } = population;
  const gradedMeasures = measures.slice(measures.length - gradedCount);
  const lift = (point: number, at: number): number =>
    graded[point * gradedCount + at] - gradedMeasures[at].population;
  const uncertain = gradedMeasures.filter(({ kind }) => kind === 'probability').length;
  const likeliest = (point: number): number => {
    let best = 0;
    for (let at = 1; at < uncertain; at++) if (lift(point, at) > lift(point, best)) best = at;
    return best;
  };
  const partitions = [{ partOf: typeOf, count: types.length }];
  if (uncertain > 0) {
    partitions.push({ partOf: typeOf.map((_, point) => likeliest(point)), count: uncertain });
  }
  for (let at = uncertain; at < gradedCount; at++) {
    partitions.push({ partOf: typeOf.map((_, point) => +(lift(point, at) > 0)), count: 2 });
  }
  return partitions;
}
