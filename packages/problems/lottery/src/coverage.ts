import { ratioOf, largestOf } from '@core/centers';
import { type Game, generateColumns } from './columns';
import { expectedGame } from './expected';
import { forAll, type Instance, TIE } from './instance';
import { improveRest, type Kept } from './levels';
import { type Entry, entryOf, evenly, type List } from './list';
import type { Coverage } from './lp/chance';
import { bestMix, stakesOf } from './lp/game';
import type { Draw, Factors } from './samplers';
import { checkService, type Demands, fixedStretchOf, quantileOf, stretchOf } from './service';

/** A sampler for some demands, and what its theorem promises. */
export interface Sampling {
  readonly instance: Instance;
  readonly coverage: Coverage;
  readonly draw: Draw;
  readonly factors: Factors;
}

const FIRST_DRAWS = 100;
const MOST_BATCHES = 30;
const MOST_POOLED = 1000;
/** Proposition 11 draws no more than this, nor more distinct sets than hold so many distances. */
const MOST_LISTED_DRAWS = 200_000;
const MOST_DISTANCES = 30_000_000;
/** A stretch below this is far from the radii. */
const LOOSE = 0.1;
const STRETCH_TRIES = 8;
/** A missed chance this small is rounding error. */
const MET = 1e-12;
/** A solver's tolerance is about 100 times that of a check, so it sees the chances magnified. */
const MAGNIFIED = 1024;
/** What a little distance costs, beside a missed chance, when a new set is sought. */
const DISTANCE_SHARE = 1e-4;

/** Draws of the sampler, weighed by an LP. More are drawn until the list itself keeps the theorem's factors. */
export async function listSampler(sampling: Sampling): Promise<List> {
  const { instance, coverage, draw, factors } = sampling;
  const random = instance.run.random.fork('sampler');
  const { loss } = factors.expected
    ? expectedGame(coverage.radii, 0)
    : chanceGame(sampling, factors.chance ?? 1, 1 - (factors.shortfall ?? 0));
  let list: List = [];
  let pool: readonly Entry[] = [];
  for (let batch = 0; batch < MOST_BATCHES; batch++) {
    const drawn = Array.from({ length: FIRST_DRAWS }, () => entryOf(instance, draw(random)));
    // While anyone is unserved the LP has no use for most sets, so it is offered them all again.
    pool = evenly([...list, ...drawn, ...ownSets(sampling, pool, batch), ...pool]).slice(
      0,
      MOST_POOLED + coverage.radii.length,
    );
    const mix = await bestMix(instance, pool, stakesOf(loss));
    if (!mix) return list.length > 0 ? list : evenly(drawn.slice(0, coverage.radii.length));
    list = mix.list;
    if ((!instance.isMetric && !factors.shortfall) || keeps(list, sampling)) break;
  }
  return list;
}

/** A rare chance may never come up in the draws, so a client that no set serves gets one of its own. */
function ownSets({ instance, coverage }: Sampling, pool: readonly Entry[], batch: number): Entry[] {
  if (batch === 0) return [];
  const { radii, chances } = coverage;
  return [...radii.keys()]
    .filter(
      (client) =>
        chances[client] > 0 &&
        pool.every(({ distances }) => distances[client] > TIE * radii[client]),
    )
    .slice(0, FIRST_DRAWS)
    .map((client) => entryOf(instance, [instance.choices[client][0]]));
}

/**
 * Proposition 11: 6 ln n / (c·ε²) draws, equally likely, drawn afresh until they keep the factor
 * c(1 + ε) in `factors`. An LP cuts the list down if it has more sets than one for each client.
 */
export async function listEvenly(sampling: Sampling, epsilon: number): Promise<List> {
  const { instance, coverage, draw, factors } = sampling;
  const { run } = instance;
  const size = coverage.radii.length;
  const factor = (factors.expected ?? 1) / (1 + epsilon);
  const count = Math.min(
    MOST_LISTED_DRAWS,
    Math.ceil((6 * Math.log(size + 1)) / (factor * epsilon ** 2)),
  );
  const random = run.random.fork('sampler');
  for (let batch = 1; ; batch++) {
    const known = new Map<string, Entry>();
    const drawn: Entry[] = [];
    do {
      const sites = draw(random).sort((a, b) => a - b);
      const entry = known.get(sites.join()) ?? entryOf(instance, sites);
      known.set(sites.join(), entry);
      drawn.push(entry);
    } while (
      drawn.length < count &&
      known.size * size < MOST_DISTANCES &&
      (await run.checkpoint({ phase: 'drawing sets', fraction: drawn.length / count }))
    );
    const list = evenly(drawn);
    if (!keeps(list, sampling) && instance.isMetric && !run.stopped && batch < MOST_BATCHES)
      continue;
    if (list.length <= size + 1) return list;
    return (
      (await bestMix(instance, list, stakesOf(expectedGame(coverage.radii, 0).loss)))?.list ??
      evenly(drawn.slice(0, size))
    );
  }
}

