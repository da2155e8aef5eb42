/** A guess at the optimal radius either yields an answer, or proves the optimum at least `next`. */
export type Guess<Answer> = { readonly answer: Answer } | { readonly next: number };

/** An answer, a radius that is proven to be at most the optimum, and the factor between them. */
export interface Guaranteed<Answer> {
  readonly answer: Answer;
  readonly lowerBound: number;
  /** What a theorem promises under the triangle inequality; null if the run was stopped first. */
  readonly ratio: number | null;
}

/** Failures end on a real distance and successes do not, so every so often the low end is tried. */
const LOW_END_EVERY = 4;

/**
 * Bisects on a guess at the optimal radius until it passes at a radius that is proven to be at most
 * the optimum. A guess that passes costs at most `ratio` times the radius; null means stop. With
 * `hurry` it ends as soon as the ratio is proven. Returns the cheapest answer.
 */
export async function bisectRadius<Answer extends { readonly cost: number }>(
  start: Answer,
  guess: (radius: number) => Promise<Guess<Answer> | null>,
  { ratio, lowerBound = 0, hurry = false }: { ratio: number; lowerBound?: number; hurry?: boolean },
): Promise<Guaranteed<Answer>> {
  let [answer, low, high] = [start, lowerBound, start.cost];
  for (let step = 1; low < high && !(hurry && answer.cost <= ratio * low); step++) {
    const radius = step % LOW_END_EVERY === 0 ? low : (low + high) / 2;
    const outcome = await guess(radius);
    if (!outcome) return { answer, lowerBound: low, ratio: null };
    if ('next' in outcome) low = outcome.next;
    else {
      if (outcome.answer.cost < answer.cost) answer = outcome.answer;
      high = Math.min(radius, answer.cost);
    }
  }
  return { answer, lowerBound: Math.min(low, answer.cost), ratio };
}
