import type { AssignmentLp } from '../lp/relaxation';
import { priceOut, tariffOf } from '../lp/tariff';
import { likenesses, refined } from '../../population/classes';

const MOST_MOVES = 20_000;
const MOST_CLASSES = 64;
const FEWEST_OF_A_KIND = 2;

/** Sending a point to another center. */
export interface Move {
  readonly point: number;
  readonly to: number;
  /** What it adds to the priced cost: near 0 for a point near a tie. */
  readonly regret: number;
}

/**
 * The moves worth trying, by rising regret: for each two centers and each class of like points,
 * those of least regret. On a small input that is all of them. Empty centers stay empty.
 */
export function promisingMoves(lp: AssignmentLp, labels: Int32Array, prices: Float64Array): Move[] {
  const { population, centerCount } = lp;
  const classes = refined(likenesses(population), MOST_CLASSES);
  const kinds = classes.count * centerCount * centerCount;
  const quota = Math.max(FEWEST_OF_A_KIND, Math.floor(MOST_MOVES / kinds));
  const kept = new Map<number, Move[]>();
  const thresholds = new Float64Array(kinds).fill(Infinity);
  const isUsed = new Uint8Array(centerCount);
  for (const label of labels) isUsed[label] = 1;
  const tariff = tariffOf(lp, prices);
  const priced = new Float64Array(centerCount);
  for (let point = 0; point < labels.length; point++) {
    if (population.weights[point] === 0) continue;
    priceOut(tariff, point, priced);
    const from = labels[point];
    const row = (classes.partOf[point] * centerCount + from) * centerCount;
    for (let to = 0; to < centerCount; to++) {
      const regret = population.weights[point] * (priced[to] - priced[from]);
      if (regret >= thresholds[row + to] || to === from || !isUsed[to]) continue;
      const moves = kept.get(row + to) ?? [];
      kept.set(row + to, moves);
      if (moves.push({ point, to, regret }) < 2 * quota) continue;
      moves.sort(byRegret).length = quota;
      thresholds[row + to] = moves[quota - 1].regret;
    }
  }
  return [...kept.values()].flatMap((moves) => moves.sort(byRegret).slice(0, quota)).sort(byRegret);
}

function byRegret(one: Move, other: Move): number {
  return one.regret - other.regret;
}
