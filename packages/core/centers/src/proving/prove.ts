// The last step of a run: raises its lower bound as far as the work allows, and picks the proof.
import {
  bestProof,
  checkProof,
  type Proof,
  proofOf,
  type Statement,
  weightsOf,
} from '@core/proofs';
import { type Run, settledBound } from '@core/runtime';
import { costTable, TABLE_LIMIT, tableSize } from '../cost-table';
import { assignNearest, snapToPoints } from '../costs';
import { kMeansFrom } from '../means/solve';
import { type CenterProblem, type Location, requirePointSet } from '../problem';
import { inPhase, type Search, startSearch } from '../search';
import { lagrangianSearch } from '../sums/lagrangian';
import { freeBound } from './free';
import { sitesAtPlaces } from './grounds';
import { ruledBound } from './ruled';

/** Up to so many units every subset is tried, by default and with `prove`. */
const [FEW_UNITS, PROVING_UNITS] = [9, 14];
/** Clients × sites, up to which each distance is read to prove a bound. */
export const MOST_FOR_BOUND = 100_000_000;
const PROVING_TIMES = 10;
/** A bound from centers at rows is halved, so it is of no use beside one of this ratio. */
const HALVED_RATIO = 1.8;
const CLOSED = 1 - 1e-10;

/** What a run has found so far. */
export interface Standing {
  /** Of the best answer. */
  readonly cost: number;
  /** Good centers, best those with no rule. */
  readonly locations: readonly Location[];
  readonly lowerBound: number | null;
  readonly proof?: Proof | null;
  /** Where the statement has groups. */
  readonly stakes?: readonly number[];
  /** So many times the default search. A quick search gets a quick proof. */
  readonly effort?: number;
  /** Why `lowerBound` has no proof, if it is above the one here. */
  readonly note?: string;
}

export interface Proved {
  readonly lowerBound: number | null;
  readonly proof: Proof | null;
  /** Centers that cost less with no rule than the standing ones, if the proof came upon any. */
  readonly cheaper: Location[] | null;
}

export async function proveBound(
  problem: CenterProblem,
  statement: Statement,
  standing: Standing,
  run: Run,
): Promise<Proved> {
  const { cost, stakes, lowerBound: known } = standing;
  const search = inPhase(
    startSearch(run, Math.min(1, standing.effort ?? 1)),
    'proving a lower bound',
  );
  // A check knows nothing of a matroid that is a function.
  const isChecked = !problem.siting.independent;
  const proofs =
    isChecked && standing.proof
      ? [standing.proof.kind === 'stated' ? standing.proof.part : standing.proof]
      : [];
  const best = (): number => bestProof(...proofs)?.bound ?? 0;
  const isOpen = (): boolean => best() < cost * CLOSED && !run.stopped;
  const units = statement.units?.count ?? statement.weights.length;
  const isFew = units <= (run.prove || (known ?? 0) >= cost * CLOSED ? PROVING_UNITS : FEW_UNITS);
  for (const distinct of statement.isFree ? [false] : [false, true]) {
    const subsets = { kind: 'subsets', bound: 0, distinct } as const;
    if (isFew && isOpen()) proofs.push({ ...subsets, bound: await checkProof(statement, subsets) });
  }

  let cheaper: Location[] | null = null;
  if (
    isOpen() &&
    cost < Infinity &&
    (run.prove || (known ?? 0) < cost * CLOSED) &&
    (stakes || !statement.groups)
  ) {
    const staked = { ...problem, weights: weightsOf(statement, stakes) };
    const atRows = async (
      effort: 'halved' | 'bound',
      times: number,
    ): Promise<Proof | undefined> => {
      const start = statement.isFree
        ? snapToPoints(staked, standing.locations)
        : (standing.locations as number[]);
      const { proof } = await lagrangianSearch(
        costTable(staked),
        start,
        { ...search, times },
        effort,
      );
      return proof && { ...proof, ...(stakes && { stakes }) };
    };
    if (statement.isFree) {
      const { coordinates, dimensions } = requirePointSet(problem.space);
      const places = standing.locations.map((it) =>
        typeof it === 'number' ? coordinates.slice(it * dimensions, (it + 1) * dimensions) : it,
      );
      const { proofs: found, candidates } = await freeBound(
        statement,
        { centers: places, cost, stakes },
        search,
      );
      proofs.push(...found);
      if (!stakes && isOpen()) cheaper = await cheaperAmong(problem, places, candidates, search);
      if (
        isOpen() &&
        tableSize(problem) <= TABLE_LIMIT &&
        HALVED_RATIO * best() < assignNearest(staked, standing.locations).cost
      ) {
        const whole = await atRows('halved', 1);
        if (whole?.kind === 'prices') proofs.push({ ...whole, bound: whole.bound / 2 });
      }
    } else if (isChecked) {
      if (
        run.prove &&
        problem.objective !== 'center' &&
        !problem.given &&
        tableSize(problem) <= MOST_FOR_BOUND
      )
        proofs.push(await atRows('bound', PROVING_TIMES));
      const isRuled =
        statement.totals?.length ||
        units < statement.weights.length ||
        (statement.reach ?? Infinity) < Infinity;
      if (isOpen() && (isRuled || (run.prove && problem.objective === 'center')))
        proofs.push(
          (await ruledBound(
            problem,
            statement,
            { cost, stakes, proof: bestProof(...proofs) },
            search,
          )) ?? undefined,
        );
    }
  }
  const lowerBound =
    known === null && best() === 0 && cost > 0
      ? null
      : settledBound(Math.max(known ?? 0, best()), cost);
  const note = isChecked
    ? (standing.note ?? (standing.proof?.kind === 'stated' ? standing.proof.note : undefined))
    : 'It rests on a matroid that is given as a function.';
  return {
    lowerBound,
    proof: proofOf(lowerBound, [...proofs, isChecked ? standing.proof : null], note),
    cheaper,
  };
}

/** A result's two fields, once its cost is known to the last digit. */
export function boundFields(
  { lowerBound: found, proof }: Pick<Standing, 'lowerBound' | 'proof'>,
  cost: number,
  note?: string,
): Omit<Proved, 'cheaper'> {
  const lowerBound = settledBound(found, cost);
  return { lowerBound, proof: proofOf(lowerBound, [proof], note) };
}

/** The best k of the centers and the candidates, by the LP over them, and then Lloyd's rounds. */
async function cheaperAmong(
  problem: CenterProblem,
  centers: readonly Float64Array[],
  candidates: readonly Float64Array[],
  search: Search,
): Promise<Location[] | null> {
  const places = [...centers, ...candidates];
  if (
    candidates.length === 0 ||
    places.length * problem.space.size > TABLE_LIMIT * (search.run.prove ? 5 : 0.1)
  )
    return null;
  const table = costTable({
    ...problem,
    sites: sitesAtPlaces(problem, places),
    placement: 'sites',
  });
  const { centers: sites } = await lagrangianSearch(
    table,
    [...centers.keys()],
    { ...search, times: search.run.prove ? 1 : 0.05 },
    'guide',
  );
  if (sites.every((site) => site < centers.length)) return null;
  const moved = await kMeansFrom(
    problem,
    sites.map((site) => places[site]),
    search,
  );
  return assignNearest(problem, moved).cost < assignNearest(problem, centers).cost * CLOSED
    ? moved
    : null;
}
