import type { Population } from '../../population/population';
import type { Sizes } from '../../population/sizes';
import type { Brancher } from './branching';
import { eitherSide, TOTAL_NOISE } from './relaxation';

/** The smallest cluster below the least size must close or grow. */
export function sizeBrancher({ width }: Population, { least }: Sizes): Brancher {
  return (relaxed) => {
    const { totals } = relaxed;
    const row = Array.from({ length: totals.length / width }, (_, center) => center * width)
      .sort((one, other) => totals[one] - totals[other])
      .find((at) => totals[at] > TOTAL_NOISE && totals[at] < least - TOTAL_NOISE);
    return row === undefined ? null : eitherSide(relaxed, row, 0, least);
  };
}
