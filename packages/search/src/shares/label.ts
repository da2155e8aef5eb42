import { InfeasibleError } from '@core/runtime';
import { type Instance, type Labelling, relax } from './instance';
import { sizeBrancher } from './lp/branchers';
import { branchAndBound } from './lp/branching';
import { openLimits, type Relaxed } from './lp/relaxation';
import { rounded } from './round';

/** Enough to try every set of open centers up to k = 6. */
export const SIZE_EFFORT = 64;
/** Strict mode solves closer than asked, since its cost is measured against this bound. */
const STRICT_GAP_SHARE = 0.2;

/** The LP with no least size. Equal shares of every point solve it, once sizes can add up. */
export async function solveRoot(
  { modelled, sizes, settings }: Instance,
  { lp, relaxation }: ReturnType<typeof relax>,
  gap: number,
  near?: Float64Array,
): Promise<Relaxed> {
  const limits = openLimits(modelled.width, lp.centerCount, sizes.most);
  const root = await relaxation.solve(limits, { gap, near });
  if (root) return root;
  throw new InfeasibleError(
    `Only ${lp.centerCount} centers can open, and clusters of at most ${settings.maxSize} at them cannot hold every row. Allow larger clusters, or more centers.`,
  );
}

/** The LP, and a search over which centers stay open if there is a least size. */
async function solveAsPublished(
  instance: Instance,
  { lp, relaxation }: ReturnType<typeof relax>,
  near?: Float64Array,
): Promise<Pick<Labelling, 'lp' | 'isFinished'> & { leaf: Relaxed }> {
  const { modelled, sizes, settings, run } = instance;
  const { gap } = settings;
  const root = await solveRoot(instance, { lp, relaxation }, gap, near);
  const brancher = sizeBrancher(modelled, sizes);
  const search = { relaxation, brancher, gap, effort: SIZE_EFFORT, run };
  const { best, lowerBound } = await branchAndBound(root, search);
  if (!best) return { leaf: root, lp: root, isFinished: false };
  return { leaf: best, lp: { objective: best.objective, lowerBound }, isFinished: true };
}

/** Assigns the points at these costs: the LP, and its rounding. */
export async function label(instance: Instance, costs: Float64Array): Promise<Labelling> {
  const relaxed = relax(instance, costs);
  const { leaf, lp, isFinished } = await solveAsPublished(instance, relaxed);
  return { labels: await rounded(instance, relaxed.lp, leaf), prices: leaf.prices, lp, isFinished };
}

/** The LP for these costs, with no rounding. In strict mode it leaves out the least size. */
export async function lpAt(
  instance: Instance,
  costs: Float64Array,
  near?: Float64Array,
): Promise<Pick<Labelling, 'lp' | 'prices'>> {
  const { guarantee, gap } = instance.settings;
  const relaxed = relax(instance, costs);
  if (guarantee === 'paper') {
    const { lp, leaf } = await solveAsPublished(instance, relaxed, near);
    return { lp, prices: leaf.prices };
  }
  const root = await solveRoot(instance, relaxed, gap * STRICT_GAP_SHARE, near);
  return { lp: root, prices: root.prices };
}
