import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, describe, expect, it } from 'vitest';
import { blocksOf, commandsOf, PAGES, programsOf } from '../../../scripts/manual.js';
import { packageFolders, root } from '../../../scripts/workspace.js';
import { examples, workspace } from './cli';

const execute = promisify(execFile);
const OURS = /^(?:fairclust|npm start --) /;
const ENDS_WITH = / +# exit code (\d)$/;
/** These take minutes, so other parts of .ci/run run them: itself, or the checks of the release. */
const RUN_ELSEWHERE = /^npm (test|install .*|run (bench -- solvers --quick|release -- .*))$/;

describe.concurrent.each(PAGES.filter((page) => commandsOf(page).length > 0))('%s', (page) => {
  const { folder, run } = workspace({});

  it('has commands that work, and shows what they print', async () => {
    cpSync(examples, join(folder, 'examples'), { recursive: true });
    const printed: string[] = [];
    for (const command of commandsOf(page).filter((own) => !RUN_ELSEWHERE.test(own))) {
      expect(command).toMatch(OURS);
      const { code, stdout, stderr } = await run(command.replace(OURS, '').replace(ENDS_WITH, ''));
      expect(code, `${command}\n${stderr}`).toBe(Number(ENDS_WITH.exec(command)?.[1] ?? 0));
      printed.push(stdout);
    }
    for (const block of blocksOf(page, 'text')) expect(printed.join('')).toContain(block);
  });
});

describe.concurrent('the code of the manual', () => {
  const { folder } = workspace({ 'package.json': '{ "type": "module" }' });
  const files = PAGES.flatMap((page) =>
    Object.entries(programsOf(page)).map(([name, code]) => [
      join(page.replace(/\.md$/, ''), name),
      code,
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
  it.each(files.map(([name]) => name).filter((name) => !name.endsWith('worker.ts')))(
    'runs: %s',
    async (name) => {
      const ended = execute(process.execPath, [name.replace(/ts$/, 'js')], { cwd: folder });
      await expect(ended).resolves.toMatchObject({ stderr: '' });
    },
  );
});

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
  expect(commands).toHaveLength(19);
  for (const name of commands)
    expect((await run(`${name} --help`)).stdout).toMatch(
      new RegExp(`Examples?:\\n  fairclust ${name} `),
    );
});
