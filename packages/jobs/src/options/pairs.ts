// The rules that bound how often rows are separated.
import { SIMILARITIES } from '@problems/spc';
import { choice, column, integer, number } from './kinds';

export const PAIR_RULES = {
  similarity: choice(
    'rule',
    'keep similar rows together: each row with its nearest rows (local, or the stricter neighbors), or all very close pairs (radius)',
    SIMILARITIES,
  ),
  neighbors: {
    ...integer(
      'count',
      'how many of its nearest rows count as similar to a row (default: rows / k up to 125 for local, 100 for neighbors)',
      { min: 1 },
    ),
    // A single row has 0 neighbours, which nobody may ask for.
    fromStored: (count: unknown) => count || undefined,
  },
  together: column(
    'keep rows with the same value in this column mostly together, as far as the tolerance demands',
  ),
  tolerance: number(
    'share',
    'how many of the pairs within a group may be separated on average, where 0.1 is one pair in ten',
    {
      min: 0,
      max: 1,
    },
  ),
};
