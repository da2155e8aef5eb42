import { allows, distancesFrom, type Location } from '@core/centers';
import { type Linear, Model, type Solver, sum, type Variable } from '@core/lp-model';
import type { Run } from '@core/runtime';
import type { Answer, Share } from '../answer';
import { type Equity, partOfMean } from '../equity/groups';
import { answerOf } from '../rules/answer-of';
import { known } from '../rules/known';
import { limitAt } from '../rules/limits';
import { listAt, range } from '../rules/lists';
import { apartUnits, feeAt, labelKinds, staysOpen, totalsByUnit } from '../rules/terms';
import type { Rules } from '../rules/types';

/** A place that a unit may go to, by its index among the places, and what it costs there. */
export interface Arc {
  readonly place: number;
  readonly cost: number;
}

/** Which clusterings a model chooses among. */
export interface Choice {
  readonly places: readonly Location[];
  /** Whether the places are an answer's centers, so that place c has label c. */
  readonly isSited: boolean;
  /** By unit. A unit with one arc gets no variable. */
  readonly arcs: readonly (readonly Arc[])[];
  /** Only a clustering that costs at most this is of interest. */
  readonly ceiling: number;
  /** The worst group's mean is made least; or else it stays at `most`, and the total is. */
  readonly equity?: { readonly groups: Equity; readonly known: number; readonly most?: number };
}

export interface Verdict {
  readonly answer: Answer | null;
  /** Whether the answer is the best of the choice, or there is none in it. */
  readonly isProven: boolean;
}

/** A share this small is a solver's rounding error. */
const DUST = 1e-11;
/** Among split rows, a cluster that must be used has at least this much of one. */
const LEAST_USE = 1e-3;
const SPECK = 1e-6;
/** The known worst mean of a group counts as this, far above a solver's tolerance. */
const EQUITY_SCALE = 1e4;

/** Solves the choice as a MIP, within so many nodes. */
export async function solveChoice(
  rules: Rules,
  choice: Choice,
  { solver, run, nodeLimit }: { solver: Solver; run: Run; nodeLimit?: number },
): Promise<Verdict> {
  if (choice.arcs.some((arcs) => arcs.length === 0)) return { answer: null, isProven: true };
  const built = new ChoiceModel(rules, choice);
  for (let round = 0; !run.stopped; round++) {
    const limits = { gap: 0, nodeLimit, timeLimit: run.secondsLeft(), signal: run.signal };
    const { status, solution } = await solver.solve(built.model, limits);
    if (!solution) return { answer: null, isProven: status === 'infeasible' && !hasSpecks(rules) };
    const answer = built.answerFrom(solution.values);
    if (built.accepts(answer, solution.values)) return { answer, isProven: status === 'optimal' };
    if (rules.split || (nodeLimit !== undefined && round >= 3)) break;
  }
  return { answer: null, isProven: false };
}

/** Whether some rows are so light beside others that a solver's "infeasible" proves nothing. */
function hasSpecks({ population, loads }: Rules): boolean {
  const weights = population.measures.length > 0 ? [population.weights] : [];
  return [...weights, ...loads.map(({ values }) => values)].some((values) => {
    const most = values.reduce((a, b) => Math.max(a, b));
    return values.some((value) => value > 0 && value < SPECK * most);
  });
}

class ChoiceModel {
  readonly model = new Model();
  private readonly used: Variable[];
  /** By place and kind of label, where limits go by label and the places have none yet. */
  private readonly kinds: number[] | null;
  private readonly kindUsed: Map<number, Variable>[];
  private readonly parts: (Variable | null)[][];
  /** By place: the units that may be there, each with its variable, or null if it must be. */
  private readonly guests: [number, Variable | null][][];
  private names = 0;

  constructor(
    private readonly rules: Rules,
    private readonly choice: Choice,
  ) {
    const { places, arcs, isSited } = choice;
    const costs = arcs.flatMap((list) => (list.length > 1 ? list.map(({ cost }) => cost) : []));
    const scale = costScale(costs, choice.ceiling / arcs.length);
    const isForEquity = choice.equity !== undefined && choice.equity.most === undefined;
    const priced = (cost: number): number => (isForEquity ? 0 : cost / scale);
    this.used = places.map((place) =>
      this.flag(priced(Math.min(feeAt(rules, place), 2 * choice.ceiling))),
    );
    this.guests = places.map(() => []);
    this.parts = arcs.map((list, unit) => {
      const least = list.reduce((it, { cost }) => Math.min(it, cost), Infinity);
      const parts = list.map(({ place, cost }) => {
        const options = { upper: 1, integer: !rules.split, cost: priced(cost - least) };
        const part = list.length > 1 ? this.model.variable(`x${this.names++}`, options) : null;
        this.guests[place].push([unit, part]);
        return part;
      });
      if (list.length > 1) this.require(sum(parts as Variable[]).equals(1));
      return parts;
    });
    this.kinds = isSited || rules.problem.given ? null : labelKinds(rules);
    this.kindUsed = places.map(
      () => new Map([...new Set(this.kinds)].map((it) => [it, this.flag()])),
    );
    this.addUse();
    this.addTotals();
    this.addApart();
    this.addEquity();
    if (!isSited && !rules.problem.given) this.addSiting();
  }

