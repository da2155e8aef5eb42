// The bound for means with free centers: which directions go into which block, and the work that each gets.
import { pointSet, squaredDistance } from '@core/metric';
import {
  type Block,
  boundOfBlocks,
  eigenOf,
  type Field,
  fieldOf,
  projected,
  type Proof,
  scatterOf,
  type Statement,
} from '@core/proofs';
import { roughMeans } from '../means/solve';
import { centerProblem } from '../problem';
import type { Search } from '../search';
import { boxWork, type Effort, FEWEST_STEPS, Prover, stepWork } from './block';

/** Nanoseconds of one thread: the default for a small input, for each row × center × feature of a large one, and with `prove`. */
const [LEAST_WORK, ENTRY_WORK, PROVING_WORK] = [9e8, 60, 7e10];
/** An input of few rows needs no more than this for each, or with `prove` this. */
const [ROW_WORK, PROVING_ROW_WORK] = [1e6, 5e7];
/** Each block stores a price for each row. */
const MOST_BLOCKS = 3;
/** Blocks of fewer directions prove next to nothing. */
const NARROWEST = 3;
/** Rules are priced in only if so many steps under them fit. */
const RULED_STEPS = 100;
/** By default, rules that cost less than this share are not priced in. */
const CHEAP_RULES = 0.01;
const MOST_ROWS = 2_000_000;
/** Of the principal directions, for each row × features² and for each features³. */
const [SCATTER_WORK, EIGEN_WORK] = [3, 200];
/** Directions with less than this share of the spread are not worth a block. */
const FAINT = 0.01;

export interface FreeBound {
  readonly proofs: Proof[];
  /** Places that would serve some rows well at the prices found. */
  readonly candidates: Float64Array[];
}

export async function freeBound(
  statement: Statement,
  {
    centers,
    cost,
    stakes,
  }: { centers: readonly Float64Array[]; cost: number; stakes?: readonly number[] },
  search: Search,
): Promise<FreeBound> {
  const field = statement.weights.length <= MOST_ROWS && fieldOf(statement, { stakes });
  if (!field) return { proofs: [], candidates: [] };
  const effort = effortFor(field, search);
  const asProof = (blocks: Block[], limits?: true): Proof => ({
    kind: 'boxes',
    bound: boundOfBlocks(field, blocks),
    blocks,
    ...(stakes && { stakes }),
    ...(limits && { limits }),
  });
  const { weights, dimensions } = field;
  const hasEigenvalues =
    dimensions ** 2 * (SCATTER_WORK * weights.length + EIGEN_WORK * dimensions) <=
    Math.max(effort.work, LEAST_WORK / 10);
  const proofs = hasEigenvalues ? [asProof([])] : [];
  const width = widestBlock(field, effort.work, search.run.prove);
  if (width === 0 || field.k === 1 || (width < dimensions && !hasEigenvalues))
    return { proofs, candidates: [] };
  if (width < field.dimensions)
    return {
      proofs: [...proofs, asProof(await splitBlocks(field, width, effort, search))],
      candidates: [],
    };

  const ruled = statement.totals?.length ? fieldOf(statement, { stakes, limits: true }) : null;
  const isDear = (): boolean =>
    search.run.prove || nearestCost(field, centers) < cost * (1 - CHEAP_RULES);
  const isRuled = ruled && isDear() && stepWork(ruled) * RULED_STEPS < effort.work;
  const first = isRuled ? { ...effort, work: effort.work / 4 } : effort;
  const prover = new Prover(field, centers, first, search);
  const plain = await prover.prove(field, first);
  if (plain) proofs.push(asProof([plain.block]));
  const { places, gains } = prover.pool;
  const candidates = Array.from(gains, (_, at) =>
    places.slice(at * field.dimensions, (at + 1) * field.dimensions),
  );
  const tighter =
    isRuled && (await prover.prove(ruled, { ...effort, work: effort.work - first.work }));
  if (tighter) proofs.push(asProof([tighter.block], true));
  return { proofs, candidates };
}

function effortFor(
  { weights: { length }, dimensions, k }: Field,
  { run: { prove }, times = 1 }: Search,
): Effort {
  const usual = Math.max(
    Math.min(LEAST_WORK, ROW_WORK * length),
    ENTRY_WORK * length * k * dimensions,
  );
  return prove
    ? {
        work: Math.max(3 * usual, Math.min(PROVING_WORK, PROVING_ROW_WORK * length)),
        steps: Math.min(3000, 300 + 10 * length),
        gap: 3e-4,
      }
    : { work: times * usual, steps: Math.min(160, 30 + length), gap: 4e-3 };
}

/** All directions together prove far more than apart, so they are worth a much looser confirmation. */
function widestBlock(field: Field, work: number, prove = false): number {
  const { weights, dimensions, k } = field;
  if (weights.length <= k) return 0;
  const fits = (width: number, slack: number): boolean => {
    const own = { ...field, dimensions: width };
    return FEWEST_STEPS * stepWork(own) + boxWork(own, slack) <= work;
  };
  if (fits(dimensions, prove || dimensions > 6 ? 0.1 : 0.65)) return dimensions;
  let width = 0;
  while (fits(width + 1, prove ? 0.005 : 0.05)) width++;
  const count = Math.ceil(dimensions / width);
  return width < NARROWEST ? 0 : count <= MOST_BLOCKS ? Math.ceil(dimensions / count) : width;
}

/** The principal directions, the widest first, in blocks of which each is clustered by itself. */
async function splitBlocks(
  field: Field,
  width: number,
  effort: Effort,
  search: Search,
): Promise<Block[]> {
  const { values, vectors } = eigenOf(scatterOf(field));
  const whole = values.reduce((sum, value) => sum + value);
  let blocks: Block[] = [];
  const count = Math.min(MOST_BLOCKS, Math.ceil(field.dimensions / width));
  for (let at = 0; at < count && values[at * width] > FAINT * whole && !search.run.stopped; at++) {
    const directions = vectors.slice(at * width, (at + 1) * width);
    const own = { ...field, ...projected(field, directions) };
    const share = {
      ...effort,
      work: effort.work * (count === 1 ? 1 : at === 0 ? 0.7 : 0.3 / (count - 1)),
    };
    const inner = { ...search, random: search.random.fork(at) };
    const found = await new Prover(own, await centersOf(own, inner), share, inner).prove(
      own,
      share,
    );
    const more = found && [...blocks, { ...found.block, directions }];
    // A block takes its directions from the eigenvalues, which may have been worth more.
    if (!more || boundOfBlocks(field, more) <= boundOfBlocks(field, blocks)) break;
    blocks = more;
  }
  return blocks;
}

function nearestCost(
  { coordinates, dimensions, weights, spread }: Field,
  centers: readonly Float64Array[],
): number {
  const nearest = (point: number): number =>
    centers.reduce(
      (least, center) =>
        Math.min(least, squaredDistance(coordinates, point * dimensions, center, 0, dimensions)),
      Infinity,
    );
  return weights.reduce((sum, weight, point) => sum + weight * nearest(point), spread);
}

function centersOf(
  { coordinates, dimensions, weights, k }: Field,
  search: Search,
): Promise<Float64Array[]> {
  const rows = Array.from(weights, (_, point) => [
    ...coordinates.subarray(point * dimensions, (point + 1) * dimensions),
  ]);
  return roughMeans(centerProblem(pointSet(rows), { k, weight: weights }), {
    ...search,
    times: 0.3,
  });
}
