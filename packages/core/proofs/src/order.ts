// An order that keeps near points together. It changes no sum, and makes sweeps over the points faster.
import type { Cloud } from './cloud';
import type { Range } from './limits';

/** Halves the points again and again at their mean, along the axis on which they spread most. */
export function nearOrder({ coordinates, dimensions, weights }: Cloud): Int32Array {
  const order = new Int32Array(weights.length).map((_, at) => at);
  const spans = [[0, order.length]];
  for (let span; (span = spans.pop());) {
    const [start, end] = span;
    if (end - start <= 16) continue;
    const stride = 1 + ((end - start) >> 6);
    let best = { axis: 0, mean: 0, spread: 0 };
    for (let axis = 0; axis < dimensions; axis++) {
      const origin = coordinates[order[start] * dimensions + axis];
      let [count, sum, squares] = [0, 0, 0];
      for (let at = start; at < end; at += stride, count++) {
        const value = coordinates[order[at] * dimensions + axis] - origin;
        sum += value;
        squares += value * value;
      }
      const spread = squares - (sum * sum) / count;
      if (spread > best.spread) best = { axis, mean: origin + sum / count, spread };
    }
    let middle = start;
    for (let at = start; at < end; at++) {
      const point = order[at];
      if (coordinates[point * dimensions + best.axis] >= best.mean) continue;
      order[at] = order[middle];
      order[middle++] = point;
    }
    if (middle > start && middle < end) spans.push([start, middle], [middle, end]);
  }
  return order;
}

export function inOrder<Own extends Cloud & { readonly ranges: readonly Range[] }>(
  cloud: Own,
  order: Int32Array,
): Own {
  const { coordinates, dimensions } = cloud;
  const moved = new Float64Array(coordinates.length);
  for (let at = 0; at < order.length; at++)
    for (let axis = 0; axis < dimensions; axis++)
      moved[at * dimensions + axis] = coordinates[order[at] * dimensions + axis];
  return {
    ...cloud,
    coordinates: moved,
    weights: gathered(cloud.weights, order),
    ranges: cloud.ranges.map((range) => ({ ...range, terms: gathered(range.terms, order) })),
  };
}

export function gathered(values: Float64Array, order: Int32Array): Float64Array {
  return values.map((_, at) => values[order[at]]);
}
