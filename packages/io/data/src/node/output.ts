import { createHash, randomUUID } from 'node:crypto';
import { constants, fstatSync, rmSync, type Stats } from 'node:fs';
import { access, chmod, open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '@core/runtime';
import type { Output } from '../files';
import { fileError } from '../messages';

/**
 * Writes each file beside its place, and moves them in once all are complete. A failure or a kill
 * before then leaves the earlier files intact.
 */
export async function writeOutputs(outputs: readonly Output[]): Promise<void> {
  const drafts: { path: string; draft: string; target: string }[] = [];
  const removeDrafts = (): void => drafts.forEach(({ draft }) => rmSync(draft, { force: true }));
  process.once('exit', removeDrafts);
  try {
    for (const output of outputs) {
      const { path } = output;
      const pieces = output.onDigest ? hashed(output) : output.pieces;
      await writing(path, async () => {
        const { target, stats } = await locate(path);
        // A device or a pipe must not be replaced by a file.
        if (stats && !stats.isFile()) return writeFile(path, pieces);
        const draft = draftFor(target);
        drafts.push({ path, draft, target });
        await writeDurably(draft, pieces, stats?.mode);
      });
    }
    for (const { path, draft, target } of drafts) await writing(path, () => rename(draft, target));
  } finally {
    removeDrafts();
    process.off('exit', removeDrafts);
  }
}

async function* hashed({ path, pieces, onDigest }: Output): AsyncGenerator<string | Uint8Array> {
  const hash = createHash('sha256');
  for await (const piece of pieces) {
    hash.update(piece);
    yield piece;
  }
  onDigest?.(hash.digest('hex'), resolve(path));
}

/** Refuses an output that cannot be written, or is the same file as an input or another output. */
export async function checkOutputs(
  outputs: readonly string[],
  inputs: readonly string[],
): Promise<void> {
  const uses = new Map<string, string>();
  for (const [descriptor, use] of ['standard input', 'standard output'].entries()) {
    // After an ordinary stat of a pipe, Node 20 stops following links when it imports a module.
    const { dev, ino } = fstatSync(descriptor, { bigint: true });
    uses.set(identityOf({ dev: Number(dev), ino: Number(ino) }), use);
  }
  for (const path of inputs) {
    const stats = await stat(path).catch(() => undefined);
    if (stats) uses.set(identityOf(stats), `the input ${path}`);
  }
  for (const path of outputs) {
    await writing(path, async () => {
      if (path === '' || path === '-') throw refusal(`"${path}"`, 'it is no file name');
      const { target, stats } = await locate(path);
      if (stats?.isDirectory() || /[\\/]$/.test(path)) throw refusal(path, 'it is a folder');
      if (stats) await access(path, constants.W_OK);
      if (stats && !stats.isFile()) return;
      const identity = stats ? identityOf(stats) : target;
      const use = uses.get(identity);
      if (use) throw refusal(path, `it is the same file as ${use}`);
      uses.set(identity, `the output ${path}`);
      const draft = draftFor(target);
      await writeFile(draft, '', { flag: 'wx' });
      await rm(draft);
    });
  }
}

/** Follows links, so that the file is replaced rather than the link to it. */
async function locate(path: string): Promise<{ target: string; stats?: Stats }> {
  try {
    const stats = await stat(path);
    return { target: stats.isFile() ? await realpath(path) : path, stats };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    return { target: join(await realpath(dirname(path)), basename(path)) };
  }
}

async function writeDurably(path: string, pieces: Output['pieces'], mode?: number): Promise<void> {
  const file = await open(path, 'wx');
  try {
    if (mode !== undefined) await chmod(path, mode);
    await writeFile(file, pieces);
    await file.sync();
  } finally {
    await file.close();
  }
}

function draftFor(target: string): string {
  return join(dirname(target), `.fairclust-${randomUUID()}.tmp`);
}

function identityOf({ dev, ino }: Pick<Stats, 'dev' | 'ino'>): string {
  return `${dev}:${ino}`;
}

function refusal(path: string, reason: string): InputError {
  return new InputError(`Cannot write ${path}: ${reason}. Choose another output path.`);
}

async function writing(path: string, action: () => Promise<void>): Promise<void> {
  try {
    await action();
  } catch (error) {
    throw fileError('write', path, error);
  }
}
