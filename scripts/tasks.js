// What the root's npm scripts run. Each task first brings the install and the build up to date.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ensureBuilt, IS_BUILDING, root } from './workspace.js';

const tasks = {
  build: () => {},
  prepare: () => {},
  start: () => runApp('cli'),
  web: () => import('../apps/web/serve.js'),
  bench: () => runApp('bench'),
  test: () => {
    const vitest = join(root, 'node_modules', 'vitest', 'vitest.mjs');
    const { status } = spawnSync(process.execPath, [vitest, 'run', ...process.argv.slice(2)], {
      cwd: root,
      stdio: 'inherit',
    });
    process.exitCode = status ?? 1;
  },
};

function runApp(name) {
  // npm moves to the root; the user's paths are relative to where they typed the command.
  process.chdir(process.env.INIT_CWD ?? '.');
  return import(`../apps/${name}/dist/main.js`);
}

const [task] = process.argv.splice(2, 1);
if (!process.env[IS_BUILDING]) ensureBuilt({ start: 'cli', prepare: 'cli', web: 'web' }[task]);
await tasks[task]();
