import type { Marginals } from '@rounding/kt';

/** `infeasible` is proven. `undecided` is a search that gave up, or was stopped. */
export type Failure = 'infeasible' | 'undecided';

/** Rows whose total variations are within the caps, up to a solver's tolerance. It starts warm. */
export type FitCaps = (caps: Float64Array) => Promise<Marginals | Failure>;

/**
 * The paper's LP under its rule (12): no point may go farther than the radius. `distances` is point ×
 * center, and each point has a center within the radius.
 */
export type Feasibility = (distances: Float64Array, centerCount: number, radius: number) => FitCaps;

export const RADIUS_PROGRESS = { phase: 'searching for the radius' };
