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

const GUIDE = 'docs/guides/library.md';
const PACKAGES = 'docs/reference/packages.md';

/** Runs a line of the manual, with this checkout for the reader's clone. */
function typed(folder, line, ...more) {
  const [command, ...words] = line
    .split(' ')
    .map((word) => word.replace('file:///path/to/fairclust', pathToFileURL(root).href));
  return run(folder, command, [...words, ...more]);
}

const startingWith = (page, start) => commandsOf(page).filter((line) => line.startsWith(start));

const INSTALLS = {
  async tarball(folder) {
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    const [pack] = startingWith(PACKAGES, 'npm pack');
    await typed(join(root, 'apps/cli'), pack, '--pack-destination', folder);
    // The page's file name has one version in it, and a release raises that.
    const [install] = startingWith(PACKAGES, 'npm install ./');
    const { version } = JSON.parse(readFileSync(join(root, 'apps/cli/package.json'), 'utf8'));
    await typed(folder, install.replace(/\d+\.\d+\.\d+/, version));
  },
  async git(folder) {
    for (const line of startingWith(GUIDE, 'npm ')) await typed(folder, line);
  },
};

for (const [name, install] of Object.entries(INSTALLS)) {
  test(`from ${name}`, async (context) => {
    const folder = folderWith(name, { 'probe.js': PROBE });
    await install(folder);
    cpSync(join(root, 'examples'), join(folder, 'examples'), { recursive: true });
    const command = join(folder, 'node_modules/.bin/fairclust');
    const fairclust = (line) => run(folder, command, line.split(' '));
    async function compileAndRun(stem, program) {
      writeFileSync(join(folder, `${stem}.ts`), program);
      const words =
        `--strict --skipDefaultLibCheck --module nodenext --target es2023 ${stem}.ts`.split(' ');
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
    if (name !== 'git') return;

    await context.test("runs the library guide's program as the guide says", async () => {
      writeFileSync(join(folder, 'segments.ts'), programsOf(GUIDE)['segments.ts']);
      const [line] = startingWith(GUIDE, 'npx ');
      assert.equal(await typed(folder, line), blocksOf(GUIDE, 'text', 'segments.ts')[0]);
    });

    await context.test('takes the optional packages that the guides install', async () => {
      for (const page of ['docs/guides/solvers.md', 'docs/guides/large.md'])
        await typed(folder, startingWith(page, 'npm install')[0]);
      assert.match(await fairclust('lp examples/bakery.mps --solver glpk'), /optimal/);
      await run(folder, 'npm', ['ls', 'bullmq', 'ioredis']);
    });
  });
}
