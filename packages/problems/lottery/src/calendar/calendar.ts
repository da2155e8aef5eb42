// From a lottery to a calendar: so many sets, each used once. Draws would keep its promises only on average.
import { largestOf, ratioOf } from '@core/centers';
import { CHECK_TOLERANCE, type Random } from '@core/runtime';
import { forAll, type Instance, TIE } from '../instance';
import { type Entry, evenly, type List } from '../list';
import type { Factors } from '../samplers';
import { type Demands, stretchOf } from '../service';
import type { Demand } from '../types';
import { Rota, type Term } from './rota';

/** A search visits each place so many times, within limits on its steps. */
const SWEEPS = 600;
const [LEAST_WORK, MOST_WORK] = [1.2e7, 6e8];
/** It takes so many stages, and the terms are set anew for each. */
const STAGES = 60;
/** A small calendar is rugged, so it gets more coolings, and these after the first two are hotter. */
const [FEWEST_COOLINGS, MOST_COOLINGS] = [2, 40];
const HOTTER = 40;
/** In every second one of those a client may be short of a period, as if this much worse off than the worst. */
const SHORTAGE = 0.15;
/** The sharpness of the soft maximum, and the rise that is taken as a share of one period's worst figure. */
const [FIRST_SHARPNESS, LAST_SHARPNESS] = [30, 400];
const [FIRST_HEAT, LAST_HEAT] = [0.03, 0.001];

interface Start {
  readonly list: List;
  readonly fixed: Entry;
  readonly demands: Demands;
}

/** The fewest of so many periods that make up this chance. */
export function periodsFor(chance: number, periods: number): number {
  return Math.ceil(chance * periods * (1 - CHECK_TOLERANCE));
}

/** First the radii are met as nearly as can be, then the worst mean distance falls, and last the weighted mean. */
export async function calendarFor(
  instance: Instance,
  periods: number,
  kind: Demand,
  { list, fixed, demands }: Start,
): Promise<{ sets: Entry[]; factors: Factors }> {
  const search = new Calendars(instance, periods, kind, demands);
  const [dealt, same] = [dealOut(list, periods), new Array<Entry>(periods).fill(fixed)];
  let sets = search.stretchOf(same) < search.stretchOf(dealt) ? same : dealt;
  if (kind === 'chance') sets = await search.lowerStretch(sets);
  const stretch = search.stretchOf(sets);
  for (let round = 0; round < search.coolings; round++)
    sets = await search.lowerWorst(sets, stretch, round);
  if (search.stretchOf(same) <= stretch && search.worstOf(same) < search.worstOf(sets)) sets = same;
  sets = interleaved(await search.lowerMean(sets, stretch));
  if (kind !== 'expected')
    return { sets, factors: { [kind === 'cover' ? 'sure' : 'chance']: stretch } };
  const ratios = totalsOf(sets).map((total, client) =>
    ratioOf(total / periods, demands.reach[client]),
  );
  return { sets, factors: { expected: Math.max(1, largestOf(ratios)) } };
}

class Calendars {
  readonly coolings: number;
  private readonly random: Random;
  private readonly work: number;
  /** The periods in which each client must be in reach, and what its total distance counts for. */
  private readonly needs: Float64Array;
  private readonly rates: Float64Array;

  constructor(
    private readonly instance: Instance,
    private readonly periods: number,
    kind: Demand,
    private readonly demands: Demands,
  ) {
    const { reach, chances } = demands;
    this.random = instance.run.random.fork('calendar');
    const usual = SWEEPS * periods * instance.k * (200 + 30 * reach.length);
    this.work = Math.max(LEAST_WORK, Math.min(MOST_WORK, usual));
    this.coolings = Math.max(
      FEWEST_COOLINGS,
      Math.min(MOST_COOLINGS, Math.floor((6 * LEAST_WORK) / usual)),
    );
    this.needs = reach.map((_, client) => periodsFor(chances?.[client] ?? 0, periods));
    const widest = largestOf(reach);
    this.rates =
      kind === 'chance' || widest === 0
        ? forAll(instance, 1)
        : reach.map((each) => 1 / Math.max(each / widest, 1e-12));
  }

  /** On the radii, and at least 1. */
  stretchOf(sets: readonly Entry[]): number {
    return this.demands.chances ? Math.max(1, stretchOf(evenly(sets), this.demands)) : 1;
  }

  worstOf(sets: readonly Entry[]): number {
    return this.worstIn(totalsOf(sets));
  }