  answerFrom(values: Float64Array): Answer {
    const { rules, choice, kinds } = this;
    const isOn = (variable: Variable): boolean => values[variable.index] > 0.5;
    const sharesOf = this.parts.map((parts, unit) =>
      parts
        .map((part, at) => ({
          place: choice.arcs[unit][at].place,
          share: part ? values[part.index] : 1,
        }))
        .filter(({ place, share }) => isOn(this.used[place]) && share > (rules.split ? DUST : 0.5))
        .sort((a, b) => b.share - a.share),
    );
    const taken = new Set(sharesOf.flat().map(({ place }) => place));
    let kept = range(choice.places.length).filter(
      (place) => choice.isSited || taken.has(place) || staysOpen(rules, choice.places[place]),
    );
    if (kinds) {
      const left = new Set(kept);
      kept = kinds.map((kind) => {
        const place = known([...left].find((it) => isOn(known(this.kindUsed[it].get(kind)))));
        left.delete(place);
        return place;
      });
    }
    const shares: Share[] = sharesOf.flatMap((parts, unit) => {
      const whole = parts.reduce((total, { share }) => total + share, 0);
      return (parts.length > 1 ? listAt(rules.units, unit) : []).flatMap((row) =>
        parts.map(({ place, share }) => ({
          row,
          center: kept.indexOf(place),
          share: share / whole,
        })),
      );
    });
    return answerOf(
      rules,
      kept.map((place) => choice.places[place]),
      sharesOf.map(([largest]) => kept.indexOf(largest.place)),
      rules.split ? shares.sort((a, b) => a.row - b.row || a.center - b.center) : undefined,
    );
  }

  /** A solver's tolerance lets through what the checks do not. Such a solution is cut off. */
  accepts(answer: Answer, values: Float64Array): boolean {
    const { siting, given } = this.rules.problem;
    const isAllowed = this.choice.isSited || given || allows(siting, answer.locations as number[]);
    if (isAllowed && answer.keepsRules) return true;
    const flags = isAllowed ? this.parts.flat() : this.used;
    const on = flags.filter((it): it is Variable => it !== null && values[it.index] > 0.5);
    this.require(sum(on).atMost(on.length - 1));
    return false;
  }

  private addUse(): void {
    const { useAll, fewestClusters, centroid, units } = this.rules;
    this.guests.forEach((guests, place) => {
      const used = this.used[place];
      const location = this.choice.places[place];
      const parts = guests.flatMap(([, part]) => part ?? []);
      const isNeeded = useAll && staysOpen(this.rules, location);
      if (parts.length < guests.length || isNeeded) this.require(used.atLeast(1));
      for (const part of parts) this.require(part.minus(used).atMost(0));
      if (parts.length === guests.length && (useAll || fewestClusters > 1)) {
        this.require(
          sum(parts)
            .minus(used.times(this.rules.split ? LEAST_USE : 1))
            .atLeast(0),
        );
      }
      if (!centroid) return;
      const host = guests.find(([unit]) => unit === units.unitOf[location as number]);
      if (!host) this.require(used.atMost(0));
      else if (host[1]) this.require(host[1].minus(used).atLeast(0));
    });
    this.require(sum(this.used).atLeast(fewestClusters));
  }

  private addTotals(): void {
    for (const { terms, lower, upper } of totalsByUnit(this.rules)) {
      const scale = terms.reduce((total, term) => total + Math.abs(term), 0) / terms.length || 1;
      const whole = terms.reduce((total, term) => total + Math.max(0, term), 0);
      this.guests.forEach((guests, place) => {
        const settled = guests.reduce((total, [unit, part]) => total + (part ? 0 : terms[unit]), 0);
        const parts = guests.flatMap(([unit, part]) => part?.times(terms[unit] / scale) ?? []);
        const flags = this.kinds ? [...this.kindUsed[place]] : [[place, this.used[place]] as const];
        for (const limit of [lower, upper]) {
          const bounds = flags.map(([label]) => limitAt(limit, label, this.choice.places[place]));
          if (bounds.every((it) => (limit === lower ? it <= 0 : it >= whole))) continue;
          const room = flags.map(([, flag], at) =>
            flag.times((settled - Math.min(bounds[at], 2 * whole + scale)) / scale),
          );
          const total = sum([...parts, ...room]);
          this.require(limit === lower ? total.atLeast(0) : total.atMost(0));
        }
      });
    }
  }

