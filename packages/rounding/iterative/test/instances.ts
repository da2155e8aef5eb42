import { createRandom } from '@core/runtime';

/** Loads are a weight, then the weight's split over three groups for each attribute. */
export function instanceOf({ seed, points, centers, support, attributes, tied, weighted, scale }) {
  const random = createRandom(seed);
  const amount = () => (tied ? 1 + random.below(2) : random.exponential());
  const spread = (length, picks) => {
    const row = new Array(length).fill(0);
    for (let pick = 0; pick < picks; pick++) row[random.below(length)] += amount();
    const total = row.reduce((sum, part) => sum + part);
    return row.map((part) => part / total);
  };
  const loadsOf = {
    certain: () => spread(3, 1),
    uncertain: () => spread(3, 5),
    value: () => [random.next()],
  };
  const rows = [];
  while (rows.length < points) {
    const weight = weighted ? amount() ** 2 : 1;
    const fresh = {
      shares: spread(centers, support),
      costs: Array.from({ length: centers }, () => scale * weight * amount()),
      loads: [1, ...attributes.flatMap((kind) => loadsOf[kind]())].map((load) => weight * load),
    };
    rows.push(tied && rows.length > 0 && random.below(3) === 0 ? rows.at(-1) : fresh);
  }
  const flat = (name) => Float64Array.from(rows.flatMap((row) => row[name]));
  const loadCount = rows[0]?.loads.length ?? 1;
  return {
    shares: flat('shares'),
    costs: flat('costs'),
    centerCount: centers,
    loads: flat('loads'),
    loadCount,
  };
}

export function measure({ shares, costs, centerCount, loads, loadCount }, labels) {
  const moves = new Float64Array(centerCount * loadCount);
  const found = { cost: 0, fractionalCost: 0, supported: 0, heaviest: 0 };
  labels.forEach((label, point) => {
    const own = loads.subarray(point * loadCount, (point + 1) * loadCount);
    found.heaviest = Math.max(
      found.heaviest,
      own.reduce((sum, load) => sum + load, 0),
    );
    found.cost += costs[point * centerCount + label];
    if (shares[point * centerCount + label] > 0) found.supported++;
    for (let center = 0; center < centerCount; center++) {
      const share = shares[point * centerCount + center];
      found.fractionalCost += share * costs[point * centerCount + center];
      own.forEach((load, at) => {
        moves[center * loadCount + at] += load * (Number(center === label) - share);
      });
    }
  });
  return { ...found, largestMove: Math.max(...moves.map(Math.abs)) };
}
