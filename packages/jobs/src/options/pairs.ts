// The rules that bound how often rows are separated.
import { SIMILARITIES } from '@problems/spc';
import { choice, column, integer, number } from './kinds';

export const PAIR_RULES = {
  similarity: choice(
    'rule',
    'bound near rows by their distance: over the diameter, over that of the last neighbour, or over a sixteenth of the k-center radius',
    SIMILARITIES,
  ),
  neighbors: {
    ...integer(
      'count',
      'how many neighbours (default: 100 for neighbors; rows / k, at most 125, for local)',
      { min: 1 },
    ),
    // A single row has 0 neighbours, which nobody may ask for.
    fromStored: (count: unknown) => count || undefined,
  },
  together: column('keep rows with the same value together, up to --tolerance'),
  tolerance: number('share', "the expected share of a group's pairs that may be separated", {
    min: 0,
    max: 1,
  }),
};
