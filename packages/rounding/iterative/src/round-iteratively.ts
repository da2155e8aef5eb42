import { Model, type Solver, sum } from '@core/lp-model';
import { LimitError } from '@core/runtime';

/** Below this, a share is a solver's rounding error. */
const SHARE_NOISE = 1e-9;
/** The share of the held totals that one round may release. Fewer keeps the others closer. */
const RELEASED_PER_ROUND = 0.05;

export interface IterativeInput {
  /** Row-major: point × center. Each row sums to 1. */
  readonly shares: Float64Array;
  /** In the same layout. */
  readonly costs: Float64Array;
  readonly centerCount: number;
  /** Row-major, point × load: what a point adds to each total of its center. Not negative. */
  readonly loads: Float64Array;
  readonly loadCount: number;
}

/** A center that a point may still get. */
interface Choice {
  readonly point: number;
  readonly center: number;
  readonly share: number;
}

/** One total of one center, with what each open choice adds to it. */
interface Total {
  readonly id: number;
  readonly terms: [choice: number, load: number][];
  reach: number;
}

/**
 * Iterated LP rounding, after Király, Lau and Singh. Each point gets a center where it has a share,
 * at no more than the fractional cost. With L the largest sum of one point's loads, every total of
 * every center moves by less than 2L.
 *
 * It holds the totals, solves to a vertex, and releases those that the points still split can move
 * least. A vertex has at most two open choices for each held total, so one of those is within 2L.
 */
export async function roundIteratively(input: IterativeInput, solver: Solver): Promise<Int32Array> {
  const { shares, centerCount } = input;
  const labels = new Int32Array(shares.length / centerCount);
  const heaviest = heaviestPoint(input);
  const released = new Set<number>();
  const all = Array.from(shares, (share, at) => ({
    point: Math.floor(at / centerCount),
    center: at % centerCount,
    share,
  }));
  let choices = settle(all, labels);
  for (let isVertex = false; choices.length > 0; isVertex = true) {
    const held = totalsOf(input, choices).filter(({ id }) => !released.has(id));
    held.sort((one, other) => one.reach - other.reach);
    const small = held.filter(({ reach }) => reach <= 2 * heaviest).length;
    const quota = Math.max(1, Math.min(small, Math.floor(RELEASED_PER_ROUND * held.length)));
    for (const { id } of held.splice(0, isVertex ? quota : 0)) released.add(id);
    choices = settle(await cheapestVertex(input, choices, held, heaviest, solver), labels);
  }
  return labels;
}

/** Labels the points that have one choice left, and returns the choices of the others. */
function settle(choices: readonly Choice[], labels: Int32Array): Choice[] {
  return byPoint(choices.filter(({ share }) => share > SHARE_NOISE)).flatMap((own) => {
    labels[own[0].point] = own[0].center;
    const whole = own.reduce((total, { share }) => total + share, 0);
    return own.length > 1 ? own.map((choice) => ({ ...choice, share: choice.share / whole })) : [];
  });
}

function totalsOf({ loads, loadCount }: IterativeInput, choices: readonly Choice[]): Total[] {
  const totals = new Map<number, Total>();
  choices.forEach(({ point, center }, choice) => {
    for (let at = 0; at < loadCount; at++) {
      const load = loads[point * loadCount + at];
      if (load === 0) continue;
      const id = center * loadCount + at;
      const total = totals.get(id) ?? { id, terms: [], reach: 0 };
      totals.set(id, total);
      total.terms.push([choice, load]);
      total.reach += load;
    }
  });
  return [...totals.values()];
}

async function cheapestVertex(
  { costs, centerCount }: IterativeInput,
  choices: readonly Choice[],
  held: readonly Total[],
  loadUnit: number,
  solver: Solver,
): Promise<Choice[]> {
  const model = new Model();
  const share = model.variables('share', choices.length, (at) => ({
    cost: costs[choices[at].point * centerCount + choices[at].center],
  }));
  const numbered = choices.map((choice, at) => ({ ...choice, at }));
  model.constraints('assigned', byPoint(numbered), (own) =>
    sum(own, ({ at }) => share.at(at)).equals(1),
  );
  model.constraints('held', held, ({ terms }) => {
    const now = terms.reduce((total, [at, load]) => total + load * choices[at].share, 0);
    return sum(terms, ([at, load]) => share.at(at).times(load / loadUnit)).equals(now / loadUnit);
  });
  const { status, solution } = await solver.solve(model);
  if (status !== 'optimal') {
    throw new LimitError(`${solver.name} could not round the LP (${status}); use another solver.`);
  }
  return choices.map((choice, at) => ({ ...choice, share: solution.values[share.at(at).index] }));
}

/** Choices are in the order of their points. */
function byPoint<Item extends Choice>(choices: readonly Item[]): Item[][] {
  const groups: Item[][] = [];
  choices.forEach((choice, at) => {
    if (at === 0 || choices[at - 1].point !== choice.point) groups.push([]);
    groups[groups.length - 1].push(choice);
  });
  return groups;
}

function heaviestPoint({ loads, loadCount }: IterativeInput): number {
  let heaviest = 0;
  for (let row = 0; row < loads.length; row += loadCount) {
    const whole = loads.subarray(row, row + loadCount).reduce((total, load) => total + load, 0);
    heaviest = Math.max(heaviest, whole);
  }
  return heaviest;
}
