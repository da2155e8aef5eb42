import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, describe, expect, it } from 'vitest';
import {
  blocksOf,
  cellsOf,
  commandsOf,
  fencesOf,
  PAGES,
  programsOf,
} from '../../../scripts/manual.js';
import { COMMAND_FLAGS } from '../../../scripts/node-flags.js';
import { packageFolders, root } from '../../../scripts/workspace.js';
import { examples, workspace } from './cli';

const execute = promisify(execFile);
const OURS = /^(?:fairclust|npm start --) /;
const ENDS_WITH = / +# exit code (\d)$/;
/** These take minutes or need a project of their own, so other parts of .ci/run run them. */
const RUN_ELSEWHERE = [
  // .ci/run itself
  /^npm (test|run bench -- solvers --quick)$/,
  // The browser tests
  /^npm run web$/,
  // release/checks/command.test.js
  /^npm (init -y|pkg set type=module|pack)$/,
  /^npm install (git\+file:\S+|\S+\.tgz|--save-dev tsx|glpk\.js|bullmq ioredis)$/,
  /^npx tsx segments\.ts$/,
  // release/checks/libraries.test.js
  /^npm run release -- --scope @acme$/,
];
const isRunHere = (command) => !RUN_ELSEWHERE.some((pattern) => pattern.test(command));

/** A block such as ```csv weeks.csv is a part of that file. JSON may be laid out anew. */
function expectQuotedFiles(page, folder) {
  for (const { language, tag, text } of fencesOf(page)) {
    if (!tag || ['sh', 'text'].includes(language)) continue;
    const plain = (own) => (language === 'json' ? own.replace(/\s/g, '') : own);
    expect(plain(readFileSync(join(folder, tag), 'utf8')), tag).toContain(plain(text));
  }
}

describe.concurrent.each(PAGES.filter((page) => commandsOf(page).some(isRunHere)))('%s', (page) => {
  const { folder, run } = workspace({});

  it('has commands that work, and shows what they print', async () => {
    cpSync(examples, join(folder, 'examples'), { recursive: true });
    const printed: string[] = [];
    for (const command of commandsOf(page).filter(isRunHere)) {
      expect(command).toMatch(OURS);
      const { code, stdout, stderr } = await run(command.replace(OURS, '').replace(ENDS_WITH, ''));
      expect(code, `${command}\n${stderr}`).toBe(Number(ENDS_WITH.exec(command)?.[1] ?? 0));
      printed.push(stdout);
    }
    for (const block of blocksOf(page, 'text')) expect(printed.join('')).toContain(block);
    expectQuotedFiles(page, folder);
  });
});

describe.concurrent('the code of the manual', () => {
  const { folder } = workspace({ 'package.json': '{ "type": "module" }' });
  const files = PAGES.flatMap((page) =>
    Object.entries(programsOf(page)).map(([name, code]) => [
      join(page.replace(/\.md$/, ''), name),
      code,
      page,
    ]),
  );

  /** A line such as `result.cost; // 4` becomes an assertion. */
  const asserting = (code) =>
    code.replace(
      /^(?!const |\s)(.+); \/\/ (\[.*\]|'[^']*'|true|false|-?\d+(?:\.\d+)?)(?:[,:] .*)?$/gm,
      (_, value, stated) =>
        `deepStrictEqual(JSON.parse(JSON.stringify(${value}, (_, x) => ArrayBuffer.isView(x) ? [...(x as Int32Array)] : typeof x === 'number' ? +x.toPrecision(4) : x)), ${stated});`,
    );

  beforeAll(async () => {
    const link = (name, target) => {
      mkdirSync(dirname(join(folder, 'node_modules', name)), { recursive: true });
      symlinkSync(join(root, target), join(folder, 'node_modules', name), 'junction');
    };
    for (const own of packageFolders())
      link(JSON.parse(readFileSync(join(root, own, 'package.json'), 'utf8')).name, own);
    link('@types/node', 'node_modules/@types/node');
    link('highs', 'packages/solvers/highs/node_modules/highs');
    cpSync(examples, join(folder, 'examples'), { recursive: true });
    for (const [name, code] of files) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(
        join(folder, name),
        `import { deepStrictEqual } from 'node:assert';\n${asserting(code)}`,
      );
    }
    const compilerOptions = {
      strict: true,
      target: 'es2023',
      module: 'esnext',
      moduleResolution: 'bundler',
      types: ['node'],
      skipLibCheck: true,
    };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    const compiled = await execute(
      process.execPath,
      [join(root, 'node_modules/typescript/bin/tsc')],
      { cwd: folder },
    ).catch((error) => error);
    expect(compiled.stdout).toBe('');
  });

  // A worker's module is run by the adapter beside it.
  it.each(files.filter(([name]) => !name.endsWith('worker.ts')))(
    'runs: %s',
    async (name, _, page) => {
      const { stdout, stderr } = await execute(
        process.execPath,
        [...COMMAND_FLAGS, name.replace(/ts$/, 'js')],
        {
          cwd: folder,
        },
      );
      expect(stderr).toBe('');
      const shown = blocksOf(page, 'text', basename(name));
      for (const block of shown) expect(stdout).toContain(block);
      if (shown.length > 0) expectQuotedFiles(page, folder);
    },
  );
});

it.each(PAGES.filter((page) => /README|guides/.test(page)))(
  '%s has no block of commands that no test runs',
  (page) => {
    const isTested = ({ language, tag }) =>
      language === 'sh'
        ? // workers.queue.ts runs those that need a Redis.
          !tag || (tag === 'queue' && page === join('docs', 'guides', 'large.md'))
        : ['text', 'ts', 'csv', 'json', 'mps'].includes(language);
    expect(fencesOf(page).filter((fence) => !isTested(fence))).toEqual([]);
  },
);

const LONGEST_CELL = 140;

it.each(PAGES.filter((page) => /^(README|docs)/.test(page)))(
  '%s has no table cell that holds a paragraph',
  (page) => {
    expect(cellsOf(page).filter((cell) => cell.length > LONGEST_CELL)).toEqual([]);
  },
);

it.each(PAGES)('%s links only to pages and headings that exist', (page) => {
  const anchorsOf = (path) =>
    [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const links = [
    ...readFileSync(join(root, page), 'utf8').matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
  ];
  const broken = links.filter(([, path, anchor]) => {
    const target = path ? join(root, dirname(page), path) : join(root, page);
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

const { run } = workspace({});

it('gives an example in the help of every command', async () => {
  const commands = [
    ...(await run('--help')).stdout.matchAll(/^ {2}([a-z-]+) (?:\[options\]| +Run )/gm),
  ].map(([, name]) => name);
  expect(commands).toHaveLength(20);
  for (const name of commands)
    expect((await run(`${name} --help`)).stdout).toMatch(
      new RegExp(`Examples?:\\n  fairclust ${name} `),
    );
});
