// Installs and builds the checkout when it is out of date. It needs only Node and npm.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const root = resolve(import.meta.dirname, '..');

const stampFolder = join(root, 'node_modules', '.cache', 'fairclust');
const STDERR = 2;

/** Set for the commands that a build runs, since an install would call `prepare` and build again. */
export const IS_BUILDING = 'FAIRCLUST_IS_BUILDING';

/** These bundle the sources of the libraries, so they need no build of theirs but that of the kernels. */
const BUNDLED_APPS = ['cli', 'web'];

export function packageFolders() {
  return [
    ...folders('packages').flatMap((folder) => [folder, ...folders(folder)]),
    ...folders('apps'),
  ].filter((folder) => existsSync(join(root, folder, 'package.json')));
}

/**
 * Builds one of the bundled apps, or else everything. A repeat start skips pnpm and turbo, which
 * take seconds even when they have nothing to do.
 */
export function ensureBuilt(app) {
  const packages = packageFolders();
  // The jobs have no build of their own: the command bundles them.
  const built = packages.filter((folder) => existsSync(join(root, folder, 'tsup.config.ts')));
  const manifests = [
    'package.json',
    'pnpm-lock.yaml',
    'pnpm-workspace.yaml',
    'tools/package.json',
    ...packages.map((folder) => join(folder, 'package.json')),
  ];
  const sources = [
    'tsconfig.base.json',
    'tsup.base.ts',
    ...built.map((folder) => join(folder, 'tsup.config.ts')),
    ...packages.flatMap(sourcesOf),
  ];
  const areBuilt = (some) => some.every((folder) => existsSync(join(root, folder, 'dist')));

  const installed = stampOf('installed', manifests);
  if (!installed.isCurrent) {
    console.error('Installing dependencies…');
    pnpm('install --frozen-lockfile --config.confirm-modules-purge=false');
    installed.write();
  }
  const needed = app ? ['packages/core/simd', `apps/${app}`] : built;
  const stamps = (app ? [app] : ['all', ...BUNDLED_APPS]).map((name) =>
    stampOf(name, [...manifests, ...sources]),
  );
  if (stamps.every(({ isCurrent }) => isCurrent) && areBuilt(needed)) return;
  console.error('Building…');
  if (app) for (const folder of needed) pnpm(`--reporter=silent --dir ${folder} run build`);
  else pnpm('exec turbo run build --output-logs=errors-only');
  for (const stamp of stamps) stamp.write();
}

function stampOf(name, files) {
  const hash = createHash('sha256');
  for (const file of files) hash.update(file).update(readFileSync(join(root, file)));
  const digest = hash.digest('hex');
  const path = join(stampFolder, name);
  return {
    isCurrent: existsSync(path) && readFileSync(path, 'utf8') === digest,
    write() {
      mkdirSync(stampFolder, { recursive: true });
      writeFileSync(path, digest);
    },
  };
}

function pnpm(command) {
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const { status } = spawnSync(`npx --yes ${packageManager} ${command}`, {
    cwd: root,
    shell: true,
    // Stdout belongs to the command that the user asked for.
    stdio: ['ignore', STDERR, STDERR],
    env: {
      ...process.env,
      [IS_BUILDING]: '1',
      // Under `npx -p node@24`, this would make npx look for pnpm in that package.
      npm_config_package: undefined,
      npm_config_loglevel: 'warn',
      npm_config_update_notifier: 'false',
      TURBO_TELEMETRY_DISABLED: '1',
      TURBO_NO_UPDATE_NOTIFIER: '1',
    },
  });
  if (status !== 0) {
    console.error(`"pnpm ${command}" failed; its output is above.`);
    process.exit(1);
  }
}

function folders(parent) {
  return readdirSync(join(root, parent), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => join(parent, entry.name));
}

function sourcesOf(folder) {
  return ['src', 'assembly']
    .map((name) => join(folder, name))
    .filter((sources) => existsSync(join(root, sources)))
    .flatMap((sources) =>
      readdirSync(join(root, sources), { recursive: true }).map((name) => join(sources, name)),
    )
    .filter((name) => /\.(tsx?|css|html|svg)$/.test(name))
    .sort();
}
