import { openingCostOf } from '@core/centers';
import type { Random, Run } from '@core/runtime';
import { isFairer, type Standing } from '@search/engine';
import { type Plan, ROUNDING } from '../instance';
import { isEnough } from './greedy';
import { Moves } from './moves';
import type { Tally } from './tally';

/** The share of the worse moves that is taken, at the start of a cooling and at its end. */
const [FIRST_RATE, LAST_RATE] = [0.08, 0.002];
/** How far one move changes the temperature. */
const ADAPTATION = 0.01;
const CHECKPOINT_WORK = 2e6;

/** A plan, and how good it is. `cost` is Infinity if it must reach more than it does. */
export interface Rated extends Standing {
  readonly plan: Plan;
  readonly cost: number;
}

export function rated(tally: Tally): Rated {
  const { problem } = tally.instance;
  tally.recount();
  const standing = tally.standing();
  const price = isEnough(tally) ? openingCostOf(problem, tally.sites) : Infinity;
  return { ...standing, plan: tally.plan(), cost: problem.opening ? price : standing.worst };
}

/** For the cheapest sites, the cost comes first. */
export function isBetter({ instance }: Tally, one: Rated, other: Rated): boolean {
  const { problem, rules, equity } = instance;
  if (!problem.opening || one.cost === other.cost)
    return isFairer(one, other, rules.split && equity !== null);
  return one.cost < other.cost;
}

/**
 * Simulated annealing on what is left out. For the cheapest sites it keeps them cheaper than the best
 * so far, so that reaching enough is always a gain.
 */
export class Annealing {
  private readonly moves: Moves;

  constructor(
    private readonly tally: Tally,
    private readonly run: Run,
    private readonly random: Random,
    favoured: readonly number[],
  ) {
    this.moves = new Moves(tally, random, favoured);
  }

  /** One cooling from the tally as it stands. Returns a better plan than `known`, or that one. */
  async cool(
    known: Rated,
    work: number,
    lowerBound: number,
    firstRate = FIRST_RATE,
  ): Promise<Rated> {
    const { tally, moves, random, run } = this;
    const isPriced = tally.instance.problem.opening !== undefined;
    const begun = tally.work;
    let best = known;
    // The plan of the best standing is copied only when the search leaves it.
    let record: Standing | null = null;
    const keepRecord = (): void => {
      const found = record && rated(tally);
      if (found && isBetter(tally, found, best)) best = found;
      record = null;
    };
    const isOver = (): boolean =>
      isPriced
        ? best.cost <= lowerBound * (1 + ROUNDING)
        : best.total <= (tally.lost.length > 1 ? 0 : lowerBound);
    if (!this.undercut(best.cost)) return best;
    let [energy, heat, rate, due] = [tally.energy(), 0, firstRate, 0];
    while (tally.work - begun < work) {
      if (tally.work >= due) {
        const fraction = (tally.work - begun) / work;
        if (isOver() || !(await run.checkpoint({ phase: 'choosing sites', fraction }))) break;
        due = tally.work + Math.max(Math.min(CHECKPOINT_WORK, work / 50), 10 * tally.area.size);
        rate = firstRate * (LAST_RATE / firstRate) ** fraction;
        tally.recount();
        energy = tally.energy();
      }
      if (isPriced && isEnough(tally)) {
        record = tally.standing();
        keepRecord();
        if (isOver() || !this.undercut(best.cost)) break;
        energy = tally.energy();
      }
      const move = moves.next();
      if (!move) continue;
      tally.change(move.opening, move.closing);
      const rise = tally.energy() - energy;
      if (rise > ROUNDING * energy) {
        heat ||= rise * rate;
        const isTaken = rise < heat * random.exponential();
        heat *= 1 + ADAPTATION * (rate - +isTaken);
        if (!isTaken || record) tally.undo();
        if (isTaken) keepRecord();
        if (!isTaken || tally.places[move.opening[0]] < 0) continue;
      }
      const standing = tally.standing();
      if (record && isFairer(record, standing)) {
        tally.undo();
        keepRecord();
        continue;
      }
      tally.commit();
      energy += rise;
      if ((!isPriced || best.cost === Infinity) && isFairer(standing, record ?? best))
        record = standing;
    }
    keepRecord();
    return best;
  }

  /** Closes the sites that lose least, until they cost less than this. False if they cannot. */
  private undercut(cost: number): boolean {
    const { tally, moves, random } = this;
    const { opening, siting } = tally.instance.problem;
    if (!opening) return true;
    moves.ceiling = cost * (1 - ROUNDING);
    while (!moves.fits({ opening: [], closing: [] })) {
      const loose = tally.sites.filter((site) => opening[site] > 0 && !siting.open.includes(site));
      if (loose.length === 0) return false;
      const drawn = Array.from({ length: 16 }, () => loose[random.below(loose.length)]);
      const before = tally.energy();
      const losses = drawn.map((site) => {
        tally.change([], [site]);
        const loss = (tally.energy() - before) / opening[site];
        tally.undo();
        return loss;
      });
      tally.change([], [drawn[losses.indexOf(Math.min(...losses))]]);
      tally.commit();
    }
    return true;
  }
}
