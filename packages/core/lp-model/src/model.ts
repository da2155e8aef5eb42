import {
  InputError,
  isNumeric,
  isRecord,
  listShape,
  orNull,
  requireOptions,
  shape,
  type Shapes,
  shown,
  SWITCH,
} from '@core/runtime';
import { forEachTerm, itemsOf, type Linear, type Relation, Variable } from './expression';
import { type Family, indicesAt, nameAt, namesOf, placeOf, sizeOf } from './family';
import { compress } from './matrix';
import type { LinearProgram, Sense } from './program';

export interface VariableOptions {
  /** Default 0. A free variable has -Infinity. */
  readonly lower?: number;
  /** Default Infinity. */
  readonly upper?: number;
  /** Default false. */
  readonly integer?: boolean;
  /** Its coefficient in the objective, until `minimize` or `maximize` replaces that. Default 0. */
  readonly cost?: number;
  /** Its coefficients in constraints that exist already, as in column generation. */
  readonly column?: readonly (readonly [Constraint, number])[];
}

const VARIABLE_SHAPES: Shapes<VariableOptions> = {
  lower: orNull(shape('a number, such as 0 or -Infinity', isNumeric)),
  upper: shape('a number, such as 1 or Infinity', isNumeric),
  integer: SWITCH,
  cost: null,
  column: listShape(
    'an array of constraints with coefficients, such as [[demand, 1], [stock, 2]]',
    (entry) => Array.isArray(entry) && isRecord(entry[0]),
  ),
};

/** Indexed variables. They fill `size` columns from `start`, the last index moving fastest. */
export interface Variables {
  readonly start: number;
  readonly size: number;
  at(...indices: number[]): Variable;
}

/** One row of a model. Its dual is `solution.duals[constraint.index]`. */
export interface Constraint {
  readonly model: object;
  readonly index: number;
}

/** An LP, or a MIP once a variable is declared integer. It can grow and change between solves. */
export class Model {
  #sense: Sense = 'minimize';
  #constant = 0;
  readonly #costs: number[] = [];
  readonly #integer: number[] = [];
  readonly #columns = emptyLines();
  readonly #rows = emptyLines();
  readonly #entries = { rows: [] as number[], columns: [] as number[], values: [] as number[] };

  variable(name: string, options: VariableOptions = {}): Variable {
    return this.variables(name, [], options).at();
  }

