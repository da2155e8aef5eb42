import { keepsRules } from '../checks';
import type { Instance } from '../instance';
import { type AssignmentLp, meanCost, type Relaxed } from '../lp/relaxation';
import { Ledger } from './ledger';
import { type Move, promisingMoves } from './moves';

/** How often the repair may find no helpful move before it gives up. */
const MOST_DEAD_ENDS = 100;
const MOST_STEPS = 5000;
const EMPHASIS = 1.5;
/** A move must remove this share of the faults that it touches, or rounding error could cycle. */
const LEAST_RELIEF = 1e-6;
/** The share of a point's mean cost that every move is taken to cost at least. */
const LEAST_COST = 0.01;
/** How many moves in each direction between two centers are tried as halves of a swap. */
const SWAP_CANDIDATES = 100;
const POLISH_ROUNDS = 10;

/**
 * Moves single points until no bound is violated, then wins back cost while none is. Null if it does
 * not get there. It first stays within the LP's limits, which hold the sizes that were found to work.
 */
export async function exchangedUntilBalanced(
  instance: Instance,
  lp: AssignmentLp,
  start: Int32Array,
  { prices, limits }: Relaxed,
): Promise<Int32Array | null> {
  const { sizes } = instance;
  const moves = promisingMoves(lp, start, prices);
  for (const guide of [limits, undefined]) {
    const labels = start.slice();
    if (!(await repair(lp, new Ledger(lp, sizes, labels, guide), moves))) continue;
    const repaired = labels.slice();
    const ledger = new Ledger(lp, sizes, labels);
    for (let round = 0; round < POLISH_ROUNDS; round++) {
      if (!(await lp.run.checkpoint({ phase: 'exchanging points' }))) break;
      if (shift(ledger, moves) + swap(ledger, moves) === 0) break;
    }
    // The ledger's running totals guide the search, but the checks have the last word.
    const fair = [labels, repaired].find((found) => keepsRules(instance, found, lp.centerCount));
    if (fair) return fair;
  }
  return null;
}

/** Morris's breakout method: take the best move, and at a dead end stress what is still violated. */
async function repair(lp: AssignmentLp, ledger: Ledger, moves: Move[]): Promise<boolean> {
  const { labels } = ledger;
  const leastCost = LEAST_COST * meanCost(lp, labels);
  let deadEnds = 0;
  for (let step = 0; !ledger.isBalanced; step++) {
    const goOn = await lp.run.checkpoint({ phase: 'exchanging points' });
    if (!goOn || step === MOST_STEPS || deadEnds === MOST_DEAD_ENDS) return false;
    const move = mostRelief(ledger, moves, leastCost);
    if (move) {
      moves.push({ point: move.point, to: labels[move.point], regret: -move.regret });
      ledger.move(move.point, move.to);
    } else {
      ledger.emphasise(EMPHASIS);
      deadEnds++;
    }
  }
  return true;
}

/** The move that removes most fault for its cost, if any removes some. */
function mostRelief(ledger: Ledger, moves: readonly Move[], leastCost: number): Move | undefined {
  const { labels, faults } = ledger;
  let best: Move | undefined;
  let bestRate = 0;
  for (const move of moves) {
    const { point, to } = move;
    const from = labels[point];
    const before = faults[from] + faults[to];
    if (from === to || before === 0) continue;
    const cost = Math.max(0, ledger.addedCost(point, to)) + leastCost;
    if (before <= bestRate * cost) continue;
    const relief = before - ledger.faultAfter(from, -1, point) - ledger.faultAfter(to, point);
    if (relief <= LEAST_RELIEF * before || relief <= bestRate * cost) continue;
    [best, bestRate] = [move, relief / cost];
  }
  return best;
}

/** Makes each move that saves cost and violates nothing. Returns how many there were. */
function shift(ledger: Ledger, moves: readonly Move[]): number {
  let count = 0;
  for (const { point, to } of moves) {
    if (ledger.addedCost(point, to) >= 0 || ledger.faultAfter(to, point) > 0) continue;
    if (ledger.faultAfter(ledger.labels[point], -1, point) > 0) continue;
    ledger.move(point, to);
    count++;
  }
  return count;
}

/** The same for two points that trade places. */
function swap(ledger: Ledger, moves: readonly Move[]): number {
  const { labels, faults } = ledger;
  const routeOf = (from: number, to: number): number => from * faults.length + to;
  const routes = new Map<number, number[]>();
  for (const { point, to } of moves.toSorted((one, other) => one.regret - other.regret)) {
    const points = routes.get(routeOf(labels[point], to)) ?? [];
    routes.set(routeOf(labels[point], to), points);
    if (points.length < SWAP_CANDIDATES) points.push(point);
  }
  let count = 0;
  for (const [route, leavers] of routes) {
    const [here, there] = [Math.floor(route / faults.length), route % faults.length];
    if (here >= there) continue;
    for (const leaver of leavers) {
      const partner = routes
        .get(routeOf(there, here))
        ?.find(
          (joiner) =>
            labels[leaver] === here &&
            labels[joiner] === there &&
            ledger.addedCost(leaver, there) + ledger.addedCost(joiner, here) < 0 &&
            ledger.faultAfter(here, joiner, leaver) + ledger.faultAfter(there, leaver, joiner) ===
              0,
        );
      if (partner === undefined) continue;
      ledger.move(leaver, there);
      ledger.move(partner, here);
      count++;
    }
  }
  return count;
}
