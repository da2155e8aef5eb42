import { boxPass } from '@core/proofs';
import type { RowPass } from '@core/runtime';
import { lloydPass } from './means/lloyd-pass';
import { startPass } from './means/starts';
import { ruledTakePass, takePass } from './proving/takes';

/** What an executor on other threads must know. */
export const CENTER_PASSES: readonly RowPass<never, unknown>[] = [
  lloydPass,
  startPass,
  takePass,
  ruledTakePass,
  boxPass,
];
