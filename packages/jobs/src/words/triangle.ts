import { triangleInequality } from '@core/metric';
import { quote } from '@io/data/portable';
import type { Inputs } from '../instance/inputs';
import { decimal } from '../text/format';

const NO_CLAIM = 'No guarantee that needs it is claimed; any lower bound shown still holds.';

/** Enough to tell a way round from a distance that it only just beats. */
const DIGITS = 10;

export function triangleWarnings({ space, sites, points, sitePoints }: Inputs): string[] {
  const triangle = triangleInequality(space, sites);
  if (triangle.status === 'holds') return [];
  if (triangle.status !== 'broken') {
    return [`There are too many distances to check the triangle inequality. ${NO_CLAIM}`];
  }
  const from = quote(points.rows.idOf(triangle.from));
  const to = quote(sitePoints.rows.idOf(triangle.to));
  const pair = sites ? `from the client ${from} to the site ${to}` : `from ${from} to ${to}`;
  const direct = triangle.direct < Infinity ? decimal(triangle.direct, DIGITS) : 'missing';
  return [
    `The distances break the triangle inequality: the one ${pair} is ${direct}, but a way round ` +
      `is only ${decimal(triangle.detour, DIGITS)}. ${NO_CLAIM}`,
  ];
}
