import type { Proof } from '@core/proofs';
import { settledBound } from '@core/runtime';

/** A guess at the optimal radius either yields an answer, or proves the optimum at least `next`. */
export type Guess<Answer> =
  { readonly answer: Answer } | { readonly next: number; readonly proof?: Proof };

/** An answer, a radius that is proven to be at most the optimum, and the factor between them. */
export interface Guaranteed<Answer> {
  readonly answer: Answer;
  readonly lowerBound: number;
  readonly proof?: Proof;
  /** What a theorem promises under the triangle inequality; null if the run was stopped first. */
  readonly ratio: number | null;
}

export interface Bisection {
  /** A guess that passes costs at most this many times its radius. */
  readonly ratio: number;
  /** What is proven already. Default 0. */
  readonly lowerBound?: number;
  readonly proof?: Proof;
  /** End as soon as the ratio is proven. */
  readonly hurry?: boolean;
}

/** Failures end on a real distance and successes do not, so every so often the low end is tried. */
const LOW_END_EVERY = 4;
/** More than it takes to halve any interval down to neighbouring numbers. */
const MOST_GUESSES = 3000;

/**
 * Bisects on a guess at the optimal radius until it passes at a radius that is proven to be at most
 * the optimum, or resolves to null for a stop. Returns the cheapest answer.
 */
export async function bisectRadius<Answer extends { readonly cost: number }>(
  start: Answer,
  guess: (radius: number) => Promise<Guess<Answer> | null>,
  { ratio, lowerBound = 0, proof, hurry = false }: Bisection,
): Promise<Guaranteed<Answer>> {
  let [answer, low, high] = [start, lowerBound, start.cost];
  for (let step = 1; low < high && !(hurry && answer.cost <= ratio * low); step++) {
    const radius = step % LOW_END_EVERY === 0 ? low : (low + high) / 2;
    const outcome = step > MOST_GUESSES ? null : await guess(radius);
    if (!outcome) return { answer, lowerBound: low, proof, ratio: null };
    if ('next' in outcome) [low, proof] = [outcome.next, outcome.proof];
    else {
      if (outcome.answer.cost < answer.cost) answer = outcome.answer;
      high = Math.min(radius, answer.cost);
    }
  }
  return { answer, lowerBound: settledBound(low, answer.cost), proof, ratio };
}
