import { LimitError } from '@core/runtime';
import { type Hint, type Instance, type Labelling, relax } from './instance';
import { countBrancher, sizeBrancher, wholeSizeBrancher } from './lp/branchers';
import { type Brancher, branchAndBound } from './lp/branching';
import { narrowed, openLimits, type Relaxed } from './lp/relaxation';
import { rounded } from './round';
import { exactLabels } from './strict/exact';
import { exchangedUntilBalanced } from './strict/exchange';

/** Enough to try every set of open centers up to k = 6. */
export const SIZE_EFFORT = 64;
const COUNT_EFFORT = 10;
/** Strict mode solves closer than asked, to leave most of the gap for whole points. */
const STRICT_GAP_SHARE = 0.2;

/** Assigns the points at these costs, in the instance's mode. */
export function label(
  instance: Instance,
  costs: Float64Array,
  hint: Hint = {},
): Promise<Labelling> {
  const { guarantee, algorithm } = instance.settings;
  if (guarantee === 'paper') return labelAsPublished(instance, costs);
  if (algorithm === 'sampled-groups') return labelFromSample(instance, costs, hint);
  return labelStrictly(instance, costs, hint);
}

/** The LP with no least size. Equal shares of every point solve it, once sizes can add up. */
export async function solveRoot(
  { modelled, sizes, solver }: Instance,
  { lp, relaxation }: ReturnType<typeof relax>,
  gap: number,
  hint: Hint = {},
): Promise<Relaxed> {
  const limits = openLimits(modelled.width, lp.centerCount, sizes.most);
  for (const center of hint.closed ?? []) limits.upper[center * modelled.width] = 0;
  const root = await relaxation.solve(limits, { gap, near: hint.prices });
  if (root) return root;
  throw new LimitError(`${solver.name} found no solution of a feasible LP; use another solver.`);
}

/** The LP, a search over which centers stay open if there is a least size, and the rounding. */
async function labelAsPublished(instance: Instance, costs: Float64Array): Promise<Labelling> {
  const { modelled, sizes, settings, run } = instance;
  const { gap } = settings;
  const { lp, relaxation } = relax(instance, costs);
  const root = await solveRoot(instance, { lp, relaxation }, gap);
  const brancher = sizeBrancher(modelled, sizes);
  const search = { relaxation, brancher, gap, effort: SIZE_EFFORT, run };
  const { best } = await branchAndBound(root, search);
  const { objective, lowerBound, prices } = best ?? root;
  const labels = await rounded(lp, best ?? root, settings.algorithm);
  return { labels, prices, lp: { objective, lowerBound }, isFinished: best !== null };
}

/** Repairs the labels of the paper's Algorithm 2, or where they are too far off, starts afresh. */
async function labelFromSample(
  instance: Instance,
  costs: Float64Array,
  hint: Hint,
): Promise<Labelling> {
  const { population, sizes, settings } = instance;
  const { labels } = await labelAsPublished(instance, costs);
  const unsampled = { ...instance, modelled: population };
  const relaxed = relax(unsampled, costs);
  const root = await solveRoot(unsampled, relaxed, settings.gap);
  const balanced = await exchangedUntilBalanced(relaxed.lp, sizes, labels, root);
  return balanced
    ? { labels: balanced, prices: root.prices, lp: root, isFinished: true }
    : labelStrictly(unsampled, costs, hint);
}

/**
 * Branches until sizes and small counts are whole, rounds, and exchanges points until nothing is
 * violated. If that fails it closes the smallest cluster and tries again. One cluster always keeps
 * the bounds, so only a limit on size can leave it without an answer.
 */
async function labelStrictly(
  instance: Instance,
  costs: Float64Array,
  hint: Hint = {},
): Promise<Labelling> {
  const { population, sizes, settings, run } = instance;
  const gap = settings.gap * STRICT_GAP_SHARE;
  const { lp, relaxation } = relax(instance, costs);
  const root = await solveRoot(instance, { lp, relaxation }, gap, hint);
  const bySize = sizeBrancher(population, sizes);
  const byWholeSize = wholeSizeBrancher(population);
  const byCount = countBrancher(population);
  const brancher: Brancher = (node) => bySize(node) ?? byWholeSize(node) ?? byCount(node);
  const attempt = async (start: Relaxed): Promise<Labelling> => {
    const search = { relaxation, brancher, gap, effort: COUNT_EFFORT, run };
    const leaf = (await branchAndBound(start, search)).best ?? start;
    const labels = await rounded(lp, leaf, settings.algorithm);
    const balanced = await exchangedUntilBalanced(lp, sizes, labels, leaf);
    return { labels: balanced ?? labels, prices: leaf.prices, lp: root, isFinished: !!balanced };
  };

  const first = await attempt(root);
  if (first.isFinished) return first;
  let fallback = first;
  for (let start: Relaxed | null = root; start && !fallback.isFinished && !run.stopped;) {
    const smallest = smallestOpen(start, population.width);
    if (smallest < 0) break;
    start = await relaxation.solve(narrowed(start.limits, smallest, 0, 0), {
      gap,
      near: start.prices,
    });
    const closer = start && (await attempt(start));
    if (closer?.isFinished) fallback = closer;
  }
  // A later round has the labels of the one before to fall back on, and need not wait for a MIP.
  if (run.stopped || hint.closed) return fallback;
  const labels = await exactLabels(
    lp,
    sizes,
    settings.gap,
    fallback.isFinished ? fallback.labels : null,
  );
  return labels ? { ...first, labels, isFinished: true } : fallback;
}

/** The place of the least size among the centers that the limits have not closed. */
function smallestOpen({ totals, limits }: Relaxed, width: number): number {
  let smallest = -1;
  for (let row = 0; row < totals.length; row += width) {
    if (limits.upper[row] > 0 && (smallest < 0 || totals[row] < totals[smallest])) smallest = row;
  }
  return smallest;
}
