import { SPACE_SHAPES, type SpaceOptions } from '@core/metric';
import {
  columnShape,
  isArrayLike,
  isList,
  isRecord,
  listShape,
  NAMES,
  NUMBERS,
  orNull,
  RUN_SHAPES,
  type RunOptions,
  shape,
  type Shapes,
  SWITCH,
} from '@core/runtime';
import type { CenterOptions } from './problem';

export const CENTER_SHAPES: Shapes<CenterOptions> = {
  k: null,
  objective: null,
  weight: NUMBERS,
  sites: shape('an array of rows of coordinates, such as [[0, 1], [2, 3]]', isSites),
  centersAt: null,
  centers: listShape('an array of rows of coordinates, such as [[0, 1], [2, 3]]', isArrayLike),
  budget: null,
  siteCost: NUMBERS,
  quota: shape(
    'an object with the most centers in each group, such as { north: 2, south: 1 }',
    (value) => isRecord(value) && !(value instanceof Map),
  ),
  siteGroup: NAMES,
  independent: orNull(
    shape(
      'a function of a list of sites, such as (sites) => sites.length <= 3',
      (value) => typeof value === 'function',
    ),
  ),
  unrestricted: SWITCH,
  open: listShape(
    'an array of indices of sites, such as [0, 4]',
    (site) => typeof site === 'number',
  ),
};

/** What every problem takes. */
export const COMMON_SHAPES: Shapes<RunOptions & SpaceOptions> = { ...SPACE_SHAPES, ...RUN_SHAPES };

export const PER_CLIENT = columnShape(
  shape(
    'a number, or an array with one for each row, such as 0.5 or [0.5, 1, 0.5]',
    (value) => typeof value === 'number' || isArrayLike(value),
  ),
);

function isSites(value: unknown): boolean {
  if (!isRecord(value)) return isList(value) && isList(value[0]);
  return value.values instanceof Float64Array || typeof value.clientCount === 'number';
}
