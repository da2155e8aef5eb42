// Inputs and plain reference computations that share no code with the package.
import { Model, sum } from '@core/lp-model';
import { createRandom } from '@core/runtime';
import fc from 'fast-check';

export const range = (count) => Array.from({ length: count }, (_, at) => at);
export const total = (values) => values.reduce((one, other) => one + other, 0);
const distance = (one, other) => Math.hypot(...one.map((value, at) => value - other[at]));

/** A few points on a grid, with one of several mixes of attributes. */
export const smallInput = fc.integer({ min: 4, max: 7 }).chain((size) => {
  const each = (item) => fc.array(item, { minLength: size, maxLength: size });
  const column = (name, item) => each(item).map((values) => ({ name, values }));
  const place = fc.tuple(fc.nat(9), fc.nat(9));
  const two = column('sex', fc.constantFrom('f', 'm'));
  const three = column('town', fc.constantFrom('a', 'b', 'c'));
  const age = column('age', fc.integer({ min: -5, max: 60 }));
  const chances = each(fc.constantFrom([0.7, 0.2, 0.1], [0, 0.5, 0.5], [0.1, 0.1, 0.8])).map(
    (rows) => range(3).map((at) => ({ name: `p${at}`, values: rows.map((row) => row[at]) })),
  );
  const attributes = fc.oneof(
    fc.record({ group: fc.tuple(two) }),
    fc.record({ group: fc.tuple(two, three) }),
    fc.record({ value: fc.tuple(age) }),
    fc.record({ probability: fc.tuple(column('p', fc.constantFrom(0, 0.2, 0.7, 1))) }),
    fc.record({ probability: chances }),
    fc.record({
      group: fc.tuple(two),
      value: fc.tuple(age),
      weight: each(fc.constantFrom(1, 2.5)),
    }),
  );
  const common = fc.record({
    points: each(place),
    centers: fc.uniqueArray(place, { minLength: 2, maxLength: 3, selector: String }),
    objective: fc.constantFrom('means', 'median'),
    delta: fc.constantFrom(0.05, 0.2, 0.5),
  });
  return fc.tuple(common, attributes).map((parts) => Object.assign({}, ...parts));
});

/** Overlapping blobs whose groups, chances and ages differ from blob to blob. */
export function town(size, seed) {
  const random = createRandom(seed);
  const blobs = range(size).map(() => random.below(4));
  const noise = () => random.next() + random.next() + random.next();
  const pick = (blob) => (random.next() < 0.5 ? blob % 3 : random.below(3));
  const chances = blobs.map((blob) => [...range(3).map((at) => random.next() + (at === blob))]);
  return {
    points: blobs.map((blob) => [2 * (blob % 2) + noise(), blob + noise()]),
    sex: {
      name: 'sex',
      values: blobs.map((blob) => (random.next() < 0.2 * (1 + blob) ? 'f' : 'm')),
    },
    area: { name: 'area', values: blobs.map((blob) => 'abc'[pick(blob)]) },
    age: { name: 'age', values: blobs.map((blob) => 18 + 12 * blob + random.below(25)) },
    chances: range(3).map((at) => ({
      name: `p${at}`,
      values: chances.map((row) => row[at] / total(row)),
    })),
    weight: blobs.map(() => 0.5 + 4 * random.next()),
  };
}

/** Each group's or value's figures for the points, with the bounds that δ gives it. */
export function measuresOf({ points, group = [], probability = [], value = [], ...input }) {
  const { weight = points.map(() => 1), delta = 0.2 } = input;
  const rest = ({ name, values }) => ({ name: `not ${name}`, values: values.map((p) => 1 - p) });
  return [
    ...group.flatMap(({ name, values }) =>
      [...new Set(values)].map((own) => ({
        name: `${name}:${own}`,
        values: values.map((other) => +(other === own)),
      })),
    ),
    ...probability,
    ...(probability.length === 1 ? probability.map(rest) : []),
    ...value.map(({ name, values }) => {
      const least = Math.min(...values);
      return { name, values: values.map((own) => own - least) };
    }),
  ].map(({ name, values }) => {
    const mean = total(values.map((own, point) => own * weight[point])) / total(weight);
    return { name, values, lower: (1 - delta) * mean, upper: mean / (1 - delta) };
  });
}

const clustersOf = (labels) =>
  [...new Set(labels)].map((center) => range(labels.length).filter((at) => labels[at] === center));
const weightOf = ({ weight }, point) => weight?.[point] ?? 1;

export const sizesOf = (input, labels) =>
  clustersOf(labels).map((members) => total(members.map((point) => weightOf(input, point))));

export function violationOf(input, { values, lower, upper }, labels) {
  const misses = clustersOf(labels).flatMap((members) => {
    const size = total(members.map((point) => weightOf(input, point)));
    const held = total(members.map((point) => weightOf(input, point) * values[point]));
    return [lower * size - held, held - upper * size];
  });
  return Math.max(0, ...misses);
}

export function isFair(input, labels, measures = measuresOf(input)) {
  const { minSize = 0, maxSize = Infinity } = input;
  return (
    sizesOf(input, labels).every((size) => size >= minSize - 1e-9 && size <= maxSize + 1e-9) &&
    measures.every((measure) => violationOf(input, measure, labels) < 1e-9)
  );
}

export function costAt(input, point, center) {
  const apart = distance(input.points[point], center);
  if (input.objective === 'center') return apart;
  return weightOf(input, point) * (input.objective === 'median' ? apart : apart ** 2);
}

const combined = ({ objective }, costs) =>
  objective === 'center' ? Math.max(...costs) : total(costs);

export const costOf = (input, centers, labels) =>
  combined(
    input,
    Array.from(labels, (center, point) => costAt(input, point, centers[center])),
  );

/** The cost when each cluster takes the best data point for its center. */
export function costAtBestPoints(input, labels) {
  const costFrom = (members, center) =>
    combined(
      input,
      members.map((point) => costAt(input, point, center)),
    );
  const best = (members) => Math.min(...input.points.map((center) => costFrom(members, center)));
  return combined(input, clustersOf(labels).map(best));
}

export const allLabellings = (size, k) =>
  range(k ** size).map((code) => range(size).map((at) => Math.floor(code / k ** at) % k));

export function fairLabellings(input, k) {
  const measures = measuresOf(input);
  return allLabellings(input.points.length, k).filter((labels) => isFair(input, labels, measures));
}

/** The paper's LP (7), as it is printed. Null if it is infeasible within the radius. */
export async function textbookOptimum(input, solver, radius = Infinity) {
  const { points, centers, maxSize = Infinity } = input;
  const model = new Model();
  const share = model.variables('share', [points.length, centers.length], (point, center) => ({
    cost: costAt(input, point, centers[center]),
    upper: +(distance(points[point], centers[center]) <= radius),
  }));
  const held = (center, figureOf) =>
    sum(points.length, (point) =>
      share.at(point, center).times(weightOf(input, point) * figureOf(point)),
    );
  model.constraints('assigned', points.length, (point) =>
    sum(centers.length, (center) => share.at(point, center)).equals(1),
  );
  model.constraints('size', centers.length, (center) => held(center, () => 1).atMost(maxSize));
  for (const { values, lower, upper } of measuresOf(input)) {
    for (const center of range(centers.length)) {
      model.constraint('least', held(center, (point) => values[point] - lower).atLeast(0));
      model.constraint('most', held(center, (point) => values[point] - upper).atMost(0));
    }
  }
  return (await solver.solve(model)).solution?.objective ?? null;
}
