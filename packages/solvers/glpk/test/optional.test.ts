import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const root = join(import.meta.dirname, '..');
const PROGRAM = `
  import { Model } from '@core/lp-model';
  import { glpk, isGlpkInstalled } from './dist/index.js';
  const model = new Model();
  model.maximize(model.variable('x', { upper: 3, integer: true }));
  const solver = glpk();
  console.log(isGlpkInstalled(), await solver.solve(model).then(({ bound }) => bound, String));`;

/** Also shows that the process ends by itself, and that the solver prints nothing. */
const runIn = (cwd) =>
  execFileSync(process.execPath, ['--input-type=module', '-e', PROGRAM], {
    cwd,
    encoding: 'utf8',
    env: {},
  });

test('solves when glpk.js is installed', () => {
  expect(runIn(root)).toBe('true 3\n');
});

test('says what to install when it is not', () => {
  const folder = mkdtempSync(join(tmpdir(), 'without-glpk-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const name of ['dist', 'package.json']) {
    cpSync(join(root, name), join(folder, name), { recursive: true });
  }
  for (const name of ['@core/lp-model', '@core/runtime', '@solvers/worker-host']) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(join(root, 'node_modules', name)), link, 'junction');
  }
  expect(runIn(folder)).toMatch(/^false InputError: .*npm install glpk\.js/);
});