/**
 * The default for `cover`. Every listed set keeps the least stretch that any fixed set was found to,
 * and among such sets the worst expected distance falls. Where that stretch is above the theorem's
 * factor on expected distances, sets may go to its sure bound, as the sampler's do.
 */
export async function leastCover(sampling: Sampling, fixed: Entry): Promise<List> {
  const { instance, coverage, factors } = sampling;
  const stretchAt = (entry: Entry): number => fixedStretchOf(entry, demandsOf(coverage));
  const entries = [fixed, ...(await listSampler(sampling))];
  const least = Math.min(...entries.map(stretchAt));
  const sure =
    least <= (factors.expected ?? 0) ? Math.max(1, least) : Math.max(least, factors.sure ?? 0);
  // Radii far above the distances would leave the LP only losses near 0.
  const unit = least > 0 && least < LOOSE ? least : 1;
  const game = expectedGame(
    coverage.radii.map((radius) => unit * radius),
    0,
    sure / unit,
  );
  // Where no set keeps a radius of 0, none is admitted, and the least bad ones stand.
  const start = evenly(entries.filter((entry) => game.admits(entry) || stretchAt(entry) === least));
  const list = await generateColumns(instance, game, start);
  return improveRest(instance, list, coverage.radii, keptBy(list, coverage, 1));
}

/** The default for `chance`: bisects on the stretch, generating columns at each until all chances are met. */
export async function leastChance(sampling: Sampling, fixed: Entry, gap: number): Promise<List> {
  const { instance, coverage } = sampling;
  const demands = demandsOf(coverage);
  const sampled = await listSampler(sampling);
  let best =
    stretchOf(sampled, demands) < fixedStretchOf(fixed, demands) ? sampled : evenly([fixed]);
  let latest = sampled;
  let [low, high] = [1, stretchOf(best, demands)];
  for (
    let tries = 0;
    tries < STRETCH_TRIES && high > low * (tries > 0 ? TIE + gap : TIE) && !instance.run.stopped;
    tries++
  ) {
    const stretch = tries === 0 ? 1 : Math.sqrt(low * Math.min(high, 2 * low));
    latest = await generateColumns(
      instance,
      chanceGame(sampling, stretch),
      evenly([...best, ...latest]),
    );
    const reached = stretchOf(latest, demands);
    if (reached < high) [best, high] = [latest, reached];
    if (reached > TIE * stretch) low = stretch;
  }
  return improveRest(
    instance,
    best,
    forAll(instance, 1),
    keptBy(best, coverage, Math.min(1, high)),
  );
}

/** The demands as the list keeps them: each radius times `stretch`, or what the client needs beyond that. */
function keptBy(list: List, { radii, chances }: Coverage, stretch: number): Kept {
  return {
    chances,
    radii: radii.map((radius, client) =>
      Math.max(stretch * radius, quantileOf(list, client, chances[client])),
    ),
  };
}

export function demandsOf({ radii, chances }: Coverage): Demands {
  return { reach: radii, chances };
}

function keeps(list: List, { coverage, factors }: Sampling): boolean {
  return checkService(list, demandsOf(coverage), factors).every(({ holds }) => holds);
}

/** The part of `share` of its chance that a client misses within the stretched radius. */
function chanceGame({ instance, coverage }: Sampling, stretch: number, share = 1): Game {
  const { radii, chances } = coverage;
  const isFar = (distance: number, client: number): number =>
    +(ratioOf(distance, radii[client]) > TIE * stretch);
  const widest = largestOf(radii) || largestOf(instance.rows[0]) || 1;
  return {
    loss: (distance, client) => MAGNIFIED * (share * chances[client] - 1 + isFar(distance, client)),
    cost: (distance, client) =>
      isFar(distance, client) + DISTANCE_SHARE * Math.min(1, distance / (4 * widest)),
    goal: MAGNIFIED * MET,
    effort: 2 / STRETCH_TRIES,
  };
}
