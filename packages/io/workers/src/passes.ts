import { CENTER_PASSES } from '@core/centers';
import { METRIC_PASSES } from '@core/metric';
import type { RowPass } from '@core/runtime';
import { BALANCE_PASSES } from '@problems/probabilistic-fair';

/** The passes that a worker can run. Any other stays on the calling thread. */
export const PASSES: readonly RowPass<never, unknown>[] = [
  ...METRIC_PASSES,
  ...CENTER_PASSES,
  ...BALANCE_PASSES,
];
