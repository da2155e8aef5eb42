import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'fairclust-bench-'));
afterAll(() => rmSync(folder, { recursive: true }));

const adapter = (solve) =>
  `export default () => ({ name: 'own', solve: async () => { ${solve} } });`;
const claiming = (x) =>
  adapter(`return { status: 'optimal', solution: { objective: ${x}, values: [${x}] } };`);
const FILES = {
  // The least x of at least 2.
  'own.mps':
    'NAME own\nROWS\n N cost\n G least\nCOLUMNS\n x cost 1 least 1\nRHS\n rhs least 2\nENDATA\n',
  'right.mjs': claiming(2),
  'costly.mjs': claiming(3),
  'infeasible.mjs': claiming(1),
  'endless.mjs': adapter('for (;;);'),
  'greedy.mjs': adapter('for (const held = []; ; ) held.push(new Uint8Array(1e7).fill(1));'),
};
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);

async function compare(flags) {
  const words = `solvers --families mps --mps own.mps --solvers highs --repeats 2 --json rows.json ${flags}`;
  const main = join(import.meta.dirname, '../dist/main.js');
  const code = await new Promise((done) =>
    execFile(process.execPath, [main, ...words.split(' ')], { cwd: folder }, (error) =>
      done(error?.code ?? 0),
    ),
  );
  return { code, ...JSON.parse(readFileSync(join(folder, 'rows.json'), 'utf8')) };
}

it("times and plots a user's own adapter, and ends one at the memory limit", async () => {
  const { code, rows } = await compare(
    '--adapter right.mjs greedy.mjs --memory 400 --plots plots.html',
  );
  expect(code).toBe(0);
  expect(rows.map(({ finding, reason }) => finding?.objective ?? reason)).toEqual([
    2,
    2,
    'over the memory limit',
  ]);
  expect(rows[1].spread).toHaveLength(2);
  expect(readFileSync(join(folder, 'plots.html'), 'utf8')).toMatch(/right\.mjs.*<svg/s);
});

it('ends a solver that hangs, and fails on a disagreement or a wrong answer', async () => {
  const costly = await compare('--adapter costly.mjs');
  expect(costly).toMatchObject({ code: 1, disagreements: ['mps own: highs 2; costly.mjs 3'] });
  const { code, rows } = await compare('--adapter infeasible.mjs endless.mjs --time-limit 1');
  expect([code, ...rows.slice(1).map(({ reason }) => reason)]).toEqual([
    1,
    'not feasible',
    'over the time limit',
  ]);
});
