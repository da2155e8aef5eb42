import { CENTER_SHAPES, COMMON_SHAPES } from '@core/centers';
import { type Shapes, SWITCH } from '@core/runtime';
import { LINKS_SHAPE, RULE_SHAPES } from '@search/engine';
import type { MustLinkOptions } from './types';

export const SHAPES: Shapes<MustLinkOptions> = {
  pairs: LINKS_SHAPE,
  ...RULE_SHAPES,
  centroid: SWITCH,
  guarantee: null,
  ...CENTER_SHAPES,
  ...COMMON_SHAPES,
};
