// Compiles the kernels, and embeds them as text, so that no bundler or installer has a file to lose.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

// The kernels allocate nothing and have no data of their own: the caller lays the memory out.
const FLAGS = '-O3 --noAssert --runtime stub --enable simd --importMemory --use abort=';

let binary;
const { error } = await asc.main(['assembly/index.ts', '-o', 'kernels.wasm', ...FLAGS.split(' ')], {
  stderr: process.stderr,
  // A decorator on a function is no TypeScript, so the sources keep it in a comment, where the linter lets it be.
  readFile: (name) =>
    existsSync(name) ? readFileSync(name, 'utf8').replaceAll('// @inline', '@inline') : null,
  writeFile(name, contents) {
    if (name.endsWith('.wasm')) binary = Buffer.from(contents);
  },
});
if (error) throw error;
mkdirSync('generated', { recursive: true });
writeFileSync(
  'generated/binary.ts',
  `export const BINARY: string = '${binary.toString('base64')}';\n`,
);
