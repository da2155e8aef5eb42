import { InputError, NUMBERS, requireInteger, requireShape, TYPED_NUMBERS } from '@core/runtime';

export interface IterativeInput {
  /** By point, then center. A point's shares sum to 1, up to a solver's noise. */
  readonly shares: Float64Array;
  /** Laid out like the shares, and read only where the share is positive. */
  readonly costs: Float64Array;
  readonly centerCount: number;
  /** By point, then load: what a point adds to each total of its center. At least 0. */
  readonly loads: Float64Array;
  readonly loadCount: number;
}

/** A center that a point may still go to. */
export interface Choice {
  readonly center: number;
  readonly cost: number;
  readonly share: number;
}

/** A point is split while it has several choices. Each solve replaces them with a subset. */
export interface Point {
  readonly loads: Float64Array;
  choices: readonly Choice[];
}

/** A share up to this is a solver's way of writing 0. */
const ZERO_SHARE = 1e-6;
/** Shares that sum to further from 1 than this are a mistake rather than noise. */
const SHARE_SUM_TOLERANCE = 1e-4;

export function pointsOf(input: IterativeInput): Point[] {
  for (const name of ['shares', 'loads'] as const) requireShape(name, input?.[name], TYPED_NUMBERS);
  requireShape('costs', input.costs, NUMBERS);
  const { shares, costs, loads } = input;
  const centerCount = requireInteger('centerCount', input.centerCount, { min: 1 });
  const loadCount = requireInteger('loadCount', input.loadCount, { min: 0 });
  const length = shares.length / centerCount;
  if (
    !Number.isInteger(length) ||
    costs.length !== shares.length ||
    loads.length !== length * loadCount
  ) {
    throw new InputError(
      `There are ${shares.length} shares, ${costs.length} costs and ${loads.length} loads; give each point ${centerCount} shares, ${centerCount} costs and ${loadCount} loads.`,
    );
  }
  return Array.from({ length }, (_, point) => {
    const choices = Array.from({ length: centerCount }, (_, center) => {
      const at = point * centerCount + center;
      return { center, cost: costs[at], share: shares[at] };
    });
    const ownLoads = loads.subarray(point * loadCount, (point + 1) * loadCount);
    requireUsable({ loads: ownLoads, choices }, point);
    return { loads: ownLoads, choices: withoutNoise(choices) };
  });
}

/** Leaves out the shares that stand for 0, and makes the rest sum to 1. */
export function withoutNoise(choices: readonly Choice[]): Choice[] {
  const kept = choices.filter(({ share }) => share > ZERO_SHARE);
  const total = totalShare(kept);
  return kept.map((choice) => ({ ...choice, share: choice.share / total }));
}

export function isSplit({ choices }: Point): boolean {
  return choices.length > 1;
}

export function cheapestChoice({ choices }: Point): Choice {
  return choices.reduce((best, choice) => (choice.cost < best.cost ? choice : best));
}

function totalShare(choices: readonly Choice[]): number {
  return choices.reduce((total, { share }) => total + Math.max(0, share), 0);
}

function requireUsable({ loads, choices }: Point, point: number): void {
  const total = totalShare(choices);
  if (!(Math.abs(total - 1) <= SHARE_SUM_TOLERANCE)) {
    throw new InputError(`The shares of point ${point} sum to ${total}; make them sum to 1.`);
  }
  if (choices.some(({ share, cost }) => share > 0 && !Number.isFinite(cost))) {
    throw new InputError(`Point ${point} needs a finite cost wherever its share is positive.`);
  }
  if (!loads.every((load) => load >= 0 && load < Infinity)) {
    throw new InputError(`The loads of point ${point} must be finite and at least 0.`);
  }
}
