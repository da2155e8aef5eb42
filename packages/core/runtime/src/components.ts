/** Items 0 to count − 1, split into parts. Parts are numbered in the order of their first items. */
export interface Components {
  readonly componentOf: Int32Array;
  readonly count: number;
}

/** The parts that remain once `joinAll` has joined the pairs that it wants to. Nearly linear time. */
export function connectedComponents(
  itemCount: number,
  joinAll: (join: (a: number, b: number) => void) => void,
): Components {
  const parents = new Int32Array(itemCount).map((_, item) => item);
  const rootOf = (start: number): number => {
    let item = start;
    while (parents[item] !== item) item = parents[item] = parents[parents[item]];
    return item;
  };
  joinAll((a, b) => {
    const [one, other] = [rootOf(a), rootOf(b)];
    parents[Math.max(one, other)] = Math.min(one, other);
  });
  const componentOf = new Int32Array(itemCount);
  let count = 0;
  for (let item = 0; item < itemCount; item++) {
    componentOf[item] = parents[item] === item ? count++ : componentOf[rootOf(item)];
  }
  return { componentOf, count };
}
