// A weighted sample that stands for all rows: remote rows, small clusters and rare groups are drawn more often.
import { type CenterProblem, centerProblem } from '@core/centers';
import { pointSet } from '@core/metric';
import type { Random } from '@core/runtime';
import { type Population, totalsOf } from '../population/population';
import { choicesOf } from './choices';
import { joinPicked, pick, type Picked } from './picked';
import { type BlockPass, type ShardedRows, uniformAt } from './rows';
import { costIn, type Tally } from './tally';

/** A row's chance is its weight times the sum of its center's rate, its type's, and one for each unit of its cost. */
interface Rates {
  readonly centers: Float64Array;
  readonly byCenter: Float64Array;
  readonly byType: Float64Array;
  readonly byCost: number;
  readonly salt: number;
}

export const drawingPass: BlockPass<Rates, Picked> = {
  name: 'drawing',
  run(block, input) {
    const { first, weights, typeOf } = block;
    const { byCenter, byType, byCost, salt } = input;
    const { labels, least } = choicesOf(block, input);
    const [rows, chances]: number[][] = [[], []];
    for (let row = 0; row < labels.length; row++) {
      const rate = byCenter[labels[row]] + byType[typeOf[row]] + byCost * least[row];
      const chance = rate === Infinity ? 1 : Math.min(1, weights[row] * rate);
      if (uniformAt(salt, first + row) < chance) chances[rows.push(row) - 1] = chance;
    }
    return pick(block, rows, input, (row, at) => [first + row, chances[at]], 2);
  },
};

export interface Sample {
  /** Each row's own number. */
  readonly numbers: Float64Array;
  readonly coordinates: Float64Array;
  /** With the weights in the units of all rows. Each type weighs what it does among those. */
  readonly population: Population;
}

/** About `size` rows, and every row of the `whole` types. */
export async function drawSample(
  rows: ShardedRows,
  { centers, ...tally }: Pick<Tally, 'totals' | 'costs'> & { centers: Float64Array },
  { size, whole }: { size: number; whole: readonly boolean[] },
  random: Random,
): Promise<Sample> {
  const { population, typeWeights } = rows;
  const { width, totalWeight } = population;
  const { length } = tally.costs;
  const rates = {
    centers,
    byCenter: tally.costs.map(
      (_, at) => size * (0.5 / totalWeight + 0.125 / length / (tally.totals[at * width] || 1)),
    ),
    byType: typeWeights.map((weight, type) =>
      whole[type] ? Infinity : (0.125 * size) / typeWeights.length / (weight || 1),
    ),
    byCost: (0.25 * size) / (costIn(tally) || Infinity),
    salt: random.below(2 ** 31),
  };
  const all: Picked[] = [];
  for await (const own of rows.each(drawingPass, rates, 'drawing a sample')) all.push(own);
  const { coordinates, typeOf, graded, weights: own, notes } = joinPicked(all);
  const weights = own.map((weight, at) => weight / notes[2 * at + 1]);
  const drawn = new Float64Array(typeWeights.length);
  weights.forEach((weight, at) => (drawn[typeOf[at]] += weight));
  weights.forEach((_, at) => {
    if (!whole[typeOf[at]]) weights[at] *= typeWeights[typeOf[at]] / drawn[typeOf[at]];
  });
  const isUnweighted = population.isUnweighted && whole.every(Boolean);
  const sampled = { ...population, weights, typeOf, graded, isUnweighted, stated: undefined };
  return {
    numbers: notes.filter((_, at) => at % 2 === 0),
    coordinates,
    population: whole.every(Boolean) ? sampled : widened(sampled),
  };
}

/** The sample's own mean must be allowed, or it would have no solution. */
function widened(population: Population): Population {
  const totals = totalsOf(population, new Int32Array(population.weights.length), 1);
  const measures = population.measures.map((measure, at) => {
    const shift = totals[1 + at] / totals[0] - measure.population;
    const [lower, upper] = [measure.lower > 0, measure.upper < 1].map((binds) => +binds * shift);
    return {
      ...measure,
      lower: Math.max(0, measure.lower + lower),
      upper: Math.min(1, measure.upper + upper),
      population: measure.population + shift,
    };
  });
  return { ...population, measures };
}

/** With weights in input units. */
export function problemOn({ coordinates, population }: Sample, k: number): CenterProblem {
  const { weights, weightUnit } = population;
  const table = {
    values: coordinates,
    dimensions: coordinates.length / weights.length,
  };
  return centerProblem(pointSet(table, { scale: 'none' }), {
    k: Math.min(k, weights.length),
    weight: weights.map((weight) => weight * weightUnit),
  });
}
