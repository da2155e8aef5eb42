/** ∫₀¹ f(t) dt is Σ weights[i] · f(nodes[i]). Every node lies strictly between 0 and 1. */
export interface Quadrature {
  readonly nodes: Float64Array;
  readonly weights: Float64Array;
}

/** From Tricomi's first guess, this many reach full precision. */
const NEWTON_STEPS = 6;

const rules = new Map<number, Quadrature>();

/** A Gauss-Legendre rule that is exact for every polynomial up to this degree. */
export function gaussLegendre(degree: number): Quadrature {
  // Powers of two keep the rules few, as each takes quadratic time to find.
  const count = 2 ** Math.ceil(Math.log2(Math.max(1, (degree + 1) / 2)));
  const rule = rules.get(count) ?? ruleWith(count);
  rules.set(count, rule);
  return rule;
}

function ruleWith(count: number): Quadrature {
  const nodes = new Float64Array(count);
  const weights = new Float64Array(count);
  for (let at = 0; at < count; at++) {
    let root = Math.cos((Math.PI * (at + 0.75)) / (count + 0.5));
    for (let step = 0; step < NEWTON_STEPS; step++) {
      const { value, slope } = legendre(count, root);
      root -= value / slope;
    }
    nodes[at] = (1 - root) / 2;
    weights[at] = 1 / ((1 - root * root) * legendre(count, root).slope ** 2);
  }
  return { nodes, weights };
}

function legendre(degree: number, at: number): { value: number; slope: number } {
  let previous = 1;
  let value = at;
  for (let order = 2; order <= degree; order++) {
    const next = ((2 * order - 1) * at * value - (order - 1) * previous) / order;
    previous = value;
    value = next;
  }
  return { value, slope: (degree * (at * value - previous)) / (at * at - 1) };
}
