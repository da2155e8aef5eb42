// Single libraries from a registry, under the names of the workspace and under one scope.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { programsOf } from '../../scripts/manual.js';
import { root } from '../../scripts/workspace.js';
import { DESIGN_SCOPES, renamed } from '../stage.js';
import { folderWith, run } from './helpers.js';
import { runInBrowser } from './page.js';
import { startRegistry } from './registry.js';

const [EXAMPLE] = Object.values(programsOf('packages/problems/spc/README.md'));
const WITH_JSLP = `${EXAMPLE}
// @ts-expect-error The declarations must be real ones.
void (result.cost satisfies string);
console.log(result.cost.toFixed(2), backEnd().name);
`;
const WITH_HIGHS = WITH_JSLP.replace(
  "jslp as backEnd } from '@solvers/jslp'",
  "highs as backEnd } from '@solvers/highs'",
);

for (const scope of [undefined, '@acme']) {
  test(`released under ${scope ?? 'their own names'}`, async (context) => {
    const name = scope?.slice(1) ?? 'own';
    const registry = await startRegistry(`registry-${name}`);
    context.after(registry.stop);
    const flags = ['--registry', registry.url, ...(scope ? ['--scope', scope] : [])];
    await run(root, 'node', ['release/publish.js', ...flags], registry.login);

    // Under one scope the others point there too, where a name that was missed is not found.
    const scopes = [...DESIGN_SCOPES, ...(scope ? [scope] : [])];
    const project = folderWith(`project-${name}`, {
      'package.json': '{ "type": "module" }',
      '.npmrc': scopes.map((own) => `${own}:registry=${registry.url}\n`).join(''),
    });
    const install = (...names) =>
      run(project, 'npm', ['install', ...names.map((own) => renamed(own, scope))]);
    async function compileAndRun(files, main, flags = '--module nodenext') {
      for (const [file, code] of Object.entries(files))
        writeFileSync(join(project, file), renamed(code, scope));
      const words = `--strict --skipDefaultLibCheck --target es2023 ${flags}`.split(' ');
      await run(project, join(root, 'node_modules/.bin/tsc'), [...words, ...Object.keys(files)]);
      return run(project, 'node', [main]);
    }

    await context.test('pairwise and jslp work alone, with no other solver', async () => {
      await install('@problems/spc', '@solvers/jslp');
      assert.equal(await compileAndRun({ 'main.ts': WITH_JSLP }, 'main.js'), '4.25 jslp\n');
      for (const solver of ['highs', 'glpk.js'])
        assert.equal(existsSync(join(project, 'node_modules', solver)), false);
      const installed = readdirSync(join(project, 'node_modules'));
      assert.equal(
        installed.some((own) => DESIGN_SCOPES.includes(own)),
        !scope,
      );
    });

    await context.test('HiGHS takes its place by one line', async () => {
      await install('@solvers/highs');
      assert.equal(await compileAndRun({ 'main.ts': WITH_HIGHS }, 'main.js'), '4.25 highs\n');
    });
    if (!scope) return;

    await context.test('a bundled page solves it in Chromium', async () => {
      const program = WITH_HIGHS.replace(
        'backEnd()',
        "backEnd({ workerUrl: new URL('worker.js', import.meta.url) })",
      );
      const worker = renamed('@solvers/highs/worker', scope);
      assert.equal(await runInBrowser(project, renamed(program, scope), worker), '4.25 highs');
    });

    await context.test("the manual's adapter passes the conformance suite", async () => {
      const printed = await compileAndRun(
        programsOf('docs/guides/adapter.md'),
        'conformance.js',
        '--module esnext --moduleResolution bundler --skipLibCheck',
      );
      assert.match(printed, /^(passed: .*\n){12,}$/);
    });
  });
}
