import { InfeasibleError } from '@core/runtime';
import { keepsRules } from './checks';
import { type Hint, type Instance, type Labelling, relax } from './instance';
import { countBrancher, sizeBrancher, wholeSizeBrancher } from './lp/branchers';
import { type Brancher, branchAndBound } from './lp/branching';
import {
  type AssignmentLp,
  costOf,
  narrowed,
  openLimits,
  type Relaxed,
  TOTAL_NOISE,
} from './lp/relaxation';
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
  { modelled, sizes, settings }: Instance,
  { lp, relaxation }: ReturnType<typeof relax>,
  gap: number,
  hint: Hint = {},
): Promise<Relaxed> {
  const limits = openLimits(modelled.width, lp.centerCount, sizes.most);
  for (const center of hint.closed ?? []) limits.upper[center * modelled.width] = 0;
  const root = await relaxation.solve(limits, { gap, near: hint.prices });
  if (root) return root;
  throw new InfeasibleError(
    `Only ${lp.centerCount} centers can open, and clusters of at most ${settings.maxSize} at them cannot hold every row. Allow larger clusters, or more centers.`,
  );
}

/** The LP, and a search over which centers stay open if there is a least size. */
async function solveAsPublished(
  instance: Instance,
  { lp, relaxation }: ReturnType<typeof relax>,
  hint?: Hint,
): Promise<Pick<Labelling, 'lp' | 'isFinished'> & { leaf: Relaxed }> {
  const { modelled, sizes, settings, run } = instance;
  const { gap } = settings;
  const root = await solveRoot(instance, { lp, relaxation }, gap, hint);
  const brancher = sizeBrancher(modelled, sizes);
  const search = { relaxation, brancher, gap, effort: SIZE_EFFORT, run };
  const { best, lowerBound } = await branchAndBound(root, search);
  if (!best) return { leaf: root, lp: root, isFinished: false };
  return { leaf: best, lp: { objective: best.objective, lowerBound }, isFinished: true };
}

async function labelAsPublished(instance: Instance, costs: Float64Array): Promise<Labelling> {
  const relaxed = relax(instance, costs);
  const { leaf, lp, isFinished } = await solveAsPublished(instance, relaxed);
  return { labels: await rounded(instance, relaxed.lp, leaf), prices: leaf.prices, lp, isFinished };
}

/** The LP that `label` reports for these costs, with no rounding. */
export async function lpAt(
  instance: Instance,
  costs: Float64Array,
  hint: Hint,
): Promise<Labelling['lp']> {
  const { guarantee, gap } = instance.settings;
  if (guarantee === 'paper')
    return (await solveAsPublished(instance, relax(instance, costs), hint)).lp;
  const unsampled = { ...instance, modelled: instance.population };
  return solveRoot(unsampled, relax(unsampled, costs), gap * STRICT_GAP_SHARE, hint);
}

/** Repairs the labels of the paper's Algorithm 2, or where they are too far off, starts afresh. */
async function labelFromSample(
  instance: Instance,
  costs: Float64Array,
  hint: Hint,
): Promise<Labelling> {
  const { population, settings } = instance;
  const { labels } = await labelAsPublished(instance, costs);
  const unsampled = { ...instance, modelled: population };
  const relaxed = relax(unsampled, costs);
  const root = await solveRoot(unsampled, relaxed, settings.gap);
  const balanced = await exchangedUntilBalanced(instance, relaxed.lp, labels, root);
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
    const labels = await rounded(instance, lp, leaf);
    const balanced = await exchangedUntilBalanced(instance, lp, labels, leaf);
    return { labels: balanced ?? labels, prices: leaf.prices, lp: root, isFinished: !!balanced };
  };

  const first = await attempt(root);
  // The LP cannot see that a very light cluster should close, and the repair may fill it at any cost.
  const hasUnseen = population.weights.some((weight) => weight > 0 && weight <= TOTAL_NOISE);
  const priceOf = ({ labels, isFinished }: Labelling): number =>
    isFinished ? costOf(lp, labels) : Infinity;
  let fallback = first;
  for (let start: Relaxed | null = root; start && !run.stopped;) {
    if (fallback.isFinished && (!hasUnseen || priceOf(fallback) <= start.objective * (1 + gap)))
      break;
    const smallest = smallestOpen(start, population.width);
    if (smallest < 0) break;
    start = await relaxation.solve(narrowed(start.limits, smallest, 0, 0), {
      gap,
      near: start.prices,
    });
    const closer = start && (await attempt(start));
    if (closer && priceOf(closer) < priceOf(fallback)) fallback = closer;
  }
  // A later round has the labels of the one before to fall back on, and need not wait for a MIP.
  if (first.isFinished || run.stopped || hint.closed) return fallback;
  const known = fallback.isFinished ? fallback.labels : oneCluster(instance, lp);
  const labels = (await exactLabels(instance, lp, known)) ?? (fallback.isFinished ? null : known);
  return labels ? { ...first, labels, isFinished: true } : fallback;
}

/** Everyone at the cheapest center, if one cluster may hold them. */
function oneCluster(instance: Instance, lp: AssignmentLp): Int32Array | null {
  const labels = new Int32Array(lp.population.weights.length);
  if (!keepsRules(instance, labels, 1)) return null;
  const costs = Array.from({ length: lp.centerCount }, (_, center) =>
    costOf(lp, labels.fill(center)),
  );
  return labels.fill(costs.indexOf(Math.min(...costs)));
}

/** The place of the least size among the centers that the limits have not closed. */
function smallestOpen({ totals, limits }: Relaxed, width: number): number {
  let smallest = -1;
  for (let row = 0; row < totals.length; row += width) {
    if (limits.upper[row] > 0 && (smallest < 0 || totals[row] < totals[smallest])) smallest = row;
  }
  return smallest;
}
