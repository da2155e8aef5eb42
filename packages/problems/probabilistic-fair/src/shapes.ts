import { CENTER_SHAPES, COMMON_SHAPES } from '@core/centers';
import {
  columnShape,
  isArrayLike,
  isNames,
  isNumeric,
  isRecord,
  listShape,
  MODE_SHAPES,
  orNull,
  shape,
  type Shape,
  type Shapes,
} from '@core/runtime';
import { type BalanceOptions } from '@search/engine';

export const SHAPES: Shapes<BalanceOptions> = {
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
  algorithm: null,
  epsilon: null,
  solver: null,
  ...CENTER_SHAPES,
  ...MODE_SHAPES,
  ...COMMON_SHAPES,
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
