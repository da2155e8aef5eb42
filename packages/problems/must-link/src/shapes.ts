import { CENTER_SHAPES, COMMON_SHAPES } from '@core/centers';
import { isRecord, listShape, NAMES, type Shapes, SWITCH } from '@core/runtime';
import type { MustLinkOptions } from './types';

/** The `type` by which lists of constraints mark the pairs to keep apart. */
const APART = /^(cannot|apart|cl$)/i;

export const SHAPES: Shapes<MustLinkOptions> = {
  pairs: listShape(
    'an array of pairs of row indices to keep together, such as [{ a: 0, b: 1 }]',
    (pair) =>
      isRecord(pair) &&
      typeof pair.a === 'number' &&
      typeof pair.b === 'number' &&
      !(typeof pair.type === 'string' && APART.test(pair.type)),
  ),
  link: NAMES,
  centroid: SWITCH,
  guarantee: null,
  ...CENTER_SHAPES,
  ...COMMON_SHAPES,
};
