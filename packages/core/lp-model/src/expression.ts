import { InputError } from '@core/runtime';

/** An expression or a constant. */
export type Linear = Expression | number;

/** `lower ≤ expression ≤ upper`. It binds nothing until it is given to a model. */
export interface Relation {
  readonly expression: Expression;
  readonly lower: number;
  readonly upper: number;
}

/** An immutable linear expression. Each operation takes constant time and copies nothing. */
export abstract class Expression {
  plus(other: Linear): Expression {
    return new Combination(1, [this, other]);
  }

  minus(other: Linear): Expression {
    return this.plus(new Combination(-1, [other]));
  }

  times(factor: number): Expression {
    return new Combination(factor, [this]);
  }

  atMost(other: Linear): Relation {
    return typeof other === 'number' ? this.between(-Infinity, other) : this.minus(other).atMost(0);
  }

  atLeast(other: Linear): Relation {
    return typeof other === 'number' ? this.between(other, Infinity) : this.minus(other).atLeast(0);
  }

  equals(other: Linear): Relation {
    return typeof other === 'number' ? this.between(other, other) : this.minus(other).equals(0);
  }

  between(lower: number, upper: number): Relation {
    return { expression: this, lower, upper };
  }
}

/** One column of a model. Its value is `solution.values[variable.index]`. */
export class Variable extends Expression {
  constructor(
    readonly model: object,
    readonly index: number,
  ) {
    super();
  }
}

class Combination extends Expression {
  constructor(
    readonly factor: number,
    readonly parts: readonly Linear[],
  ) {
    super();
  }
}

/** The sum of some terms, of one term for each index below a count, or of one for each item. */
export function sum(terms: Iterable<Linear>): Expression;
export function sum(count: number, term: (index: number) => Linear): Expression;
export function sum<Item>(
  items: Iterable<Item>,
  term: (item: Item, index: number) => Linear,
): Expression;
export function sum(
  over: number | Iterable<unknown>,
  term: (item: never, index: number) => Linear = (item) => item,
): Expression {
  const parts: Linear[] = [];
  for (const item of itemsOf(over)) parts.push(term(item as never, parts.length));
  return new Combination(1, parts);
}

/** The items themselves, or the indices below a count. */
export function itemsOf(over: number | Iterable<unknown>): Iterable<unknown> {
  return typeof over === 'number' ? new Array<undefined>(over).keys() : over;
}

/** Visits every term in the order written, and returns the constant. A variable may repeat. */
export function forEachTerm(
  linear: Linear,
  visit: (variable: Variable, coefficient: number) => void,
): number {
  // An explicit stack, since a long chain of `plus` would overflow the call stack.
  const pending = [linear];
  const factors = [1];
  let constant = 0;
  for (let factor = factors.pop(); factor !== undefined; factor = factors.pop()) {
    const part = pending.pop();
    if (typeof part === 'number') constant += factor * part;
    else if (part instanceof Variable) visit(part, factor);
    else if (part instanceof Combination) {
      for (let at = part.parts.length - 1; at >= 0; at--) {
        pending.push(part.parts[at]);
        factors.push(factor * part.factor);
      }
    } else throw new InputError(`A term must be a number or an expression; got ${typeof part}.`);
  }
  return constant;
}

/** The value of a variable or an expression in a solution. */
export function valueOf(solution: { readonly values: ArrayLike<number> }, linear: Linear): number {
  let total = 0;
  const constant = forEachTerm(linear, ({ index }, coefficient) => {
    if (index >= solution.values.length) {
      throw new InputError('This variable was added after the solution was found; solve again.');
    }
    total += coefficient * solution.values[index];
  });
  return total + constant;
}
