// The bound for means with free centers: the optimum is at least the sum of those over orthogonal blocks of directions.
import type { Run } from '@core/runtime';
import { searchBoxes } from './boxes';
import { type Cloud, cloudOf, eigenOf, projected, scatterOf } from './cloud';
import { type Range, rangesOf } from './limits';
import { gathered, inOrder, nearOrder } from './order';
import type { Block, Boxes } from './proof';
import { type Statement, weightsOf } from './statement';
import { sumOf } from './sums';

/** A proof may ask for no more work than this: some ten minutes. */
const MOST_WORK = 5e10;

export interface Field extends Cloud {
  readonly spread: number;
  readonly ranges: readonly Range[];
  readonly k: number;
}

export function fieldOf(
  statement: Statement,
  { stakes, limits }: Pick<Boxes, 'stakes' | 'limits'>,
): Field | null {
  const { points, objective, k, totals = [] } = statement;
  if (!points || objective !== 'means') return null;
  const { units, ...cloud } = cloudOf(statement, points, weightsOf(statement, stakes));
  const ranges = rangesOf(limits ? totals : [])().map((range) => ({
    ...range,
    terms: Float64Array.from(units, (unit) => range.terms[unit]),
  }));
  return { ...cloud, ranges, k };
}

export async function boxesBound(statement: Statement, proof: Boxes, run: Run): Promise<number> {
  const field = fieldOf(statement, proof);
  if (!field) return 0;
  for (const { directions, prices, gain, work } of proof.blocks) {
    if (prices.length !== field.weights.length || !(gain >= 0)) return 0;
    const cloud = directions ? projected(field, directions) : field;
    const order = nearOrder(cloud);
    const claim = {
      ...inOrder({ ...cloud, ranges: field.ranges }, order),
      prices: gathered(Float64Array.from(prices), order),
      floor: -gain,
    };
    if ((await searchBoxes(claim, Math.min(MOST_WORK, 2 * work), run)).left.length > 0) return 0;
  }
  return boundOfBlocks(field, proof.blocks);
}

/** If each block's gain is true. */
export function boundOfBlocks(field: Field, blocks: readonly Block[]): number {
  const { coordinates, dimensions, weights, spread, k } = field;
  const directions = blocks.flatMap((block) => block.directions ?? []);
  const isWhole = blocks.some((block) => !block.directions);
  const skew = Math.max(
    0,
    ...directions.flatMap((one, a) =>
      directions.map((other, b) => Math.abs(dot(one, other) - +(a === b))),
    ),
  );
  if (
    (isWhole && blocks.length > 1) ||
    directions.some(({ length }) => length !== dimensions) ||
    !(skew < 1e-12)
  )
    return 0;
  const ofBlocks = blocks.reduce(
    (sum, { prices, gain }) => sum + Math.max(0, sumOf(prices).add(-k * gain).least),
    0,
  );
  const bound = ofBlocks + (isWhole ? 0 : restOf(field, directions, skew));
  // Moving each point by its rounding error moves the root of any cost by at most the root of their squares.
  const error = dimensions * (skew + 4 * Number.EPSILON) * (directions.length + +(spread > 0));
  const moved =
    error > 0
      ? coordinates.reduce(
          (sum, value, at) => sum + weights[Math.floor(at / dimensions)] * (error * value) ** 2,
          0,
        )
      : 0;
  return spread + Math.max(0, Math.sqrt(bound) - Math.sqrt(moved)) ** 2;
}

/** k centers span k − 1 directions, so the eigenvalues past those are a cost of any. */
function restOf(field: Field, directions: readonly (readonly number[])[], skew: number): number {
  const { dimensions, weights, k } = field;
  if (dimensions - directions.length < k) return 0;
  const scatter = scatterOf(field);
  const across = (vector: readonly number[]): number[] =>
    directions.reduce<number[]>(
      (rest, direction) => {
        const along = dot(rest, direction);
        return rest.map((entry, at) => entry - along * direction[at]);
      },
      [...vector],
    );
  const half = scatter.map(across);
  const { values, error } = eigenOf(
    half.map((_, column) => across(half.map((row) => row[column]))),
  );
  const whole = scatter.reduce((sum, row, at) => sum + row[at], 0);
  const slack =
    dimensions * error +
    whole *
      dimensions *
      (4 * Number.EPSILON * (weights.length + dimensions) + 2 * skew * directions.length);
  return Math.max(0, sumOf(values.slice(k - 1)).least - slack);
}

function dot(one: readonly number[], other: readonly number[]): number {
  return one.reduce((sum, entry, at) => sum + entry * other[at], 0);
}
