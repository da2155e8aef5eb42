// Publishes every package: npm run release -- --scope @acme [--registry URL] [--dry-run]
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { ensureBuilt } from '../scripts/workspace.js';
import { DESIGN_SCOPES, stagePackages } from './stage.js';

const THIS_MACHINE = ['127.0.0.1', 'localhost', '[::1]'];

function publish({ scope, registry, 'dry-run': isDryRun }, folder) {
  if (!scope && !(registry && THIS_MACHINE.includes(new URL(registry).hostname))) {
    throw new Error(
      `Give --scope with a scope that you own. ${DESIGN_SCOPES.join(', ')} are not ours, so they go only to a --registry on this machine.`,
    );
  }
  ensureBuilt();
  stagePackages(folder, scope);
  // A setting for one scope would otherwise override the registry that was checked above.
  const keys = ['registry', ...(scope ? [scope] : DESIGN_SCOPES).map((own) => `${own}:registry`)];
  const flags = [
    ...(registry ? keys.map((key) => `--${key}=${registry}`) : []),
    ...(isDryRun ? ['--dry-run'] : []),
  ];
  const words = ['publish', '--workspaces', '--access=public', `--prefix=${folder}`, ...flags];
  return spawnSync('npm', words, { cwd: folder, stdio: 'inherit' }).status ?? 1;
}

const folder = mkdtempSync(join(tmpdir(), 'fairclust-release-'));
try {
  const options = {
    scope: { type: 'string' },
    registry: { type: 'string' },
    'dry-run': { type: 'boolean' },
  };
  process.exitCode = publish(parseArgs({ options }).values, folder);
} catch (error) {
  console.error(`error: ${error.message}`);
  process.exitCode = 2;
} finally {
  rmSync(folder, { recursive: true });
}
