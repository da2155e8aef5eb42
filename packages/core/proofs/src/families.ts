import type { Families } from './proof';
import { SHRINK } from './sites';
import type { Statement } from './statement';
import { Sum } from './sums';

/**
 * For centers anywhere in any metric space. A center lies in at most one ball of a family, so each row may
 * pay the prices of its balls that hold one, if every center refunds the price of each family.
 */
export function familiesBound(
  statement: Statement,
  { families }: Families,
  radius: number,
): number {
  const { objective, weights, sites, k, radii, outliers = 0, fee = null } = statement;
  const isRadius = objective === 'center';
  const balls = Array.from(weights, (): { size: number; price: number }[] => []);
  let asked = 0;
  for (const { price, rows, radii: given } of families) {
    const sizes = rows.map((_, at) => (isRadius ? radius : (given?.[at] ?? 0)));
    const meet = (a: number, b: number): boolean =>
      !(sites.distance(rows[a], rows[b]) >= (sizes[a] + sizes[b]) * SHRINK);
    if (!(price >= 0) || rows.some((_, a) => rows.some((__, b) => b < a && meet(a, b)))) return 0;
    rows.forEach((row, at) => balls[row]?.push({ size: sizes[at], price }));
    asked += price;
  }
  if (fee !== null && asked > fee * (1 + 1e-12)) return 0;
  const sum = fee === null ? new Sum().add(-k * asked) : new Sum().add(fee).add(-asked);
  balls.forEach((own, row) => {
    // A row is within its own radius, and within any other's of that row.
    const farthest =
      radii?.reduce(
        (least, reach, other) => Math.min(least, reach + sites.distance(other, row)),
        Infinity,
      ) ?? Infinity;
    const paidAt = (distance: number): number =>
      own.reduce(
        (paid, { size, price }) => paid + (size > distance ? price : 0),
        isRadius ? +(distance > 0) : weights[row] * distance ** (objective === 'means' ? 2 : 1),
      );
    sum.add(
      own.reduce(
        (least, { size }) => (size <= farthest ? Math.min(least, paidAt(size)) : least),
        paidAt(0),
      ),
    );
  });
  return isRadius ? (sum.least > outliers ? radius : 0) : sum.least;
}
