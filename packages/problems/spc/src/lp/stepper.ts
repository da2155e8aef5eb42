import type { Marginals } from '@rounding/kt';
import type { WorkingSet } from './working-set';

/** The iterations between two restarts. They update `rows` and the working set's duals in place. */
export interface Epoch {
  readonly rows: Marginals;
  readonly working: WorkingSet;
  readonly costs: Float64Array;
  /** One for each member of the working set. */
  readonly caps: Float64Array;
  /** Larger values favour meeting the caps, and smaller ones lowering the cost. */
  readonly weight: number;
  readonly length: number;
  /** Whether single precision will do. */
  readonly isRough?: boolean;
}

/** The next iterate is `stepped` × the plain step + `current` × itself + `anchor` × the start. */
export interface Mix {
  readonly stepped: number;
  readonly current: number;
  readonly anchor: number;
}

/** The steps of one epoch. */
export interface Stepper {
  step(mix: Mix): void;
  /** Brings the epoch's rows and duals up to date. */
  finish(): void;
}
