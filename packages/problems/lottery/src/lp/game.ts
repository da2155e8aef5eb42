import { Model, optimumOf, sum } from '@core/lp-model';
import { type Instance } from '../instance';
import { type Entry, evenly, type List, meanOf } from '../list';
import { exactOrCoarse, type Rounding } from './coarse';

/** What a client loses at a distance. A solver needs it to be of the order of 1. */
export type Loss = (distance: number, client: number) => number;

/** What is at stake in a mix of sets: a row for each client, and perhaps more. */
export interface Stakes {
  /** What each row loses under one set. */
  readonly lossesOf: (entry: Entry) => Float64Array;
  /** Such a row's mean loss must stay at most 1, and is no part of the value. */
  readonly isHeld?: (row: number) => boolean;
}

export interface Mix {
  readonly list: List;
  /** Each row's mean loss. */
  readonly losses: Float64Array;
  /** The worst of them, among the rows that are not held. */
  readonly value: number;
  /** How much each row holds the value up: the LP's duals, which sum to 1 over those rows. */
  readonly weights: Float64Array;
  /** About how many steps the solver took. */
  readonly work: number;
}

/** A set that loses more could have next to no probability, and its column would upset a solver. */
export const LARGEST_LOSS = 1e5;
const ROWS_PER_ROUND = 300;
const NOISE = 1e-10;
const TOLERANCE = 1e-9;
/** A smaller coefficient is below a solver's tolerance, and can make it stall. */
const DUST = 1e-7;

export function stakesOf(loss: Loss): Stakes {
  return { lossesOf: ({ distances }) => distances.map(loss) };
}

/**
 * The probabilities on these sets under which the worst mean loss is least; null on a stop. The LP
 * starts with the rows that lose most under `hint`, and adds those that turn out to lose more. It ends
 * at a vertex, so there are no more sets than rows.
 */
export function bestMix(
  instance: Instance,
  entries: readonly Entry[],
  stakes: Stakes,
  hint?: Mix,
): Promise<Mix | null> {
  return exactOrCoarse((rounded) => addRows(instance, entries, stakes, { hint, rounded }));
}

async function addRows(
  instance: Instance,
  entries: readonly Entry[],
  { lossesOf, isHeld = () => false }: Stakes,
  { hint, rounded }: { hint?: Mix; rounded: Rounding },
): Promise<Mix | null> {
  const sets = evenly(entries);
  const table = new Map(sets.map((set) => [set.distances, lossesOf(set)]));
  const lossesAt = ({ distances }: Entry): Float64Array => table.get(distances) as Float64Array;
  const columns = sets.map(lossesAt);
  const model = new Model();
  const chance = model.variables('chance', sets.length);
  const worst = model.variable('worst', { lower: -Infinity, cost: 1 });
  model.constraint('sure', sum(sets.length, (set) => chance.at(set)).equals(1));
  const session = instance.solver.open(model);
  /** The rows of the LP, and the unit of each. */
  const rows = new Map<number, number>();
  const before = hint?.losses ?? meanOf(sets, lossesAt);
  const canBind = (row: number): boolean =>
    !isHeld(row) || columns.some((losses) => losses[row] > 1 + DUST);
  const ranked = [...before.keys()].filter(canBind).sort((a, b) => before[b] - before[a]);
  let joining = ranked.slice(0, ROWS_PER_ROUND + (hint?.list.length ?? 0));
  // With held rows alone the LP would be unbounded.
  if (joining.every(isHeld)) joining.push(ranked.find((row) => !isHeld(row)) as number);
  for (let work = 0; ;) {
    model.constraints('loss', joining, (row) => {
      const losses = columns.map((column) => column[row]);
      const { base, unit } = frameOf(losses, isHeld(row));
      rows.set(row, unit);
      const mean = sum(losses, (loss, set) =>
        chance.at(set).times(rounded(tamed((loss - base) / unit))),
      );
      return mean.atMost(isHeld(row) ? 0 : worst.minus(base));
    });
    const solution = await optimumOf(session, instance, 'weighing the sets');
    if (!solution) return null;
    work += rows.size * sets.length * Math.min(joining.length, sets.length);
    const kept = sets
      .map((set, at) => ({ ...set, probability: solution.values[at] }))
      .filter(({ probability }) => probability > NOISE);
    const total = kept.reduce((sofar, { probability }) => sofar + probability, 0);
    const list = kept.map((set) => ({ ...set, probability: set.probability / total }));
    const losses = meanOf(list, lossesAt);
    joining = [...losses.keys()]
      .filter((row) => losses[row] > (isHeld(row) ? 1 : solution.objective + TOLERANCE))
      .filter((row) => !rows.has(row) && canBind(row))
      .sort((a, b) => losses[b] - losses[a])
      .slice(0, ROWS_PER_ROUND);
    if (joining.length > 0) continue;
    const weights = new Float64Array(losses.length);
    [...rows].forEach(
      ([row, unit], at) => (weights[row] = Math.abs(solution.duals[at + 1]) / unit),
    );
    const value = losses.reduce(
      (most, loss, row) => (isHeld(row) ? most : Math.max(most, loss)),
      -Infinity,
    );
    return { list, losses, value, weights, work };
  }
}

/**
 * From where, and in what unit, a row counts. A held one counts each set's excess over 1, however slight
 * they all are. Any other moves a loss near 0 to its constant, where it does no harm and is not lost.
 */
function frameOf(losses: readonly number[], isHeld: boolean): { base: number; unit: number } {
  if (!isHeld) return { base: losses.find((loss) => Math.abs(loss) < DUST) ?? 0, unit: 1 };
  const widest = losses.reduce((most, loss) => Math.max(most, Math.abs(loss - 1)), 0);
  return { base: 1, unit: Math.min(1, widest) };
}

function tamed(loss: number): number {
  return Math.abs(loss) < DUST ? 0 : Math.min(loss, LARGEST_LOSS);
}
