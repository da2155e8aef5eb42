import { requireChoice, requireNumber } from './options';

export const GUARANTEES = ['strict', 'paper'] as const;
/** `strict` keeps every stated bound; `paper` is the published algorithm, with its slack. */
export type Guarantee = (typeof GUARANTEES)[number];

export const STRATEGIES = ['auto', 'direct', 'structured'] as const;
/** `direct` hands the textbook LP to a solver; `structured` exploits its shape and proves a gap. */
export type Strategy = (typeof STRATEGIES)[number];

/** The options of every problem that solves an LP. */
export interface Modes {
  /** Default `strict`. */
  readonly guarantee: Guarantee;
  /** Default `auto`, which is `direct` only for a small LP. */
  readonly strategy: Strategy;
  /** The relative gap to which the LP is proven. Default 0.005. */
  readonly gap: number;
}

const DEFAULT_GAP = 0.005;
/** No smaller gap can be proven in floating point. */
const SMALLEST_GAP = 1e-8;

/** Validates them and resolves their defaults. */
export function modesOf(options: Partial<Modes>): Modes {
  const gap = requireNumber('gap', options.gap ?? DEFAULT_GAP, { min: 0, max: 1 });
  return {
    guarantee: requireChoice('guarantee', options.guarantee ?? 'strict', GUARANTEES),
    strategy: requireChoice('strategy', options.strategy ?? 'auto', STRATEGIES),
    gap: Math.max(gap, SMALLEST_GAP),
  };
}
