import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect } from 'vitest';
import { COMMAND_FLAGS } from '../../../scripts/node-flags.js';

const main = resolve(import.meta.dirname, '../dist/main.js');
// Node reads extra certificates at every start, and the command has no use for them.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
export const examples = resolve(import.meta.dirname, '../../../examples');

/** A temporary folder with these files, in which the built command can be run. */
export function workspace(files: Record<string, string>, nodeFlags: string[] = []) {
  const folder = mkdtempSync(join(tmpdir(), 'fairclust-cli-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);

  /** `command` is split at spaces; `more` is not. */
  function start(command: string, ...more: string[]) {
    const words = [...command.split(' ').filter(Boolean), ...more];
    const child = spawn(process.execPath, [...COMMAND_FLAGS, ...nodeFlags, main, ...words], {
      cwd: folder,
      env,
    });
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr'] as const) {
      child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
    }
    const ended = new Promise<typeof output & { code: number | null }>((done) =>
      child.on('close', (code) => done({ ...output, code })),
    );
    return { child, ended };
  }

  const run = (command: string, ...more: string[]) => start(command, ...more).ended;

  async function json(command: string, ...more: string[]) {
    const { code, stdout, stderr } = await run(command, ...more, '--json');
    expect(code, stderr).toBe(0);
    return JSON.parse(stdout);
  }

  const read = (name: string) => readFileSync(join(folder, name), 'utf8');
  return { folder, start, run, json, read };
}
