// Means with free centers, with or without shares and sizes, for rows that are never all in memory.
import { solveCenters } from '@core/centers';
import { squaredDistance } from '@core/metric';
import { InfeasibleError, OptionError } from '@core/runtime';
import { sizesOf } from '../population/sizes';
import type { Measure } from '../report';
import { range } from '../rules/lists';
import { readRules } from '../rules/read';
import { passingBy } from '../solve';
import { type Assigned, assignInPasses, labelled, sampleRowsFor } from './assign';
import { demandsOf, MOST_PASSED_TOTALS } from './held';
import {
  isRuled,
  loadsFor,
  type Passed,
  recomputeInPasses,
  type ShareRules,
  sharesIn,
} from './report';
import { flat, heldRows, placesIn, type ShardedRows } from './rows';
import { drawSample, problemOn, type Sample } from './sample';
import { scarceGroups } from './scarce';
import { scout, sizesIn, withPins } from './settle';
import type { Passing, Plain } from './start';
import { choosingPass, costIn, recentered, tallied, type Tally } from './tally';

/** Lloyd's rounds over all rows end once one wins less than this share of the cost. */
const WORTHWHILE = 1e-4;
const MOST_ROUNDS = 6;

export interface Sharded {
  readonly rows: ShardedRows;
  /** The rows' mean, and their cost at it in relative weights. */
  readonly mean: Float64Array;
  readonly spread: number;
  /** Centers as they are once they have been stored in input units and read again. */
  asStored(centers: Float64Array): Float64Array;
}

export interface Clustered extends Passed {
  readonly plain: { readonly centers: Float64Array; readonly cost: number; sizes: number[] };
  readonly measures: readonly Measure[];
  /** Row-major: center × total. */
  readonly prices: Float64Array;
}

/** It leaves the rows with their labels. */
export async function clusterInPasses(
  sharded: Sharded,
  rules: ShareRules,
  means: Omit<Passing, 'improve'>,
): Promise<Clustered> {
  const { rows, mean, spread } = sharded;
  const { population, dimensions, count } = rows;
  const { run, sampleRows: size = sampleRowsFor(rules.k) } = means;
  const isWhole = count <= size;
  requireKeepable(rows, rules, isWhole);
  const sample = await drawSample(
    rows,
    {
      centers: mean,
      totals: Float64Array.of(population.totalWeight),
      costs: Float64Array.of(spread),
    },
    { size, whole: population.types.map(() => isWhole) },
    run.random.fork('plain sample'),
  );
  const { locations } = await solveCenters(problemOn(sample, rules.k), run, {
    effort: 'rough',
    times: means.effort,
  });
  const plain = await settledMeans(sharded, flat(locations), run);
  const passing = passingBy(means);
  const loads = loadsFor(rules, count);
  const demands = demandsOf(
    { population, loads, fewestClusters: rules.useAll ? rules.k : 1 },
    rules.k,
  );
  const found = !isRuled(rows, rules)
    ? await labelled(rows, { centers: plain.centers }, dimensions)
    : isWhole
      ? await assignAll(rows, sample, rules, plain, passing)
      : await assignInPasses(rows, demands, plain, passing);
  const passed = await recomputeInPasses(rows, rules, sharded.asStored(found.centers));
  const before = sharesIn(rows, inOrderOf(passed.centers, plain, dimensions));
  return {
    ...passed,
    prices: found.prices,
    plain: {
      centers: plain.centers,
      cost: costIn(plain) * population.weightUnit,
      sizes: before.sizes,
    },
    measures: passed.figures.measures.map((measure, at) => ({
      ...measure,
      plainClusters: before.measures[at].clusters,
      plainViolation: before.measures[at].violation,
    })),
  };
}

