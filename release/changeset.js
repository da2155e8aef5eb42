// Runs Changesets on the workspace. The root, which a git URL installs, then gets the version of the command.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../scripts/workspace.js';

const changesets = join(import.meta.dirname, 'node_modules/@changesets/cli/bin.js');
execFileSync(process.execPath, [changesets, ...process.argv.slice(2)], {
  cwd: root,
  stdio: 'inherit',
});
const { version } = JSON.parse(readFileSync(join(root, 'apps/cli/package.json'), 'utf8'));
const path = join(root, 'package.json');
writeFileSync(
  path,
  readFileSync(path, 'utf8').replace(/"version": ".*"/, `"version": "${version}"`),
);
