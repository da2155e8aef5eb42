import { anchorDistances, type Balls } from './balls';
import { gaussLegendre } from './quadrature';

/** How each ball stands to some rows. The tables are row-major, with `ballCount` columns. */
export interface Reach {
  readonly ballCount: number;
  /** How far the ball must grow to reach the row, in mean growths. */
  readonly gaps: Float64Array;
  /** The chance that it does. */
  readonly chances: Float64Array;
  /** For each row, its distance from the farthest anchor that has any real chance. */
  readonly spans: Float64Array;
}

/** No ball ever grows this far, and capping gaps here keeps their differences finite. */
const UNREACHABLE_GAP = 1000;
/** Where two gaps are closer than this, subtracting their chances would lose too many digits. */
const CLOSE_GAPS = 1e-4;

/**
 * The exact probability that a draw separates two rows, as a function of their indices. Takes
 * O(n·k) time and memory once, and O(k²) a pair.
 */
export function separationOf(balls: Balls): (a: number, b: number) => number {
  const everyRow = new Int32Array(balls.problem.space.size).map((_, row) => row);
  const reach = reachOf(balls, everyRow);
  return (a, b) => exactSeparation(reach, a, b);
}

export function reachOf(balls: Balls, rows: Int32Array): Reach {
  const ballCount = balls.anchors.length;
  const gaps = new Float64Array(rows.length * ballCount);
  const chances = new Float64Array(gaps.length);
  const spans = new Float64Array(rows.length);
  for (const [ball, distances] of anchorDistances(balls)) {
    rows.forEach((row, at) => {
      const beyond = distances[row] - balls.radii[ball];
      const cell = at * ballCount + ball;
      gaps[cell] = beyond > 0 ? Math.min(beyond / balls.distance, UNREACHABLE_GAP) : 0;
      chances[cell] = Math.exp(-gaps[cell]);
      if (chances[cell] > Number.EPSILON) spans[at] = Math.max(spans[at], distances[row]);
    });
  }
  return { ballCount, gaps, chances, spans };
}

/**
 * The first ball to reach either row decides. Give each ball a uniform turn t; with `touch` its
 * chance of reaching a row of the two and `cut` that of reaching only one, the probability is
 * Σ cutᵢ ∫₀¹ Π_{l≠i} (1 − t·touchₗ) dt. All terms are positive, so nothing cancels.
 */
export function exactSeparation({ ballCount, gaps, chances }: Reach, a: number, b: number): number {
  const touches: number[] = [];
  const cuts: number[] = [];
  for (let ball = 0; ball < ballCount; ball++) {
    const [one, other] = [a * ballCount + ball, b * ballCount + ball];
    const touch = Math.max(chances[one], chances[other]);
    if (touch === 0) continue;
    touches.push(touch);
    cuts.push(-touch * Math.expm1(-Math.abs(gaps[one] - gaps[other])));
  }
  const { nodes, weights } = gaussLegendre(touches.length - 1);
  let probability = 0;
  for (let node = 0; node < nodes.length; node++) {
    let untouched = 1;
    let cutting = 0;
    for (let ball = 0; ball < touches.length; ball++) {
      const miss = 1 - nodes[node] * touches[ball];
      untouched *= miss;
      cutting += cuts[ball] / miss;
    }
    probability += weights[node] * untouched * cutting;
  }
  return Math.min(1, probability);
}

/**
 * At least `exactSeparation`, in O(k), whatever the distances. A ball that touches the pair cuts
 * it with probability at most the difference of its gaps, and 1 − x ≤ e⁻ˣ bounds each integral.
 */
export function separationCeiling(reach: Reach, a: number, b: number): number {
  const { ballCount, gaps, chances } = reach;
  let widest = 0;
  let cuts = 0;
  let touches = 0;
  for (let ball = 0, one = a * ballCount, other = b * ballCount; ball < ballCount; ball++) {
    const difference = Math.abs(gaps[one + ball] - gaps[other + ball]);
    const first = chances[one + ball];
    const second = chances[other + ball];
    const touch = Math.max(first, second);
    if (difference > widest) widest = difference;
    cuts += difference < CLOSE_GAPS ? touch * difference : Math.abs(first - second);
    touches += touch;
  }
  const rivals = touches - 1;
  return Math.min(widest, rivals > 0 ? (cuts * -Math.expm1(-rivals)) / rivals : cuts);
}
