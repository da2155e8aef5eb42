import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** `npm run` points these at the checkout, which a project outside it must not see. */
const OF_THE_CHECKOUT = /^(npm_(config_local_prefix|package_|lifecycle_)|INIT_CWD|NODE_TEST)/;
const QUIET = { npm_config_audit: 'false', npm_config_fund: 'false', npm_config_loglevel: 'error' };

const scratch = mkdtempSync(join(tmpdir(), 'fairclust-checks-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** A new folder outside the checkout, with these files. */
export function folderWith(name, files = {}) {
  const folder = join(scratch, name);
  mkdirSync(folder, { recursive: true });
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  return folder;
}

/** Resolves to what it printed, and rejects with that if it fails. */
export async function run(cwd, command, words, more = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !OF_THE_CHECKOUT.test(name));
  const env = { ...Object.fromEntries(inherited), ...QUIET, ...more };
  try {
    return (await promisify(execFile)(command, words, { cwd, env, maxBuffer: 2 ** 26 })).stdout;
  } catch (error) {
    error.message += error.stdout;
    throw error;
  }
}
