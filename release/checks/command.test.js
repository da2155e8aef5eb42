// The package fairclust, installed in an empty folder.
import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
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

/** A user's program, from a CSV file to a report. */
const PROGRAM = `
import { predict, readTable, report, run, verify } from 'fairclust';

const penguins = await readTable('examples/penguins.csv');
const result = await run('balance', penguins, { k: 3, group: ['sex'], missing: 'drop', out: 'saved.json' });
const { verified } = await verify('saved.json', { points: penguins });
const edited = await verify({ ...result, cost: result.cost / 2 }, { points: penguins });
const { labels } = await predict('saved.json', penguins.slice(0, 3));
await report(result, { out: 'page.html' });

// @ts-expect-error The declarations must know each command's options,
void (() => run('balance', penguins, { k: 3, pairs: [] }));
// @ts-expect-error and its result.
void (result.balance.sizes satisfies string[]);
console.log(JSON.stringify({ verified, edited: edited.verified, labels }));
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
    async function compileAndRun(stem, program) {
      writeFileSync(join(folder, `${stem}.ts`), program);
      const words = `--strict --module nodenext --target es2023 ${stem}.ts`.split(' ');
      await run(folder, join(root, 'node_modules/.bin/tsc'), words);
      return run(folder, 'node', [`${stem}.js`]);
    }

    await context.test("runs the README's command and program", async () => {
      const printed = await fairclust(commandsOf('README.md')[0].replace('npm start -- ', ''));
      const shares = readFileSync(join(root, 'README.md'), 'utf8').match(/\d\d\.\d%/g);
      for (const shown of [...blocksOf('README.md', 'text'), ...shares])
        assert.ok(printed.includes(shown), shown);
      const [program] = Object.values(programsOf('README.md'));
      const telling = `${program}\nconsole.log(result.checks.every(({ holds }) => holds));`;
      assert.equal(await compileAndRun('first', telling), 'true\n');
    });

    await context.test('lets a program balance, save, verify, predict and report', async () => {
      const printed = JSON.parse(await compileAndRun('program', PROGRAM));
      const read = (file) => readFileSync(join(folder, file), 'utf8');
      const saved = JSON.parse(read('saved.json'));
      assert.deepEqual(printed, {
        verified: true,
        edited: false,
        labels: saved.labels.slice(0, 3),
      });
      assert.match(
        await fairclust('verify saved.json --points examples/penguins.csv'),
        /^Verified/m,
      );
      const balance = 'balance examples/penguins.csv -k 3 --group sex --missing drop --json';
      assert.deepEqual(saved.labels, JSON.parse(await fairclust(balance)).labels);
      assert.match(read('page.html'), /Every promise holds/);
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
