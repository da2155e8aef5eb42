import { CENTER_SHAPES, COMMON_SHAPES } from '@core/centers';
import {
  isRecord,
  listShape,
  MODE_SHAPES,
  NAMES,
  orNull,
  type Shapes,
  SWITCH,
} from '@core/runtime';
import type { PairwiseOptions } from './types';

export const SHAPES: Shapes<PairwiseOptions> = {
  pairs: orNull(
    listShape(
      'an array of pairs of row indices, such as [{ a: 0, b: 1, probability: 0.2 }]',
      (pair) =>
        isRecord(pair) &&
        [pair.a, pair.b, pair.probability].every((field) => typeof field === 'number'),
    ),
  ),
  similarity: null,
  neighbors: null,
  together: NAMES,
  tolerance: null,
  centroid: SWITCH,
  rounding: null,
  solver: null,
  ...CENTER_SHAPES,
  ...MODE_SHAPES,
  ...COMMON_SHAPES,
};