function requireKeepable(rows: ShardedRows, rules: ShareRules, isWhole: boolean): void {
  const { population, count } = rows;
  const { k, minSize = null, maxSize = null, sizes, equalSizes, useAll } = rules;
  if (k > count) throw new OptionError('k', `is ${k}, but there are only ${count} rows.`);
  sizesOf(population, { k, minSize, maxSize });
  const total = sizes?.reduce((sum, size) => sum + size, 0) ?? count;
  if (total !== count)
    throw new InfeasibleError(
      `The sizes add up to ${total}, but there are ${count} rows. Make them add up.`,
    );
  const each = sizes ?? (equalSizes ? [Math.floor(count / k), Math.ceil(count / k)] : []);
  const weight = population.totalWeight * population.weightUnit;
  if (
    each.some((size) => size < (minSize ?? 0) || size > (maxSize ?? Infinity)) ||
    (useAll && k * (minSize ?? 0) > weight)
  ) {
    throw new InfeasibleError(
      `No ${k} clusters keep all of these limits on size. Change one, or the number of clusters.`,
    );
  }
  if (isWhole || !isRuled(rows, rules)) return;
  const most = Math.floor(MOST_PASSED_TOTALS / population.width);
  if (k > most) {
    throw new OptionError(
      'k',
      `is ${k}, past the limit of ${most} in passes with ${population.measures.length} groups and values; use fewer of one of them.`,
    );
  }
  const name = scarceGroups(population, k).tooTight;
  if (name === undefined) return;
  throw new OptionError(
    'delta',
    `or the bounds on ${JSON.stringify(name)} leave a cluster less than two rows of room, which cannot be kept in passes. Widen them.`,
  );
}

async function settledMeans(
  sharded: Sharded,
  start: Float64Array,
  run: Passing['run'],
): Promise<Plain> {
  let centers = sharded.asStored(start);
  for (let round = 1; ; round++) {
    const tally = await tallied(sharded.rows, choosingPass, { centers }, 'moving centers');
    const moved = recentered(centers, tally);
    if (round === MOST_ROUNDS || run.stopped || moved.gain <= WORTHWHILE * costIn(tally))
      return { ...tally, centers };
    centers = sharded.asStored(moved.centers);
  }
}

/** The sample has every row, so the search on it is the answer. Prices are only for new rows. */
async function assignAll(
  rows: ShardedRows,
  sample: Sample,
  { k, ...options }: ShareRules,
  plain: Plain,
  passing: Passing,
): Promise<Omit<Assigned, 'keepsRules'>> {
  const { dimensions } = rows;
  const { population } = sample;
  const rules = { ...readRules(problemOn(sample, k), options), population };
  const start = placesIn(plain.centers, dimensions);
  let answer = await passing.improve(rules, start);
  // One cluster keeps any bounds on shares, and the search can split it from there.
  if (!answer.keepsRules)
    answer = await passing.improve(
      rules,
      start,
      answer.labels.map(() => 0),
    );
  const centers = flat(answer.locations);
  const held = heldRows(population, sample.coordinates, passing.run);
  const { totals } = await tallied(held, choosingPass, { centers }, 'setting prices');
  const sizes = sizesIn(totals, answer.locations.length);
  const most = (options.maxSize ?? Infinity) / population.weightUnit;
  const terms = {
    population,
    lower: sizes.map(() => 0),
    upper: sizes.map(() => most),
    isPinned: [],
    unit: answer.cost / population.weightUnit / population.totalWeight || 1,
  };
  const { offer } = await scout(held, { offer: { centers }, sizes }, { ...passing, terms }, false);
  const pins = Array.from(answer.labels, (label, at) => ({ row: sample.numbers[at], label }));
  return labelled(rows, withPins(offer, pins), dimensions);
}

/** Plain cluster c is the one nearest to ours, the nearest pairs first. Any further ones come last. */
function inOrderOf(
  ours: Float64Array,
  plain: Plain,
  dimensions: number,
): Pick<Tally, 'totals' | 'rows'> {
  const [count, others] = [ours.length / dimensions, plain.rows.length];
  const gaps = Float64Array.from({ length: count * others }, (_, pair) =>
    squaredDistance(
      ours,
      Math.floor(pair / others) * dimensions,
      plain.centers,
      (pair % others) * dimensions,
      dimensions,
    ),
  );
  const order = new Array<number>(count).fill(-1);
  const free = new Set(range(others));
  for (const pair of range(gaps.length).sort((a, b) => gaps[a] - gaps[b])) {
    const label = Math.floor(pair / others);
    if (order[label] < 0 && free.delete(pair % others)) order[label] = pair % others;
  }
  order.push(...free);
  const width = plain.totals.length / others;
  const totals = new Float64Array(order.length * width);
  order.forEach((own, at) => {
    if (own >= 0) totals.set(plain.totals.subarray(own * width, (own + 1) * width), at * width);
  });
  return { totals, rows: Float64Array.from(order, (own) => plain.rows[own] ?? 0) };
}
