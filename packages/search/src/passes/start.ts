// The centers from which the prices are first sought, and about how much each is to hold.
import type { Solver } from '@core/lp-model';
import type { Answer, Means } from '../answer';
import type { Sizes } from '../population/sizes';
import { range } from '../rules/lists';
import { readRules } from '../rules/read';
import type { Rules } from '../rules/types';
import { placesIn } from './rows';
import { problemOn, type Sample } from './sample';
import { sizesIn } from './settle';
import type { Tally } from './tally';

/** Weights are relative, as in the population. */
export interface Demands extends Sizes {
  readonly k: number;
  /** In place of those limits: the least and the most of each of exactly k clusters. */
  readonly ranges?: readonly Sizes[];
  readonly useAll: boolean;
}

export interface Passing extends Means {
  readonly solver: Solver;
  /** The search under rules, for the sample. */
  improve(rules: Rules, locations: readonly Float64Array[], labels?: Int32Array): Promise<Answer>;
  /** The rows of the sample. Default: by k. */
  readonly sampleRows?: number;
}

/** The clustering with no rule. */
export type Plain = Tally & { readonly centers: Float64Array };

interface Places {
  readonly places: readonly Float64Array[];
  readonly sizes: readonly number[];
  /** Of the sample's rows, where the search has placed them. */
  readonly labels?: Int32Array;
}

/** A sample's clusters may miss the limits on size by this share. */
const LOOSENESS = 0.005;

/** With `searching`, the search under rules has the first word. Given sizes go to the clusters by rank. */
export async function startOn(
  sample: Sample,
  demands: Demands,
  plain: Plain,
  searching: Passing | null,
): Promise<{ centers: Float64Array; sizes: Float64Array; labels?: Int32Array }> {
  const { ranges } = demands;
  const own = plainPlaces(sample, demands, plain);
  const { places, sizes, labels } = searching
    ? await searched(sample, demands, own, searching)
    : own;
  const order = range(places.length);
  const ours = order.toSorted((a, b) => sizes[a] - sizes[b]);
  if (ranges)
    order
      .toSorted((a, b) => ranges[a].least - ranges[b].least)
      .forEach((label, at) => (order[label] = ours[at]));
  return {
    centers: Float64Array.from(order.flatMap((center) => [...places[center]])),
    sizes: Float64Array.from(order, (center) => sizes[center]),
    labels: labels?.map((label) => order.indexOf(label)),
  };
}

/** No more than can have the least size, and no fewer than the rules need. */
function plainPlaces(
  sample: Sample,
  { k, least, most, ranges, useAll }: Demands,
  plain: Plain,
): Places {
  const { totalWeight, weights } = sample.population;
  const all = placesIn(plain.centers, sample.coordinates.length / weights.length);
  const sizes = sizesIn(plain.totals, all.length);
  const fewest = ranges || useAll ? k : Math.ceil(totalWeight / most);
  const count = Math.max(fewest, Math.min(all.length, Math.floor(totalWeight / least)));
  const largest = range(all.length).sort((a, b) => sizes[b] - sizes[a]);
  // Rows that are alike leave too few places, and the largest clusters are then doubled.
  const kept = range(count)
    .map((at) => largest[at % all.length])
    .sort((a, b) => a - b);
  return { places: kept.map((at) => all[at]), sizes: kept.map((at) => sizes[at]) };
}

async function searched(
  sample: Sample,
  demands: Demands,
  start: Places,
  passing: Passing,
): Promise<Places> {
  const { k, ranges, useAll } = demands;
  const { weights, weightUnit, totalWeight } = sample.population;
  const isEven = ranges?.every(({ least }) => least === ranges[0].least);
  const { least, most } = ranges && isEven ? ranges[0] : demands;
  const rules = readRules(problemOn(sample, k), {
    minSize: least > 0 ? least * weightUnit * (ranges ? 1 - LOOSENESS : 1) : undefined,
    maxSize:
      most < totalWeight
        ? weightUnit * Math.max(most, ((1 + LOOSENESS) * totalWeight) / k)
        : undefined,
    useAll: useAll || ranges !== undefined,
  });
  const { weights: own, weightUnit: unit, totalWeight: count } = rules.population;
  const population = { ...sample.population, weights: own, weightUnit: unit, totalWeight: count };
  const answer = await passing.improve({ ...rules, population }, start.places);
  const used = range(ranges ? k : answer.locations.length).filter(
    (it) => ranges ?? answer.labels.includes(it),
  );
  const labels = answer.labels.map((label) => used.indexOf(label));
  const sizes = used.map(() => 0);
  labels.forEach((label, row) => (sizes[label] += weights[row]));
  const places = used.map(
    (center) => (answer.locations[center] ?? start.places[center]) as Float64Array,
  );
  return { places, sizes, labels };
}
