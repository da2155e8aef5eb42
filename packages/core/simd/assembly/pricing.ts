import { both } from './distances';

/**
 * Each row's cheapest center under the prices, two rows at a time and in the order of the plain loop.
 * `gradedPrices` is center × graded measure, and `typePrices` type × center.
 */
export function cheapestCenters(
  costs: usize,
  count: usize,
  centerCount: usize,
  typeOf: usize,
  typePrices: usize,
  graded: usize,
  gradedCount: usize,
  gradedPrices: usize,
  labels: usize,
): void {
  const width: usize = 8 * centerCount;
  const gradedWidth: usize = 8 * gradedCount;
  for (let row: usize = 0; row < count; row += 2, costs += 2 * width, graded += 2 * gradedWidth) {
    const one = typePrices + width * load<usize>(typeOf + 4 * row);
    const other = typePrices + width * load<usize>(typeOf + 4 * row, 4);
    let least = f64x2.splat(Infinity);
    let label = i32x4.splat(0);
    for (let at: usize = 0, price = gradedPrices; at < width; at += 8) {
      let priced = f64x2.add(both(costs + at, costs + width + at), both(one + at, other + at));
      for (let own = graded; own < graded + gradedWidth; own += 8, price += 8)
        priced = f64x2.add(
          priced,
          f64x2.mul(v128.load64_splat(price), both(own, own + gradedWidth)),
        );
      label = v128.bitselect(i32x4.splat((at >> 3) as i32), label, f64x2.lt(priced, least));
      least = f64x2.pmin(least, priced);
    }
    v128.store64_lane(labels + 4 * row, i32x4.shuffle(label, label, 0, 2, 0, 2), 0);
  }
}
