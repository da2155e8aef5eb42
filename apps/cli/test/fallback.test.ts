import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { examples } from './cli';

const main = join(import.meta.dirname, '../dist/main.js');
const NO_WEBASSEMBLY = ['--import', 'data:text/javascript,delete globalThis.WebAssembly'];

function bothWays(command) {
  const words = [
    main,
    ...command.split(' '),
    join(examples, 'penguins.csv'),
    '-k',
    '6',
    '--missing',
    'drop',
    '--json',
  ];
  return [[], NO_WEBASSEMBLY].map((flags) =>
    JSON.parse(
      execFileSync(process.execPath, [...flags, ...words], { encoding: 'utf8', stdio: 'pipe' }),
    ),
  );
}

it('clusters to the same bits with no WebAssembly', () => {
  const [tuned, plain] = bothWays('cluster');
  expect([plain.cost, plain.centers, plain.labels]).toEqual([
    tuned.cost,
    tuned.centers,
    tuned.labels,
  ]);
});

it('solves the pairwise LP within the same gap with no WebAssembly', () => {
  const [tuned, plain] = bothWays('pairwise --similarity local --guarantee paper');
  expect(plain.cost).not.toBe(tuned.cost);
  expect(Math.max(plain.lp.lowerBound, tuned.lp.lowerBound)).toBeLessThanOrEqual(
    Math.min(plain.cost, tuned.cost),
  );
  expect(Math.abs(plain.cost / tuned.cost - 1)).toBeLessThan(0.005);
});
