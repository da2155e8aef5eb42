import { Model, optimumOf, sum } from '@core/lp-model';
import { evenOpenings, type Instance } from '../instance';
import { exactOrCoarse, type Rounding } from './coarse';

/** Σ gains × openings + relief × stretch ≥ need. Every lottery keeps it, with its chances as openings. */
export interface Cut {
  readonly client: number;
  readonly sites: readonly number[];
  readonly gains: readonly number[];
  readonly relief: number;
  readonly need: number;
}

export interface Relaxed {
  /** From 0 to 1 for each site. */
  readonly openings: Float64Array;
  /** Proven from the duals, whatever the solver's tolerance. */
  readonly lowerBound: number;
  /** For the stretch: each client's share of the cuts' relief, and of their need over that relief. */
  readonly dual?: { readonly stakes: number[]; readonly prices: number[] };
  /** Each client's share in that proof. */
  readonly weights: Float64Array;
  /** False if the run was stopped, or its effort spent, first. */
  readonly isSolved: boolean;
}

/** A cut that is missed by less is within a solver's tolerance. */
const CUT_TOLERANCE = 2e-7;
const CUTS_PER_ROUND = 1000;
/** Beyond those that it takes to give every client a cut. */
const MOST_ROUNDS = 300;

/**
 * Solves an LP over the openings alone, adding the clients' cuts as they are broken. It finds the
 * fewest sites at a stretch of 1, or the least stretch with k sites, to within the share `gap`.
 */
export function solveByCuts(
  instance: Instance,
  cutOf: (client: number, openings: Float64Array) => Cut,
  goal: 'sites' | 'stretch',
  gap = 0,
): Promise<Relaxed> {
  return exactOrCoarse((rounded) => addCuts(instance, cutOf, { goal, gap, rounded }));
}

async function addCuts(
  instance: Instance,
  cutOf: (client: number, openings: Float64Array) => Cut,
  { goal, gap, rounded }: { goal: 'sites' | 'stretch'; gap: number; rounded: Rounding },
): Promise<Relaxed> {
  const { rows, choices, k, solver, run } = instance;
  const model = new Model();
  const open = model.variables('open', rows.length, (site) => ({
    lower: +instance.open.includes(site),
    upper: 1,
    cost: goal === 'sites' ? 1 : 0,
  }));
  const stretch = model.variable(
    'stretch',
    goal === 'sites' ? { lower: 1, upper: 1 } : { cost: 1 },
  );
  const count = sum(rows.length, (site) => open.at(site));
  model.constraint('count', goal === 'sites' ? count.atLeast(0) : count.equals(k));
  const session = solver.open(model);
  const random = run.random.fork('cuts');
  const cuts: Cut[] = [];
  const seen = new Set<string>();
  const keyOf = ({ client, sites }: Cut): string => `${client} ${sites.length}`;
  const spread = evenOpenings(instance);
  let offered = choices.map((_, client) => cutOf(client, spread));
  // Equal weights prove something even if no solve ends.
  const alike = new Float64Array(offered.length).fill(1);
  let latest: Omit<Relaxed, 'isSolved'> = {
    openings: spread,
    ...proofOf(instance, offered, alike, goal),
  };
  for (let level = 0, round = 0; ; round++) {
    const broken = offered
      .map((cut) => ({
        cut,
        shortfall: round === 0 ? 1 : shortfallOf(cut, latest.openings, level * (1 + gap)),
      }))
      .filter(({ cut, shortfall }) => shortfall > CUT_TOLERANCE && !seen.has(keyOf(cut)))
      // The worst served lie together, so chance spreads the cuts.
      .map(({ cut, shortfall }) => ({ cut, rank: shortfall * random.next() }))
      .sort((a, b) => b.rank - a.rank)
      .slice(0, CUTS_PER_ROUND);
    if (broken.length === 0) return { ...latest, isSolved: true };
    if (round > MOST_ROUNDS + choices.length / CUTS_PER_ROUND)
      return { ...latest, isSolved: false };
    model.constraints('cut', broken, ({ cut }) => {
      cuts.push(cut);
      seen.add(keyOf(cut));
      const gained = sum(cut.sites, (site, at) => open.at(site).times(rounded(cut.gains[at])));
      return gained.plus(stretch.times(cut.relief)).atLeast(cut.need);
    });
    const solution = await optimumOf(session, instance, 'solving the LP');
    if (!solution) return { ...latest, isSolved: false };
    level = solution.values[stretch.index];
    const openings = solution.values
      .slice(0, rows.length)
      .map((value) => Math.min(1, Math.max(0, value)));
    latest = { openings, ...proofOf(instance, cuts, solution.duals.subarray(1), goal) };
    offered = choices.map((_, client) => cutOf(client, openings));
  }
}

function shortfallOf(
  { sites, gains, relief, need }: Cut,
  openings: Float64Array,
  stretch: number,
): number {
  return sites.reduce(
    (left, site, at) => left - gains[at] * openings[site],
    need - relief * stretch,
  );
}

/** Any weights on the cuts add up to one cut, which no openings can keep at a lower objective. */
function proofOf(
  { rows, choices, k, open }: Instance,
  cuts: readonly Cut[],
  duals: Float64Array,
  goal: 'sites' | 'stretch',
): Pick<Relaxed, 'lowerBound' | 'weights' | 'dual'> {
  const loads = new Float64Array(rows.length);
  const weights = new Float64Array(choices.length);
  const [stakes, needs] = [Array.from(weights), Array.from(weights)];
  let [need, relief] = [0, 0];
  cuts.forEach((cut, row) => {
    const dual = Math.max(0, duals[row]);
    weights[cut.client] += dual;
    stakes[cut.client] += dual * cut.relief;
    needs[cut.client] += dual * cut.need;
    need += dual * cut.need;
    relief += dual * cut.relief;
    cut.sites.forEach((site, at) => (loads[site] += dual * cut.gains[at]));
  });
  // The bound is a small difference of large sums, so their rounding error is taken off.
  need *= 1 - Number.EPSILON * Math.sqrt(cuts.length + rows.length);
  for (const site of open) [need, loads[site]] = [need - loads[site], 0];
  const bound =
    goal === 'sites'
      ? loads.reduce((left, load) => left - Math.max(0, load - 1), need - relief + open.length)
      : loads
          .sort()
          .subarray(loads.length - k + open.length)
          .reduce((left, load) => left - load, need) / relief;
  if (!(bound > 0 && bound < Infinity)) return { lowerBound: 0, weights };
  return { lowerBound: bound, weights, dual: { stakes, prices: needs.map((own) => own / relief) } };
}
