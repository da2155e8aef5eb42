// Inputs and plain reference computations that share no code with the package.
import { Model, sum } from '@core/lp-model';
import fc from 'fast-check';

const range = (count) => Array.from({ length: count }, (_, at) => at);
const total = (values) => values.reduce((one, other) => one + other, 0);

export const distance = (one, other) => Math.hypot(...one.map((value, at) => value - other[at]));

/** Points on a coarse grid, so that duplicates and ties are common, with pairs and sets. */
export const smallInput = fc.integer({ min: 3, max: 8 }).chain((size) => {
  const coordinate = fc.integer({ min: 0, max: 4 });
  const place = fc.tuple(coordinate, coordinate);
  const ends = fc.uniqueArray(fc.nat(size - 1), { minLength: 2, maxLength: 2 });
  const probability = fc.constantFrom(0, 0.01, 0.1, 0.25, 0.4, 0.5, 0.8, 1);
  const distinctEnds = fc.uniqueArray(ends, {
    minLength: 1,
    maxLength: 4,
    selector: (pair) => pair.toSorted().join(),
  });
  return fc
    .record({
      points: fc.array(place, { minLength: size, maxLength: size }),
      weight: fc.array(fc.constantFrom(1, 1, 3, 40), { minLength: size, maxLength: size }),
      centers: fc.uniqueArray(place, { minLength: 2, maxLength: 4, selector: String }),
      objective: fc.constantFrom('means', 'median'),
      singles: fc.array(fc.tuple(ends, probability), { minLength: 1, maxLength: 9 }),
      sets: fc.array(fc.tuple(distinctEnds, probability), { maxLength: 2 }),
    })
    .map(({ singles, sets, ...rest }) => ({
      ...rest,
      pairs: [
        ...singles.map(([[a, b], probability]) => ({ a, b, probability })),
        ...sets.flatMap(([members, probability], at) =>
          members.map(([a, b]) => ({ a, b, probability, set: `set ${at}` })),
        ),
      ],
    }));
});

/** Each single pair alone, and each set's pairs together. */
export function promisesOf(pairs) {
  const names = new Set(pairs.flatMap(({ set }) => set ?? []));
  return [
    ...pairs.filter(({ set }) => set === undefined).map((pair) => [pair]),
    ...[...names].map((name) => pairs.filter(({ set }) => set === name)),
  ];
}

export function costTable({ points, weight, objective }, centers) {
  const power = objective === 'median' ? 1 : 2;
  return points.map((point, at) =>
    centers.map((center) => (weight?.[at] ?? 1) * distance(point, center) ** power),
  );
}

export const expectedCostOf = (costs, rows) =>
  total(rows.map((row, point) => total(row.map((share, at) => share * costs[point][at]))));

/** The LP's optimum from its cut form, x_a(A) − x_b(A) ≤ z for every set A, with nothing merged. */
export async function cutFormOptimum(input, solver) {
  const { points, centers, pairs } = input;
  const costs = costTable(input, centers);
  const model = new Model();
  const share = model.variables('share', [points.length, centers.length], (point, center) => ({
    cost: costs[point][center],
  }));
  const apart = model.variables('apart', pairs.length);
  model.constraints('assigned', points.length, (point) =>
    sum(centers.length, (center) => share.at(point, center)).equals(1),
  );
  pairs.forEach(({ a, b }, pair) => {
    model.constraints(`cut${pair}`, 2 ** centers.length, (subset) =>
      sum(
        range(centers.length).filter((center) => (subset >> center) & 1),
        (center) => share.at(a, center).minus(share.at(b, center)),
      ).atMost(apart.at(pair)),
    );
  });
  model.constraints('budget', promisesOf(pairs), (members) =>
    sum(members, (pair) => apart.at(pairs.indexOf(pair))).atMost(
      members.length * members[0].probability,
    ),
  );
  return (await solver.solve(model)).solution.objective;
}

export const variation = (one, other) =>
  total(one.map((share, at) => Math.abs(share - other[at]))) / 2;

export const separations = {
  kt: (one, other) => {
    const z = variation(one, other);
    const again = one.map((share, at) => Math.abs(share - other[at]) * Math.min(share, other[at]));
    return (2 * z - total(again)) / (1 + z);
  },
  clocks: (one, other) => {
    const shared = range(one.length).filter((at) => one[at] > 0 && other[at] > 0);
    const rivals = (at) =>
      total(one.map((own, m) => Math.max(own / one[at], other[m] / other[at])));
    return 1 - total(shared.map((at) => 1 / rivals(at)));
  },
  independent: (one, other) => 1 - total(one.map((share, at) => share * other[at])),
};

/** The most by which the mean of `measure` over a promise's pairs exceeds `slack` × its bound. */
export function worstExcess(pairs, rows, measure, slack = 1) {
  return promisesOf(pairs).reduce((worst, members) => {
    const mean = total(members.map(({ a, b }) => measure(rows[a], rows[b]))) / members.length;
    return Math.max(worst, mean - slack * members[0].probability);
  }, -Infinity);
}

/** A similarity rule by sorting all distances. */
export function similarityPairs(points, similarity, count) {
  const widest = Math.max(...points.flatMap((one) => points.map((other) => distance(one, other))));
  const bounds = new Map();
  points.forEach((point, a) => {
    const nearest = range(points.length)
      .filter((b) => b !== a)
      .map((b) => ({ b, apart: distance(point, points[b]) }))
      .sort((one, other) => one.apart - other.apart)
      .slice(0, count);
    for (const { b, apart } of nearest) {
      const bound = apart && apart / (similarity === 'local' ? nearest.at(-1).apart : widest);
      const key = `${Math.min(a, b)} ${Math.max(a, b)}`;
      if (bound < (bounds.get(key) ?? 1)) bounds.set(key, bound);
    }
  });
  return [...bounds].map(([key, probability]) => {
    const [a, b] = key.split(' ').map(Number);
    return { a, b, probability };
  });
}
