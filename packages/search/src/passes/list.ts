import type { RowPass } from '@core/runtime';
import { pricingPass } from '../shares/lp/pricing';
import { type BlockPass, overHeld } from './rows';
import { drawingPass } from './sample';
import { surveyPass } from './survey';
import { checkingPass, choosingPass, labellingPass } from './tally';

/** All that another thread or machine may be asked to run on a shard. */
export const BLOCK_PASSES: readonly BlockPass<never, unknown>[] = [
  drawingPass,
  surveyPass,
  choosingPass,
  labellingPass,
  checkingPass,
];

/** What an executor on other threads must know. */
export const BALANCE_PASSES: readonly RowPass<never, unknown>[] = [
  pricingPass,
  ...BLOCK_PASSES.map(overHeld),
];
