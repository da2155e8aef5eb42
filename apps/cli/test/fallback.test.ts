import { join } from 'node:path';
import { expect, it } from 'vitest';
import { examples, workspace } from './cli';

const NO_WEBASSEMBLY = ['--import', 'data:text/javascript,delete globalThis.WebAssembly'];
const ways = [workspace({}), workspace({}, NO_WEBASSEMBLY)];
const penguins = join(examples, 'penguins.csv');

const bothWays = (command) =>
  Promise.all(ways.map(({ json }) => json(`${command} -k 6 --missing drop`, penguins)));

it('clusters to the same bits with no WebAssembly', async () => {
  const [tuned, plain] = await bothWays('cluster');
  expect([plain.cost, plain.centers, plain.labels]).toEqual([
    tuned.cost,
    tuned.centers,
    tuned.labels,
  ]);
});

it('solves the pairwise LP within the same gap with no WebAssembly', async () => {
  const [tuned, plain] = await bothWays('pairwise --similarity local --guarantee paper');
  expect(plain.cost).not.toBe(tuned.cost);
  expect(Math.max(plain.lp.lowerBound, tuned.lp.lowerBound)).toBeLessThanOrEqual(
    Math.min(plain.cost, tuned.cost),
  );
  expect(Math.abs(plain.cost / tuned.cost - 1)).toBeLessThan(0.005);
});
