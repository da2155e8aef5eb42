import { CENTER_SHAPES, COMMON_SHAPES } from '@core/centers';
import { MODE_SHAPES, type Shapes } from '@core/runtime';
import { type BalanceOptions, RULE_SHAPES } from '@search/engine';

export const SHAPES: Shapes<BalanceOptions> = {
  ...RULE_SHAPES,
  algorithm: null,
  epsilon: null,
  ...CENTER_SHAPES,
  ...MODE_SHAPES,
  ...COMMON_SHAPES,
};
