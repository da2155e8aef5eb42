// Copies the built packages into a folder, as they are to be published.
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageFolders, root } from '../scripts/workspace.js';

/** The scopes of the workspace. On the public registry they belong to others, or to whoever asks first. */
export const DESIGN_SCOPES = ['@core', '@solvers', '@rounding', '@search', '@problems', '@io'];

const DESIGN_NAME = new RegExp(
  `@(${DESIGN_SCOPES.map((scope) => scope.slice(1)).join('|')})/(?=[a-z<*])`,
  'g',
);
const DEPENDENCY_FIELDS = ['dependencies', 'peerDependencies', 'optionalDependencies'];

/** With the scope `@acme`, `@core/metric` becomes `@acme/core-metric`, in any text. */
export function renamed(text, scope) {
  return scope ? text.replace(DESIGN_NAME, `${scope}/$1-`) : text;
}

/** Makes `into` an npm workspace of every public package, dependencies first. Returns their manifests by folder. */
export function stagePackages(into, scope) {
  if (scope && (!/^@[a-z0-9][a-z0-9-]*$/.test(scope) || DESIGN_SCOPES.includes(scope)))
    throw new Error(`The scope must be one that you own, such as @acme; got ${scope}.`);
  const all = packageFolders().map((folder) => ({
    folder,
    manifest: readJson(join(root, folder, 'package.json')),
  }));
  const members = inOrderOfNeed(all.filter(({ manifest }) => !manifest.private));
  const versions = new Map(members.map(({ manifest }) => [manifest.name, manifest.version]));
  const staged = new Map();
  for (const { folder, manifest } of members) {
    const name = manifest.name.replace('@', '').replace('/', '-');
    const target = join(into, name);
    mkdirSync(target, { recursive: true });
    for (const file of [...manifest.files, 'README.md'])
      cpSync(join(root, folder, file), join(target, file), { recursive: true });
    cpSync(join(root, 'LICENSE'), join(target, 'LICENSE'));
    writeFileSync(
      join(target, 'package.json'),
      `${JSON.stringify(published(manifest, versions), null, 2)}\n`,
    );
    for (const file of readdirSync(target, { recursive: true }).filter((own) =>
      /\.(js|ts|json|md)$/.test(own),
    ))
      writeFileSync(join(target, file), renamed(readFileSync(join(target, file), 'utf8'), scope));
    staged.set(target, readJson(join(target, 'package.json')));
  }
  const workspaces = [...staged.keys()].map((target) => target.slice(into.length + 1));
  writeFileSync(join(into, 'package.json'), JSON.stringify({ private: true, workspaces }));
  return staged;
}

/** Without what only the workspace needs. Throws if it depends on a name of ours that is not released with it. */
export function published(manifest, versions) {
  const result = JSON.parse(
    JSON.stringify({ ...manifest, scripts: undefined, devDependencies: undefined }, (key, value) =>
      key === 'fairclust-source' ? undefined : value,
    ),
  );
  for (const ranges of DEPENDENCY_FIELDS.map((field) => result[field] ?? {})) {
    for (const [name, range] of Object.entries(ranges)) {
      if (versions.has(name)) ranges[name] = `^${versions.get(name)}`;
      else if (range.startsWith('workspace:') || DESIGN_SCOPES.includes(name.split('/')[0]))
        throw new Error(`${manifest.name} depends on ${name}, which is not part of the release.`);
    }
  }
  if (Array.isArray(result.sideEffects))
    result.sideEffects = result.sideEffects.filter((path) => !path.startsWith('./src/'));
  return result;
}

/** So that a release that breaks off leaves no package whose dependency is missing. */
function inOrderOfNeed(members) {
  const ordered = new Set();
  function add(member) {
    for (const other of members)
      if (member.manifest.dependencies?.[other.manifest.name]) add(other);
    ordered.add(member);
  }
  members.forEach(add);
  return [...ordered];
}

function readJson(path) {
  return JSON.parse(readFileSync(path, 'utf8'));
}