  /** Tries the radii themselves, and failing that ever less than the best stretch. A client weighs more while it is short. */
  async lowerStretch(start: Entry[]): Promise<Entry[]> {
    const { needs } = this;
    const weights = forAll(this.instance, 1);
    const term: Term = (client, _, hits) => weights[client] * Math.max(0, needs[client] - hits);
    let [best, stretch] = [start, this.stretchOf(start)];
    for (let left = this.work, isFirst = true; stretch > TIE && left > 0; isFirst = false) {
      const rota = this.rotaOf(best, isFirst ? 1 : Math.min(stretch, 1e100) / TIE ** 3);
      const most = isFirst ? left / 2 : left;
      weights.fill(1);
      for (
        rota.measure(term);
        rota.figure > 0 && rota.work < most && (await this.goesOn());
        rota.measure(term)
      ) {
        for (let visit = 0; visit < 4 + this.periods && rota.figure > 0; visit++)
          rota.visit(0.2 * this.random.exponential());
        rota.hits.forEach(
          (hits, client) =>
            (weights[client] = 0.99 * weights[client] + 0.01 + +(hits < needs[client])),
        );
      }
      left -= rota.work;
      if (rota.figure === 0) [best, stretch] = [rota.sets, this.stretchOf(rota.sets)];
      else if (!isFirst) break;
    }
    return best;
  }

  /** Simulated annealing on a soft maximum of the clients' mean distances, each over its demand. */
  async lowerWorst(start: Entry[], stretch: number, round: number): Promise<Entry[]> {
    const { needs, rates, random } = this;
    const rota = this.rotaOf(start, stretch);
    const shortage = round > FEWEST_COOLINGS && round % 2 === 1 ? SHORTAGE : Infinity;
    let [best, least] = [start, this.worstOf(start)];
    for (let stage = 0; stage < STAGES && least > 0 && (await this.goesOn(stage)); stage++) {
      const sharpness = FIRST_SHARPNESS * (LAST_SHARPNESS / FIRST_SHARPNESS) ** (stage / STAGES);
      const first = round < FEWEST_COOLINGS ? FIRST_HEAT : HOTTER * FIRST_HEAT;
      const heat = (first * (LAST_HEAT / first) ** (stage / STAGES)) / this.periods;
      const level = this.worstOf(rota.sets);
      rota.measure((client, total, hits) => {
        const excess = (rates[client] * total) / level - 1;
        const power = sharpness * (hits < needs[client] ? Math.max(0, excess) + shortage : excess);
        return power < -30 ? 0 : Math.exp(power);
      });
      const end = ((stage + 1) * this.work) / STAGES / this.coolings;
      while (rota.work < end) {
        if (!rota.visit(rota.figure * Math.expm1(sharpness * heat * random.exponential())))
          continue;
        const worst = this.worstIn(rota.totals);
        if (worst < least * (1 - 1e-12) && rota.hits.every((hits, client) => hits >= needs[client]))
          [best, least] = [[...rota.sets], worst];
      }
    }
    return best;
  }

  /** With nobody past the worst ratio or short of a period. */
  async lowerMean(start: Entry[], stretch: number): Promise<Entry[]> {
    const { needs, rates } = this;
    const { weights } = this.instance.problem;
    const rota = this.rotaOf(start, stretch);
    const most = this.worstOf(start) * (1 + 1e-12);
    for (let stage = 0; stage < STAGES && (await this.goesOn(stage)); stage++) {
      rota.measure((client, total, hits) =>
        hits < needs[client] || rates[client] * total > most ? Infinity : weights[client] * total,
      );
      while (rota.work < ((stage + 1) * this.work) / STAGES / 10) rota.visit(-1e-12 * rota.figure);
    }
    return rota.sets;
  }

  private worstIn(totals: Float64Array): number {
    return totals.reduce((worst, total, client) => Math.max(worst, total * this.rates[client]), 0);
  }

  private rotaOf(sets: readonly Entry[], stretch: number): Rota {
    // A radius of 0 that is missed stretches without end.
    const reach = this.demands.reach.map((each) =>
      stretch === Number.MAX_VALUE ? Infinity : TIE * stretch * each,
    );
    return new Rota(this.instance, sets, reach, this.random);
  }

  private goesOn(stage?: number): Promise<boolean> {
    return this.instance.run.checkpoint({
      phase: 'making the calendar',
      fraction: stage && stage / STAGES,
    });
  }
}

function totalsOf(sets: readonly Entry[]): Float64Array {
  const totals = new Float64Array(sets[0].distances.length);
  for (const { distances } of sets)
    distances.forEach((distance, client) => (totals[client] += distance));
  return totals;
}

/** Each set about as often as its probability asks. */
function dealOut(list: List, periods: number): Entry[] {
  return Array.from({ length: periods }, (_, period) => {
    let rest = (period + 0.5) / periods;
    const { sites, distances } =
      list.find(({ probability }) => (rest -= probability) < 0) ?? list[0];
    return { sites, distances };
  });
}

/** Next comes the set that best makes up for the periods so far, so that nobody's long trips run together. */
function interleaved(sets: readonly Entry[]): Entry[] {
  const left = [...sets];
  const means = totalsOf(sets).map((total) => total / sets.length);
  const owed = new Float64Array(means.length);
  return sets.map(() => {
    const scores = left.map(({ distances }) =>
      distances.reduce(
        (sum, distance, client) => sum + (owed[client] + distance - means[client]) ** 2,
        0,
      ),
    );
    const [next] = left.splice(Math.max(0, scores.indexOf(Math.min(...scores))), 1);
    next.distances.forEach((distance, client) => (owed[client] += distance - means[client]));
    return next;
  });
}
