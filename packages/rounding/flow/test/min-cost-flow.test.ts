import fc from 'fast-check';
import { expect, it } from 'vitest';
import { minCostFlow } from '../src/min-cost-flow';
import { NodeQueue } from '../src/node-queue';

const NODES = 5;
const node = fc.nat(NODES - 1);
const arc = fc.record({
  from: node,
  to: node,
  capacity: fc.nat(2),
  cost: fc.oneof(fc.nat(2), fc.nat(1000).map(Math.sqrt)),
});

const costOf = (arcs, flows) => arcs.reduce((sum, { cost }, at) => sum + cost * flows[at], 0);
function sentBy(arcs, flows) {
  const sent = new Int32Array(NODES);
  arcs.forEach(({ from, to }, at) => {
    sent[from] += flows[at];
    sent[to] -= flows[at];
  });
  return sent;
}

function bruteForce(supplies, arcs, flows = []) {
  if (flows.length === arcs.length) {
    const isFeasible = sentBy(arcs, flows).every((sent, at) => sent === supplies[at]);
    return isFeasible ? costOf(arcs, flows) : Infinity;
  }
  const length = arcs[flows.length].capacity + 1;
  return Math.min(
    ...Array.from({ length }, (_, flow) => bruteForce(supplies, arcs, [...flows, flow])),
  );
}

it('agrees with brute force on the cost, and on whether there is a flow', () => {
  const arcs = fc.array(arc, { minLength: 7, maxLength: 11 });
  const amounts = fc.array(fc.nat(2), { minLength: 11, maxLength: 11 });
  const agrees = (arcs, amounts, mayOverflow) => {
    const wanted = arcs.map(({ capacity }, at) =>
      Math.min(amounts[at], mayOverflow ? 2 : capacity),
    );
    const supplies = sentBy(arcs, wanted);
    const best = bruteForce(supplies, arcs);
    const flows = minCostFlow(supplies, arcs);
    expect(flows === null).toBe(best === Infinity);
    if (!flows) return;
    expect(sentBy(arcs, flows)).toEqual(supplies);
    expect(flows.every((flow, at) => flow >= 0 && flow <= arcs[at].capacity)).toBe(true);
    expect(costOf(arcs, flows)).toBeCloseTo(best, 9);
  };
  fc.assert(fc.property(arcs, amounts, fc.boolean(), agrees), { numRuns: 300 });
});

it('finds no flow when demand exceeds supply', () => {
  expect(minCostFlow(Int32Array.of(1, -2), [{ from: 0, to: 1, capacity: 2, cost: 1 }])).toBeNull();
});

it('queues nodes in the order of a sort', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(20), { maxLength: 60, size: 'max' }), (distances) => {
      const queue = new NodeQueue();
      distances.forEach((distance, node) => queue.push(node, distance));
      const popped = distances.map(() => distances[queue.pop().node]);
      expect(popped).toEqual([...distances].sort((a, b) => a - b));
      expect(queue.pop()).toBeUndefined();
    }),
  );
});
