// The options as rules, categories to deal, and figures to make alike.
import { type PointSet, pointSet, type Rows } from '@core/metric';
import { omitted, OptionError } from '@core/runtime';
import { type Column, type RuleOptions, type Rules, rulesFor } from '@search/engine';
import type { TeamsOptions } from './types';

/** A column of categories. */
export interface Dealt {
  readonly column: string;
  readonly names: readonly string[];
  /** −1 for a row with none. */
  readonly codes: Int32Array;
  readonly totals: readonly number[];
}

export interface Instance {
  readonly points: PointSet;
  readonly rules: Rules;
  readonly dealt: readonly Dealt[];
  /** The share of all rows that each team should have. */
  readonly parts: readonly number[];
}

/** The rules know nothing of the features, so they are stated on rows that all lie at one place. */
export function requestOf(
  size: number,
  options: TeamsOptions,
): { space: PointSet; request: RuleOptions & Pick<TeamsOptions, 'k' | 'weight'> } {
  const { group, delta, bounds = [], sizes, minSize, maxSize } = options;
  const isBounded = ({ name }: Column<unknown>): boolean =>
    delta !== undefined || bounds.some((own) => own.name.startsWith(`${name}:`));
  return {
    space: pointSet({ values: new Float64Array(size), dimensions: 1 }),
    request: {
      ...omitted(options, ['categories']),
      bounds,
      group: group?.filter(isBounded),
      equalSizes: options.equalSizes || (sizes ?? minSize ?? maxSize) === undefined,
      useAll: true,
    },
  };
}

export function instanceOf(rows: Rows, options: TeamsOptions, k: number): Instance {
  const points = pointSet(rows, { scale: 'standard' });
  const { space, request } = requestOf(points.size, options);
  const { rules } = rulesFor(space, request, { k, delta: null });
  const columns = [...(options.group ?? []), ...(options.categories ?? [])].filter(
    ({ name }, at, all) => all.findIndex((other) => other.name === name) === at,
  );
  const { sizes } = options;
  const count = rules.problem.k;
  return {
    points,
    rules,
    dealt: columns.map((column) => dealtOf(column, points.size)),
    parts: Array.from({ length: count }, (_, at) => (sizes ? sizes[at] / points.size : 1 / count)),
  };
}

/** A share of so many rows, rounded down and up. */
export function quotaOf(total: number, part: number): [least: number, most: number] {
  const share = total * part;
  return [Math.floor(share + 1e-9), Math.ceil(share - 1e-9)];
}

function dealtOf({ name, values }: Column<string | null>, size: number): Dealt {
  if (values.length !== size) {
    throw new OptionError(
      'group',
      `has ${values.length} entries of ${name} for ${size} points; give one each.`,
    );
  }
  const names = [...new Set(Array.from(values))].filter((it) => it !== null).sort();
  const places = new Map(names.map((it, at) => [it, at]));
  const codes = Int32Array.from(values, (it) => (it === null ? -1 : (places.get(it) ?? -1)));
  const totals = names.map(() => 0);
  for (const code of codes) if (code >= 0) totals[code]++;
  return { column: name, names, codes, totals };
}

/** Row-major: each standardised feature and then its square, less their weighted means. */
export function momentsOf({ points, rules }: Instance): Float64Array {
  const { coordinates, dimensions, size } = points;
  const { weights } = rules.problem;
  const whole = weights.reduce((sum, weight) => sum + weight);
  const moments = new Float64Array(2 * coordinates.length);
  const centre = (column: number, valueOf: (row: number) => number): void => {
    let mean = 0;
    for (let row = 0; row < size; row++) mean += (weights[row] / whole) * valueOf(row);
    for (let row = 0; row < size; row++)
      moments[2 * dimensions * row + column] = valueOf(row) - mean;
  };
  for (let axis = 0; axis < dimensions; axis++) {
    centre(2 * axis, (row) => coordinates[row * dimensions + axis]);
    centre(2 * axis + 1, (row) => moments[2 * (dimensions * row + axis)] ** 2);
  }
  return moments;
}
