import type { AssignmentLp } from '../lp/relaxation';
import { addPoint, imbalance, totalsOf } from '../population/population';
import { sizeExcess, type Sizes } from '../population/sizes';

/** A clustering whose totals and violations are kept up to date as points move. */
export class Ledger {
  /** For each center, its violations times their emphasis. */
  readonly faults: Float64Array;
  readonly #totals: Float64Array;
  readonly #emphasis: Float64Array;
  readonly #trial: Float64Array;

  /** It changes `labels` in place. */
  constructor(
    private readonly lp: AssignmentLp,
    private readonly sizes: Sizes,
    readonly labels: Int32Array,
  ) {
    this.#totals = totalsOf(lp.population, labels, lp.centerCount);
    this.#emphasis = new Float64Array(this.#totals.length).fill(1);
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
    const { population } = this.lp;
    const trial = this.#trial;
    const row = center * trial.length;
    for (let at = 0; at < trial.length; at++) trial[at] = this.#totals[row + at];
    if (joining >= 0) addPoint(population, joining, 1, trial, 0);
    if (leaving >= 0) addPoint(population, leaving, -1, trial, 0);
    let fault = 0;
    for (let at = 0; at < trial.length; at++) {
      fault += this.#emphasis[row + at] * this.#violation(trial, 0, at);
    }
    return fault;
  }

  move(point: number, to: number): void {
    const { population } = this.lp;
    const from = this.labels[point];
    addPoint(population, point, -1, this.#totals, from * population.width);
    addPoint(population, point, 1, this.#totals, to * population.width);
    this.labels[point] = to;
    for (const center of [from, to]) this.faults[center] = this.faultAfter(center);
  }

  /** Makes every present violation count for more, so that trading it for another pays. */
  emphasise(factor: number): void {
    const { width } = this.lp.population;
    this.faults.forEach((_, center) => {
      for (let at = 0, row = center * width; at < width; at++) {
        if (this.#violation(this.#totals, row, at) > 0) this.#emphasis[row + at] *= factor;
      }
      this.faults[center] = this.faultAfter(center);
    });
  }

  #violation(totals: Float64Array, row: number, place: number): number {
    if (place === 0) return sizeExcess(this.sizes, totals[row]);
    return imbalance(this.lp.population.measures[place - 1], totals[row + place], totals[row]);
  }
}
