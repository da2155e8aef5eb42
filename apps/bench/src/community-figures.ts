import type { Space } from '@core/metric';
import { CHECK_TOLERANCE, createRandom, startRun } from '@core/runtime';
import {
  type Balls,
  ballsOf,
  captureRows,
  checkCommunity,
  type CommunityResult,
  drawClustering,
  separationOf,
} from '@problems/pairwise-fair';
import { allHold, mean } from './measure';

/** An input, with the pairs and communities on which the paper measures every algorithm. */
export interface Instance {
  readonly space: Space;
  readonly k: number;
  readonly scrRadius: number;
  readonly pairs: readonly NearPair[];
  readonly communities: readonly number[][];
}

/** Two rows within the Scr radius. `target` is their distance over it. */
interface NearPair {
  readonly a: number;
  readonly b: number;
  readonly target: number;
}

/** The paper's three figures. `ratio` is the largest of probability / target. */
export interface Figures {
  readonly radius: number;
  readonly ratio: number;
  readonly pieces: number;
}

export interface FairFigures extends Figures {
  /** The ratio as the paper estimates it, if that was asked for; `ratio` is exact. */
  readonly sampledRatio?: number;
  /** The largest ratio of an exact probability to d / δ. */
  readonly shareOfBound: number;
  /** Whether every check holds, and on all pairs. */
  readonly holds: boolean;
}

interface Draw {
  readonly cost: number;
  readonly labels: Int32Array;
}

const DRAWS = 500;
const PAPER_DRAWS = 10_000;
/** A pair this many standard errors below the worst is all but never the worst in a sample. */
const HOPELESS = 6;

export function instanceOf(space: Space, k: number, scrRadius: number): Instance {
  const rows = Array.from({ length: space.size }, (_, row) => row);
  const pairs = rows.flatMap((a) =>
    rows
      .slice(0, a)
      .map((b) => ({ a, b, target: space.distance(a, b) / scrRadius }))
      .filter(({ target }) => target > 0 && target <= 1),
  );
  const communities = rows.map((a) => rows.filter((b) => space.distance(a, b) <= scrRadius / 4));
  return { space, k, scrRadius, pairs, communities };
}

/** The plain solution of `start`: every row at its nearest anchor. */
export function plainFigures(instance: Instance, start: CommunityResult): Figures {
  const { space } = instance;
  const { baselineCost: cost, distribution } = start;
  const labels = new Int32Array(space.size).map((_, row) => {
    const distances = distribution.anchors.map(({ point }) => space.distance(point as number, row));
    return distances.indexOf(Math.min(...distances));
  });
  const cut = instance.pairs.filter(({ a, b }) => labels[a] !== labels[b]);
  const pieces = mostPieces(instance, [{ cost, labels }]);
  return { radius: cost, ratio: worstRatio(cut, () => 1), pieces };
}

/** The balls of `start`, grown with δ = psi × the Scr radius. */
export async function fairFigures(
  instance: Instance,
  start: CommunityResult,
  psi: number,
  alsoSample: boolean,
): Promise<FairFigures> {
  const { space, k, scrRadius, pairs } = instance;
  const balls = ballsOf(space, { ...start.distribution, distance: psi * scrRadius }, { k });
  const run = startRun();
  const audit = await checkCommunity(balls, start, run);
  const draws = Array.from({ length: DRAWS }, () => drawClustering(balls, run.random));
  const probabilityOf = separationOf(balls);
  const exact = pairs.map(({ a, b }) => probabilityOf(a, b));
  const ratio = worstRatio(pairs, (at) => exact[at]);
  const contenders = pairs.filter(({ target }, at) => {
    const error = Math.sqrt((exact[at] * (1 - exact[at])) / PAPER_DRAWS);
    return exact[at] + HOPELESS * error + CHECK_TOLERANCE >= ratio * target;
  });
  return {
    radius: mean(draws.map(({ cost }) => cost)),
    ratio,
    pieces: mostPieces(instance, draws),
    sampledRatio: alsoSample ? sampledRatio(balls, contenders) : undefined,
    shareOfBound: audit.separation.ratio,
    holds: allHold(audit) && audit.separation.allPairs && audit.triangle === 'holds',
  };
}

function sampledRatio(balls: Balls, pairs: readonly NearPair[]): number {
  const random = createRandom(1);
  const counts = new Int32Array(pairs.length);
  for (let draw = 0; draw < PAPER_DRAWS; draw++) {
    const labels = captureRows(balls, random);
    pairs.forEach(({ a, b }, at) => (counts[at] += Number(labels[a] !== labels[b])));
  }
  return worstRatio(pairs, (at) => counts[at] / PAPER_DRAWS);
}

function mostPieces({ communities }: Instance, draws: readonly Draw[]): number {
  const totals = communities.map((members) =>
    draws.reduce((sum, { labels }) => sum + new Set(members.map((row) => labels[row])).size, 0),
  );
  return Math.max(...totals) / draws.length;
}

function worstRatio(pairs: readonly NearPair[], probability: (at: number) => number): number {
  return pairs.reduce((worst, { target }, at) => Math.max(worst, probability(at) / target), 0);
}
