// released.json lists what release 0.1 offered. Programs rely on all of it, so never take a name out.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { packageFolders, root } from '../../../scripts/workspace.js';
import { workspace } from './cli';
import released from './released.json';

const { run } = workspace({});

describe.concurrent.each(Object.entries(released.flags))('%s', (command, flags) => {
  it('keeps its flags, and the choices of each', async () => {
    const { stdout } = await run(`${command} --help`);
    for (const [flag, value] of flags.split(', ').map((text) => text.split(' '))) {
      const entry = new RegExp(`^ {2}${flag} (<)?.*(?:\\n {3,}.*)*`, 'm').exec(stdout);
      expect(entry && entry[1] === '<', flag).toBe(value !== undefined);
      for (const choice of value?.match(/[\w-]+/g) ?? []) expect(entry[0]).toContain(`"${choice}"`);
    }
  });
});

describe('the exports', () => {
  const builds = new Map(
    packageFolders().flatMap((folder) => {
      const { name, exports = {} } = JSON.parse(
        readFileSync(join(root, folder, 'package.json'), 'utf8'),
      );
      return Object.entries(exports).map(([path, target]) => [
        name + path.slice(1),
        join(root, folder, (target.node ?? target).types ?? ''),
      ]);
    }),
  );
  const entries = Object.entries(released.exports);
  const program = ts.createProgram(
    entries.map(([name]) => builds.get(name)),
    {
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      types: [],
      noLib: true,
    },
  );
  const checker = program.getTypeChecker();

  it.each(entries)('of %s stay, values and types alike', (name, names) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(builds.get(name)));
    const exported = checker.getExportsOfModule(module).map((symbol) => symbol.name);
    expect(names.split(' ').filter((own) => !exported.includes(own))).toEqual([]);
  });
});
