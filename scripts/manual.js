// The examples of the manual, for the tests that run them.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageFolders, root } from './workspace.js';

export const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  'examples/README.md',
  ...readdirSync(join(root, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join('docs', name)),
  ...packageFolders()
    .filter((folder) => ![join('apps', 'bench'), join('apps', 'web')].includes(folder))
    .map((folder) => join(folder, 'README.md')),
];

/**
 * A page's fenced blocks. A word after the language is the block's `tag`: the file that it quotes, the
 * program that prints it, or `queue` for commands that need a Redis.
 */
export function fencesOf(page) {
  const fences = readFileSync(join(root, page), 'utf8').matchAll(
    /^( *)```(\S*) *(.*)\n([\s\S]*?)^\1```$/gm,
  );
  return [...fences].map(([, , language, tag, text]) => ({ language, tag, text }));
}

export function blocksOf(page, language, tag = '') {
  return fencesOf(page)
    .filter((fence) => fence.language === language && fence.tag === tag)
    .map(({ text }) => text);
}

export function commandsOf(page, tag = '') {
  return blocksOf(page, 'sh', tag)
    .flatMap((block) => block.replaceAll('\\\n', '').split('\n'))
    .map((command) => command.trim())
    .filter(Boolean);
}

/**
 * A page's programs, by file name. A block that starts with `// name.ts` is that file, one that starts
 * with an import is a new program, and any other continues the one before.
 */
export function programsOf(page) {
  const programs = [];
  for (const block of blocksOf(page, 'ts')) {
    const name = /^\/\/ ([\w.-]+\.ts)\n/.exec(block)?.[1];
    if (name || block.startsWith('import'))
      programs.push([name ?? `example-${programs.length + 1}.ts`, block]);
    else programs.at(-1)[1] += block;
  }
  return Object.fromEntries(programs);
}

/** The text that a reader sees in each cell of a page's tables. */
export function cellsOf(page) {
  return readFileSync(join(root, page), 'utf8')
    .replace(/^```[\s\S]*?^```$/gm, '')
    .split('\n')
    .filter((line) => /^ *\|/.test(line) && !/^[ |:-]+$/.test(line))
    .flatMap((line) => line.split(/(?<!\\)\|/))
    .map((cell) =>
      cell
        .replace(/\[([^\]]*)\]\([^)]*\)/g, '$1')
        .replace(/`|\*\*|\\(?=\|)/g, '')
        .trim(),
    );
}