  /** One variable for each index of a shape such as `[points, centers]`. */
  variables(
    name: string,
    shape: number | readonly number[],
    options: VariableOptions | ((...indices: number[]) => VariableOptions) = {},
  ): Variables {
    const family = { name, shape: typeof shape === 'number' ? [shape] : [...shape] };
    const size = sizeOf(family);
    const checked = (given: VariableOptions): VariableOptions => {
      requireOptions('a variable', given, VARIABLE_SHAPES);
      return given;
    };
    const columns =
      typeof options === 'function'
        ? Array.from({ length: size }, (_, place) => checked(options(...indicesAt(family, place))))
        : new Array<VariableOptions>(size).fill(checked(options));
    const start = this.#costs.length;
    this.#allOrNothing(() => {
      columns.forEach((column, place) => this.#addColumn(column, () => nameAt(family, place)));
    });
    this.#columns.families.push(family);
    return { start, size, at: (...at) => new Variable(this, start + placeOf(family, at)) };
  }

  constraint(name: string, relation: Relation): Constraint {
    const row = this.#allOrNothing(() => this.#addRow(relation, () => name));
    this.#rows.families.push({ name, shape: [] });
    return row;
  }

  /** One constraint for each index below a count, or for each item. */
  constraints(name: string, count: number, relation: (index: number) => Relation): Constraint[];
  constraints<Item>(
    name: string,
    items: Iterable<Item>,
    relation: (item: Item, index: number) => Relation,
  ): Constraint[];
  constraints(
    name: string,
    over: number | Iterable<unknown>,
    relation: (item: never, index: number) => Relation,
  ): Constraint[] {
    const relations = Array.from(itemsOf(over), (item, index) => relation(item as never, index));
    const family = { name, shape: [relations.length] };
    const rows = this.#allOrNothing(() =>
      relations.map((each, place) => this.#addRow(each, () => nameAt(family, place))),
    );
    this.#rows.families.push(family);
    return rows;
  }

  /** Replaces the whole objective. */
  minimize(objective: Linear): void {
    this.#setObjective('minimize', objective);
  }

  /** Replaces the whole objective. */
  maximize(objective: Linear): void {
    this.#setObjective('maximize', objective);
  }

  setCost(variable: Variable, cost: number): void {
    const name = (): string => this.variableNames()[variable.index];
    this.#costs[this.#indexOf(variable, () => 'setCost')] = finite(cost, name);
  }

  /**
   * Replaces both bounds of a variable, or of a constraint's terms with any constant moved to the
   * other side. `-Infinity, Infinity` switches a constraint off.
   */
  setBounds(target: Variable | Constraint, lower: number, upper: number): void {
    const lines = target instanceof Variable ? this.#columns : this.#rows;
    const index = this.#indexOf(target, () => 'setBounds');
    putBounds(lines, index, lower, upper, () => namesOf(lines.families)[index]);
  }

  /** In the order of the columns, such as `share[3,1]`. */
  variableNames(): string[] {
    return namesOf(this.#columns.families);
  }

  /** In the order of the rows. */
  constraintNames(): string[] {
    return namesOf(this.#rows.families);
  }

  /** A snapshot of the model as sparse arrays, in time linear in its size. */
  compile(): LinearProgram {
    return {
      sense: this.#sense,
      constant: this.#constant,
      costs: new Float64Array(this.#costs),
      lower: new Float64Array(this.#columns.lower),
      upper: new Float64Array(this.#columns.upper),
      integer: new Uint8Array(this.#integer),
      rowLower: new Float64Array(this.#rows.lower),
      rowUpper: new Float64Array(this.#rows.upper),
      matrix: compress(this.#entries, this.#rows.lower.length, this.#costs.length),
    };
  }

  #addColumn(options: VariableOptions, name: Name): void {
    const { lower = 0, upper = Infinity, integer = false, cost = 0, column = [] } = options;
    const index = this.#costs.length;
    putBounds(this.#columns, index, lower, upper, name);
    this.#costs.push(finite(cost, name));
    this.#integer.push(integer ? 1 : 0);
    for (const [row, value] of column) this.#addEntry(this.#indexOf(row, name), index, value, name);
  }

  #addRow({ expression, lower, upper }: Relation, name: Name): Constraint {
    const index = this.#rows.lower.length;
    const constant = forEachTerm(expression, (variable, coefficient) => {
      this.#addEntry(index, this.#indexOf(variable, name), coefficient, name);
    });
    putBounds(this.#rows, index, lower - finite(constant, name), upper - constant, name);
    return { model: this, index };
  }

  #addEntry(row: number, column: number, value: number, name: Name): void {
    this.#entries.values.push(finite(value, name));
    this.#entries.rows.push(row);
    this.#entries.columns.push(column);
  }

  #setObjective(sense: Sense, objective: Linear): void {
    const name = (): string => 'The objective';
    const costs = new Float64Array(this.#costs.length);
    const constant = forEachTerm(objective, (variable, coefficient) => {
      costs[this.#indexOf(variable, name)] += finite(coefficient, name);
    });
    this.#constant = finite(constant, name);
    this.#sense = sense;
    costs.forEach((cost, column) => (this.#costs[column] = cost));
  }

  #indexOf({ model, index }: Variable | Constraint, name: Name): number {
    if (model === this) return index;
    throw new InputError(`${name()} uses a variable or constraint of another model.`);
  }

  /** A rejected addition leaves the model as it was. */
  #allOrNothing<Result>(add: () => Result): Result {
    const { rows, columns, values } = this.#entries;
    const lists = [rows, columns, values, this.#costs, this.#integer];
    for (const lines of [this.#columns, this.#rows]) lists.push(lines.lower, lines.upper);
    const lengths = lists.map((list) => list.length);
    try {
      return add();
    } catch (error) {
      lists.forEach((list, at) => (list.length = lengths[at]));
      throw error;
    }
  }
}

/** Called only to word an error. */
type Name = () => string;

/** What rows and columns have in common. */
interface Lines {
  readonly lower: number[];
  readonly upper: number[];
  readonly families: Family[];
}

function emptyLines(): Lines {
  return { lower: [], upper: [], families: [] };
}

/** Crossed bounds are allowed: they make the model infeasible, not malformed. */
function putBounds(lines: Lines, index: number, lower: number, upper: number, name: Name): void {
  if (!(lower < Infinity && upper > -Infinity)) {
    throw new InputError(
      `${name()} has the bounds ${shown(lower)} and ${shown(upper)}; give numbers, -Infinity for no lower bound or Infinity for no upper bound.`,
    );
  }
  lines.lower[index] = lower;
  lines.upper[index] = upper;
}

function finite(value: number, name: Name): number {
  if (Number.isFinite(value)) return value;
  throw new InputError(
    `${name()} holds ${shown(value)}; coefficients and constants must be finite.`,
  );
}