  private addApart(): void {
    for (const set of apartUnits(this.rules)) {
      const byPlace = new Map<number, (Variable | null)[]>();
      for (const unit of set) {
        this.choice.arcs[unit].forEach(({ place }, at) => {
          byPlace.set(place, [...(byPlace.get(place) ?? []), this.parts[unit][at]]);
        });
      }
      for (const parts of byPlace.values()) {
        if (parts.length < 2) continue;
        const flags = parts.flatMap((part) => (part ? this.presence(part) : []));
        this.require(sum(flags).atMost(1 - (parts.length - flags.length)));
      }
    }
  }

  private addEquity(): void {
    const { equity, places } = this.choice;
    if (!equity) return;
    const { problem, units } = this.rules;
    const { groups, known, most } = equity;
    const unit = known / EQUITY_SCALE;
    const terms = groups.names.map((): Linear[] => []);
    const distances = new Float64Array(problem.space.size);
    this.guests.forEach((guests, place) => {
      distancesFrom(problem, places[place], distances);
      for (const [guest, part] of guests) {
        for (const row of listAt(units, guest)) {
          const term = partOfMean(problem, groups, row, distances[row]) / unit;
          // Any term this large rules its choice out.
          const tamed = Math.min(term, (this.rules.split ? 1e6 : 2) * EQUITY_SCALE);
          if (term > 0) terms[groups.groupOf[row]].push(part ? part.times(tamed) : tamed);
        }
      }
    });
    // Split rows would spend any margin on the total, in specks of a row.
    const margin = this.rules.split && most !== undefined ? 0 : 1e-9;
    const worst = this.model.variable('worst', {
      upper: ((most ?? known) * (1 + margin)) / unit,
      cost: most === undefined ? 1 : 0,
    });
    for (const own of terms) this.require(sum(own).minus(worst).atMost(0));
  }

  private addSiting(): void {
    const { siting, k } = this.rules.problem;
    const { budget, quotas, open } = siting;
    const sites = this.choice.places as number[];
    const limit = (priceOf: (site: number) => number, most: number): void => {
      const spent = open.reduce((total, site) => total + priceOf(site), 0);
      const terms = sites.flatMap((site, place) =>
        open.includes(site) ? [] : this.used[place].times(priceOf(site)),
      );
      this.require(sum(terms).atMost(most - spent + 1e-9));
    };
    limit(() => 1, k);
    if (budget) limit((site) => budget.costs[site] / (budget.limit || 1), Math.sign(budget.limit));
    quotas?.limits.forEach((most, group) =>
      limit((site) => +(quotas.groupOf[site] === group), most),
    );
    if (!this.kinds) return;
    this.kindUsed.forEach((flags, place) => {
      this.require(
        sum([...flags.values()])
          .minus(this.used[place])
          .equals(0),
      );
      if (open.includes(sites[place])) this.require(this.used[place].atLeast(1));
    });
    for (const kind of new Set(this.kinds)) {
      const count = this.kinds.filter((it) => it === kind).length;
      this.require(sum(this.kindUsed.map((flags) => known(flags.get(kind)))).equals(count));
    }
  }

  /** 1 if any of the unit is there. */
  private presence(part: Variable): Variable {
    if (!this.rules.split) return part;
    const flag = this.flag();
    this.require(part.minus(flag).atMost(0));
    return flag;
  }

  private flag(cost = 0): Variable {
    return this.model.variable(`y${this.names++}`, { upper: 1, integer: true, cost });
  }

  private require(relation: Parameters<Model['constraint']>[1]): void {
    this.model.constraint(`c${this.names++}`, relation);
  }
}

/** Solvers' tolerances are absolute, so a typical cost is made about 100. */
function costScale(costs: readonly number[], typical: number): number {
  const positive = Float64Array.from(costs.filter((cost) => cost > 0)).sort();
  return (
    (typical > 0 && typical < Infinity ? typical : (positive[positive.length >> 1] ?? 1)) / 100
  );
}
