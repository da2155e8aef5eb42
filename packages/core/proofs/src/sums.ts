/** With Neumaier's correction, so that the error does not grow with the number of terms. */
export class Sum {
  #sum = 0;
  #lost = 0;
  /** Of the terms' sizes, which the rounding error is a share of. */
  size = 0;

  add(term: number): this {
    const next = this.#sum + term;
    this.#lost +=
      Math.abs(this.#sum) > Math.abs(term) ? this.#sum - next + term : term - next + this.#sum;
    this.#sum = next;
    this.size += Math.abs(term);
    return this;
  }

  /** The sum, less more than the rounding error of the sum and of its terms. */
  get least(): number {
    return this.#sum + this.#lost - ROUNDING * this.size;
  }
}

export const ROUNDING = 1e-14;

export function sumOf(terms: Iterable<number>): Sum {
  const sum = new Sum();
  for (const term of terms) sum.add(term);
  return sum;
}
