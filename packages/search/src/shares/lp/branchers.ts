import type { Population } from '../../population/population';
import type { Sizes } from '../../population/sizes';
import { wholeSizeTest } from '../../population/whole-sizes';
import type { Brancher } from './branching';
import { eitherSide, TOTAL_NOISE } from './relaxation';

/** A count needs no branching once its bounds leave room for this many whole numbers. */
const ROOMY = 3;

/** A cluster below the least size must close or grow. */
export function sizeBrancher({ width }: Population, { least }: Sizes): Brancher {
  return smallestFirst(width, (size) => (size < least - TOTAL_NOISE ? [0, least] : null));
}

/**
 * Some sizes leave no whole number of a certain group within its bounds: a group of 0.8% needs one
 * member in 100 to 156 points, two in 200 to 312, and so on. A cluster must shrink or grow out of
 * such a gap, which no exchange of a few points would find.
 */
export function wholeSizeBrancher(population: Population): Brancher {
  const { width, totalWeight } = population;
  const isPossible = wholeSizeTest(population);
  return smallestFirst(width, (size) => {
    let below = Math.floor(size + TOTAL_NOISE);
    let above = Math.ceil(size - TOTAL_NOISE);
    while (below > 0 && !isPossible(below)) below--;
    while (above < totalWeight && !isPossible(above)) above++;
    return above - below > 1 ? [below, above] : null;
  });
}

/** Branches on the smallest cluster whose size lies in a gap, to either side of that gap. */
function smallestFirst(
  width: number,
  gapAround: (size: number) => [below: number, above: number] | null,
): Brancher {
  return (relaxed) => {
    const { totals } = relaxed;
    const rows = Array.from({ length: totals.length / width }, (_, center) => center * width);
    for (const row of rows.sort((one, other) => totals[one] - totals[other])) {
      const gap = totals[row] > TOTAL_NOISE ? gapAround(totals[row]) : null;
      if (gap) return eitherSide(relaxed, row, ...gap);
    }
    return null;
  };
}

/**
 * A cluster holds a whole number of each certain group. This settles the counts whose bounds leave
 * little room. With weights, all that is known is that a cluster holds none of a group or at least its lightest.
 */
export function countBrancher(population: Population): Brancher {
  const { width, measures, gradedCount, isUnweighted } = population;
  const lightest = lightestMembers(population);
  return (relaxed) => {
    const { totals } = relaxed;
    let chosen = -1;
    let leastRoom = ROOMY;
    for (let row = 0; row < totals.length; row += width) {
      for (let place = 1; place < width - gradedCount; place++) {
        // A group that weighs nothing has no count to settle.
        if (lightest[place] === Infinity) continue;
        const { lower, upper } = measures[place - 1];
        const count = totals[row + place] / lightest[place];
        // A branch that moves a total by less than the solver can see would come back unchanged.
        if (Math.abs(count - Math.round(count)) * lightest[place] <= TOTAL_NOISE) continue;
        if (count > 1 && !isUnweighted) continue;
        const room = ((upper - lower) * totals[row]) / lightest[place];
        if (room < leastRoom) [chosen, leastRoom] = [row + place, room];
      }
    }
    if (chosen < 0) return null;
    const unit = lightest[chosen % width];
    const below = unit * Math.floor(totals[chosen] / unit);
    return eitherSide(relaxed, chosen, below, below + unit);
  };
}

/** By place in a row of totals. Points of weight 0 do not count. */
function lightestMembers({ width, weights, typeOf, types }: Population): Float64Array {
  const lightest = new Float64Array(width).fill(Infinity);
  weights.forEach((weight, point) => {
    if (weight === 0) return;
    for (const place of types[typeOf[point]]) lightest[place] = Math.min(lightest[place], weight);
  });
  return lightest;
}
