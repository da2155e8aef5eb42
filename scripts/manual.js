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

export function blocksOf(page, language) {
  const blocks = readFileSync(join(root, page), 'utf8').matchAll(/^```(\w*)\n([\s\S]*?)^```$/gm);
  return [...blocks].filter((block) => block[1] === language).map((block) => block[2]);
}

export function commandsOf(page) {
  return blocksOf(page, 'sh')
    .flatMap((block) => block.replaceAll('\\\n', '').split('\n'))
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
