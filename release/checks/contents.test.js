// Each package, packed alone.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import ts from 'typescript';
import { root } from '../../scripts/workspace.js';
import { published, stagePackages } from '../stage.js';
import { folderWith, run } from './helpers.js';

const stage = folderWith('stage');
const staged = [...stagePackages(stage)];
await run(stage, 'npm', ['pack', '--workspaces']);

/** The packages are ESM only, so these two ways of resolving them are not supported. */
const isOfCommonJs = (problem) =>
  ['node10', 'node16-cjs'].includes(problem.resolutionKind) ||
  problem.resolutionOption === 'node10';

function specifiersIn(code) {
  const required = code.matchAll(/createRequire\d*\(import\.meta\.url\)\(\s*"([^"]+)"/g);
  const { importedFiles } = ts.preProcessFile(code, true, true);
  return [
    ...importedFiles.map(({ fileName }) => fileName),
    ...Array.from(required, ([, name]) => name),
  ];
}

for (const [folder, manifest] of staged) {
  const tarball = readFileSync(`${folder}-${manifest.version}.tgz`);

  test(`${manifest.name} passes publint and attw`, async () => {
    const { messages } = await publint({
      pack: { tarball: new Uint8Array(tarball).buffer },
      strict: true,
      level: 'warning',
    });
    assert.deepEqual(
      messages.map((message) => formatMessage(message, manifest)),
      [],
    );
    const { types, problems } = await checkPackage(createPackageFromTarballData(tarball));
    assert.ok(types);
    assert.deepEqual(
      problems.filter((problem) => !isOfCommonJs(problem)),
      [],
    );
  });

  test(`${manifest.name} depends on exactly what it imports`, () => {
    const imported = readdirSync(join(folder, 'dist'))
      .flatMap((file) => specifiersIn(readFileSync(join(folder, 'dist', file), 'utf8')))
      .map((specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0])
      .filter((name) => name !== '.' && !isBuiltin(name));
    const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
    assert.deepEqual([...new Set(imported)].sort(), declared.sort());
  });
}

test('the root, which a git URL installs, has the dependencies of the command', () => {
  const [, own] = staged.find(([, { name }]) => name === 'fairclust');
  const { dependencies, peerDependencies, version } = JSON.parse(
    readFileSync(join(root, 'package.json'), 'utf8'),
  );
  assert.deepEqual(
    [dependencies, peerDependencies, version],
    [own.dependencies, own.peerDependencies, own.version],
  );
});

test('nothing is published that depends on a name of a stranger', async () => {
  assert.throws(
    () => published({ name: 'one', dependencies: { '@core/lost': '^1' } }, new Map()),
    /not part of the release/,
  );
  await assert.rejects(run(root, 'node', ['release/publish.js', '--dry-run']), /Give --scope/);
  await assert.rejects(
    run(root, 'node', ['release/publish.js', '--dry-run', '--scope', '@io']),
    /one that you own/,
  );
  await assert.rejects(
    run(join(root, 'packages/core/metric'), 'npm', ['publish', '--dry-run']),
    /npm run release/,
  );
});
