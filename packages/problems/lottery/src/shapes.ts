import { CENTER_SHAPES, COMMON_SHAPES, PER_CLIENT } from '@core/centers';
import type { Shapes } from '@core/runtime';
import type { CommonOptions, DeterminizeOptions, LotteryOptions } from './types';

const SHARED: Shapes<CommonOptions> = {
  k: null,
  sites: CENTER_SHAPES.sites,
  target: PER_CLIENT,
  guarantee: null,
  solver: null,
  ...COMMON_SHAPES,
};

export const LOTTERY_SHAPES: Shapes<LotteryOptions> = {
  periods: null,
  open: CENTER_SHAPES.open,
  demand: null,
  radius: PER_CLIENT,
  chance: PER_CLIENT,
  weight: CENTER_SHAPES.weight,
  algorithm: null,
  epsilon: null,
  gap: null,
  ...SHARED,
};

export const DETERMINIZE_SHAPES: Shapes<DeterminizeOptions> = {
  alpha: null,
  epsilon: null,
  algorithm: null,
  ...SHARED,
};

/** `lotteryProblem` refuses the siting rules that would not be kept. Sets of k sites keep any alpha. */
export const TOLERATED = { ...CENTER_SHAPES, alpha: null };
