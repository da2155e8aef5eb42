/**
 * For each site, the weighted sum of the margins by which its costs undercut its clients' prices.
 * `offers` holds each client's price and then its weight.
 */
export function undercut(
  starts: usize,
  siteCount: usize,
  clients: usize,
  costs: usize,
  offers: usize,
  gains: usize,
): void {
  for (let site: usize = 0; site < siteCount; site++) {
    const end = load<usize>(starts + 4 * site, 4);
    let at = load<usize>(starts + 4 * site);
    let even = f64x2.splat(0);
    let odd = even;
    for (; at + 4 <= end; at += 4) {
      even = f64x2.add(even, margins(clients + 4 * at, costs + 8 * at, offers));
      odd = f64x2.add(odd, margins(clients + 4 * at + 8, costs + 8 * at + 16, offers));
    }
    even = f64x2.add(even, odd);
    let sum = f64x2.extract_lane(even, 0) + f64x2.extract_lane(even, 1);
    for (; at < end; at++) {
      const offer = offers + 16 * load<usize>(clients + 4 * at);
      sum += load<f64>(offer, 8) * max<f64>(0, load<f64>(offer) - load<f64>(costs + 8 * at));
    }
    store<f64>(gains + 8 * site, sum);
  }
}

// @inline
function margins(clients: usize, costs: usize, offers: usize): v128 {
  const one = v128.load(offers + 16 * load<usize>(clients));
  const other = v128.load(offers + 16 * load<usize>(clients, 4));
  const margin = f64x2.sub(f64x2.shuffle(one, other, 0, 2), v128.load(costs));
  return f64x2.mul(f64x2.shuffle(one, other, 1, 3), f64x2.pmax(f64x2.splat(0), margin));
}
