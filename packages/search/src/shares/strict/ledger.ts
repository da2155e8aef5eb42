import type { AssignmentLp, Limits } from '../lp/relaxation';
import {
  addPoint,
  excess,
  imbalance,
  type Tally,
  tallyOf,
  tallyPoint,
} from '../../population/population';
import { sizeExcess, type Sizes } from '../../population/sizes';

/** A clustering whose totals and violations are kept up to date as points move. */
export class Ledger {
  /** For each center, its violations times their emphasis. */
  readonly faults: Float64Array;
  readonly #tally: Tally;
  /** For each center, its points that have weight. No sum tells an empty cluster from a light one. */
  readonly #members: Int32Array;
  readonly #emphasis: Float64Array;
  readonly #trial: Float64Array;

  /** It changes `labels` in place. Totals outside `limits` count as violations too. */
  constructor(
    private readonly lp: AssignmentLp,
    private readonly sizes: Sizes,
    readonly labels: Int32Array,
    private readonly limits?: Limits,
  ) {
    const { weights } = lp.population;
    this.#tally = tallyOf(lp.population, labels, lp.centerCount);
    this.#members = new Int32Array(lp.centerCount);
    for (let at = 0; at < labels.length; at++) if (weights[at] > 0) this.#members[labels[at]]++;
    this.#emphasis = new Float64Array(this.#tally.totals.length).fill(1);
    this.#trial = new Float64Array(lp.population.width);
    this.faults = new Float64Array(lp.centerCount).map((_, center) => this.faultAfter(center));
  }

  get isBalanced(): boolean {
    return this.faults.every((fault) => fault === 0);
  }

  addedCost(point: number, to: number): number {
    const { population, costs, centerCount } = this.lp;
    const row = point * centerCount;
    return population.weights[point] * (costs[row + to] - costs[row + this.labels[point]]);
  }

  /** A center's fault if one point joined it and another left. -1 stands for nobody. */
  faultAfter(center: number, joining = -1, leaving = -1): number {
    const row = this.#try(center, joining, leaving);
    let fault = 0;
    for (let place = 0; place < this.#trial.length; place++) {
      fault += this.#emphasis[row + place] * this.#violation(row, place);
    }
    return fault;
  }

  move(point: number, to: number): void {
    const { population } = this.lp;
    const from = this.labels[point];
    tallyPoint(population, point, -1, this.#tally, from * population.width);
    tallyPoint(population, point, 1, this.#tally, to * population.width);
    this.#members[from]--;
    this.#members[to]++;
    this.labels[point] = to;
    for (const center of [from, to]) this.faults[center] = this.faultAfter(center);
  }

  /**
   * Makes each center's largest violation count for more, so that trading it for another pays.
   * Stressing them all would leave two that pull opposite ways in balance.
   */
  emphasise(factor: number): void {
    this.faults.forEach((fault, center) => {
      if (fault === 0) return;
      const row = this.#try(center, -1, -1);
      const violations = this.#trial.map((_, place) => this.#violation(row, place));
      this.#emphasis[row + violations.indexOf(Math.max(...violations))] *= factor;
      this.faults[center] = this.faultAfter(center);
    });
  }

  /** Puts the totals that a center would have into the trial row, and returns where its row starts. */
  #try(center: number, joining: number, leaving: number): number {
    const trial = this.#trial;
    const row = center * trial.length;
    const { totals, carries } = this.#tally;
    if (this.#members[center] > (leaving >= 0 ? 1 : 0)) {
      for (let at = 0; at < trial.length; at++) trial[at] = totals[row + at];
      if (leaving >= 0) addPoint(this.lp.population, leaving, -1, trial, 0);
      for (let at = 0; at < trial.length; at++)
        trial[at] = Math.max(0, trial[at] + carries[row + at]);
    } else trial.fill(0);
    if (joining >= 0) addPoint(this.lp.population, joining, 1, trial, 0);
    return row;
  }

  #violation(row: number, place: number): number {
    const { limits } = this;
    const size = this.#trial[0];
    const total = this.#trial[place];
    const promised =
      place === 0
        ? sizeExcess(this.sizes, size)
        : imbalance(this.lp.population.measures[place - 1], total, size);
    if (!limits) return promised;
    return promised + excess(total, limits.lower[row + place], limits.upper[row + place]);
  }
}
