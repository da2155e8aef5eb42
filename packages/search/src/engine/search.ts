import type { Answer, Means } from '../answer';
import { answerOf } from '../rules/answer-of';
import type { Rules } from '../rules/types';
import { Board } from './board';
import { type Allowance, Iteration } from './iterate';
import { setUp, type Start } from './start';
import { taskOf } from './task';

/** The steps that a search takes beyond its first descent: some for any input, more per cluster. */
const BASE_WORK = 6e7;
const WORK_PER_CLUSTER = 1e6;
const MOST_WORK = 8e8;
/** The kicks in a row that may fail, by whichever is less. */
const PATIENCE_PER_CLUSTER = 150;
const PATIENCE_PER_UNIT = 20;

export interface Goal {
  /** `any` ends at the first answer that keeps the rules; `near` does, and then only descends. */
  readonly wants: 'best' | 'near' | 'any';
  /** No answer costs less. */
  readonly lowerBound: number;
}

/** Local search under every rule at once. Its answer says whether it keeps them. */
export async function search(
  rules: Rules,
  start: Start,
  means: Means,
  goal: Goal,
): Promise<Answer> {
  const board = new Board(taskOf(rules));
  const iteration = new Iteration(board, means.run);
  setUp(board, iteration.kicks, start);
  await iteration.begin(start.labels !== undefined);
  const clusters = board.slots.length;
  const work = means.effort * Math.min(BASE_WORK + WORK_PER_CLUSTER * clusters, MOST_WORK);
  const patience =
    means.effort *
    Math.min(PATIENCE_PER_CLUSTER * (clusters + 2), PATIENCE_PER_UNIT * board.task.count);
  // An answer at all is worth more work than a better one.
  const isKept = await iteration.seek({ work: 2 * board.work + 2 * work, patience });
  if (isKept && goal.wants === 'near') await iteration.descendWithin();
  if (isKept && goal.wants === 'best') {
    const allowance = { work: board.work + work, patience };
    if (rules.problem.objective === 'center') await narrow(iteration, allowance, goal.lowerBound);
    else {
      await iteration.improve(allowance);
      await iteration.splitClusters();
    }
  }
  const slots = board.slots.filter((slot) => board.isOpen[slot]);
  const labelOf: number[] = [];
  slots.forEach((slot, label) => (labelOf[slot] = label));
  return answerOf(
    rules,
    rules.problem.given ?? slots.map((slot) => board.ground.locationOf(slot)),
    board.labels.map((slot) => labelOf[slot]),
  );
}

/** The least radius, by seeking boards within less and less reach: in strides, then by a hair. */
async function narrow(iteration: Iteration, allowance: Allowance, floor: number): Promise<void> {
  const { board } = iteration;
  const radiusOf = (): number =>
    board.labels.reduce((most, slot, unit) => Math.max(most, board.ground.span(unit, slot)), 0);
  let best = board.snapshot(board.slots);
  let radius = radiusOf();
  for (let stride = 0.5; radius > floor && (await iteration.descent.goesOn());) {
    const isLast = stride < 0.01;
    board.reach = Math.min(
      radius * (1 - 1e-9),
      isLast ? radius : radius - stride * (radius - floor),
    );
    const work = board.work + (allowance.work - board.work) / (isLast ? 1 : 12);
    await iteration.begin(true);
    if (await iteration.seek({ work, patience: allowance.patience / (isLast ? 1 : 12) })) {
      best = board.snapshot(board.slots);
      radius = radiusOf();
    } else {
      board.restore(best);
      if (isLast) break;
      stride /= 3;
    }
    if (board.work > allowance.work) break;
  }
}
