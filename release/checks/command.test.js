// The package fairclust, installed in an empty folder.
import assert from 'node:assert/strict';
import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { blocksOf, commandsOf, programsOf } from '../../scripts/manual.js';
import { root } from '../../scripts/workspace.js';
import { folderWith, run } from './helpers.js';

/** Loaded before the command, to tell whether it made a kernel and had shards done by a worker. */
const PROBE = `
const seen = new Set();
WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
  construct(Instance, given) {
    const instance = new Instance(...given);
    if (instance.exports.sumByNearest) seen.add('simd');
    return instance;
  },
});
process.on('worker', (worker) => worker.on('message', (reply) => reply.done && seen.add('threads')));
process.on('exit', () => console.log('Seen:', [...seen].sort().join()));
`;

const SOURCES = {
  async tarball(folder) {
    const name = await run(join(root, 'apps/cli'), 'npm', ['pack', '--pack-destination', folder]);
    return join(folder, name.trim());
  },
  git: () => `git+${pathToFileURL(root).href}`,
};

for (const [name, sourceOf] of Object.entries(SOURCES)) {
  test(`from ${name}`, async (context) => {
    const folder = folderWith(name, { 'package.json': '{ "type": "module" }', 'probe.js': PROBE });
    await run(folder, 'npm', ['install', await sourceOf(folder)]);
    cpSync(join(root, 'examples'), join(folder, 'examples'), { recursive: true });
    const command = join(folder, 'node_modules/.bin/fairclust');
    const fairclust = (line) => run(folder, command, line.split(' '));

    await context.test("runs the README's command and program", async () => {
      const printed = await fairclust(commandsOf('README.md')[0].replace('npm start -- ', ''));
      assert.equal(printed, blocksOf('README.md', 'text')[0]);
      const [program] = Object.values(programsOf('README.md'));
      writeFileSync(
        join(folder, 'first.ts'),
        `${program}\nconsole.log(result.checks.every(({ holds }) => holds));`,
      );
      await run(
        folder,
        join(root, 'node_modules/.bin/tsc'),
        '--strict --module nodenext --target es2023 first.ts'.split(' '),
      );
      assert.equal(await run(folder, 'node', ['first.js']), 'true\n');
    });

    await context.test('runs on threads and SIMD', async () => {
      const rows = Array.from(
        { length: 200_000 },
        (_, row) => `${Math.sin(row)},${Math.sin(row * row)}`,
      );
      writeFileSync(join(folder, 'many.csv'), ['x,y', ...rows].join('\n'));
      const words = [
        '--import',
        './probe.js',
        command,
        ...'cluster many.csv -k 20 --threads 2'.split(' '),
      ];
      assert.match(await run(folder, 'node', words), /^Seen: simd,threads$/m);
    });

    await context.test(
      'writes and verifies a report with no GPL solver, and says how to add it',
      async () => {
        assert.equal(existsSync(join(folder, 'node_modules/glpk.js')), false);
        const lottery = 'lottery examples/towns.csv --features x,y -k 2';
        await fairclust(`${lottery} --out result.json`);
        await fairclust('report result.json');
        await assert.rejects(fairclust(`${lottery} --solver glpk`), /npm install glpk\.js/);
      },
    );
  });
}
