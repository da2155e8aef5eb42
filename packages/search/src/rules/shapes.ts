import {
  columnShape,
  isArrayLike,
  isNames,
  isNumeric,
  isRecord,
  listShape,
  NAMES,
  orNull,
  shape,
  type Shape,
  type Shapes,
  SWITCH,
} from '@core/runtime';
import type { RuleOptions, SearchOptions } from './types';

/** The `type` by which lists of constraints mark the pairs to keep apart. */
const APART = /^(cannot|apart|cl$)/i;

const isPair = (pair: unknown): pair is Record<string, unknown> =>
  isRecord(pair) && typeof pair.a === 'number' && typeof pair.b === 'number';

export const LINKS_SHAPE = listShape(
  'an array of pairs of row indices to keep together, such as [{ a: 0, b: 1 }]',
  (pair) => isPair(pair) && !(typeof pair.type === 'string' && APART.test(pair.type)),
);

export const RULE_SHAPES: Shapes<RuleOptions & SearchOptions> = {
  group: columns(
    "{ name: 'sex', values: ['f', 'm', 'f'] }",
    (values) => typeof values === 'string' || isNames(values),
  ),
  probability: columns("{ name: 'urban', values: [0.9, 0.2, 0.5] }", isArrayLike),
  value: columns("{ name: 'age', values: [31, 58, 44] }", isArrayLike),
  delta: null,
  bounds: orNull(
    listShape(
      "an array such as [{ name: 'sex:f', lower: 0.4, upper: 0.6 }], where an end may be infinite",
      (bounds) =>
        isRecord(bounds) &&
        typeof bounds.name === 'string' &&
        (bounds.lower === null || isNumeric(bounds.lower)) &&
        isNumeric(bounds.upper),
    ),
  ),
  minSize: null,
  maxSize: null,
  equalSizes: SWITCH,
  sizes: listShape('an array of sizes, such as [20, 30]', (size) => typeof size === 'number'),
  capacity: columns("{ name: 'pupils', values: [2, 0, 3], upper: 24 }", isArrayLike),
  link: NAMES,
  links: LINKS_SHAPE,
  apart: listShape('an array of pairs of row indices, such as [{ a: 0, b: 1 }]', isPair),
  apartBy: NAMES,
  maxDistance: null,
  useAll: SWITCH,
  split: SWITCH,
  exact: SWITCH,
  effort: null,
  solver: null,
};

function columns(example: string, fits: (values: unknown) => boolean): Shape {
  const isColumn = (column: unknown): boolean =>
    isRecord(column) &&
    ['string', 'number'].includes(typeof (column.name ?? '')) &&
    fits(column.values);
  return columnShape(
    shape(
      `an array of columns, such as [${example}]`,
      (value) => Array.isArray(value) && Array.from(value).every(isColumn),
    ),
  );
}
