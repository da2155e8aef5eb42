// A run's folder within the work folder. Its name follows from the run, so that a second try finds it.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { lstat, mkdir, readFile, rm } from 'node:fs/promises';
import { hostname, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { type Executor, InputError } from '@core/runtime';
import { fileError } from '@io/data/portable';
import type { Shelf } from '../shelf';
import { runOnShards, type ShardJob } from './passes';
import { writeWhole } from './write';

/** Runs jobs on other machines, and resolves to their results in order. */
export type Remote = (jobs: readonly ShardJob[]) => Promise<unknown[][]>;

export interface ShelfOptions {
  /** Default: a private folder among the system's temporary files. */
  readonly workDir?: string;
  /** Plain data that tells this run from any other. */
  readonly key: unknown;
  readonly executor: Executor;
  readonly remote?: Remote;
}

/** Enough jobs for some hundred machines, and few enough that each is worth its trip. */
const MOST_JOBS = 400;

export async function openShelf({
  workDir,
  key,
  executor,
  remote,
}: ShelfOptions): Promise<Shelf & { readonly run: string }> {
  const root = workDir === undefined ? await privateFolder() : resolve(workDir);
  const inWords = (error: unknown): never => {
    throw workError(workDir ?? root, error);
  };
  const run = await claim(root, key).catch(inWords);
  const folder = join(root, run);
  const read: Shelf['read'] = (name) =>
    readFile(join(folder, name)).catch((error: NodeJS.ErrnoException) =>
      error.code === 'ENOENT' ? undefined : inWords(error),
    );
  const write: Shelf['write'] = (name, parts) =>
    new Promise<void>((done) => done(writeWhole(join(folder, name), parts))).catch(inWords);
  return {
    run,
    isShared: remote !== undefined,
    read,
    write,
    nameFor,
    async remembered<Value>(what: unknown, make: () => Promise<Value>) {
      const name = nameFor(what);
      const known = await read(name);
      if (known) return deserialize(known) as Value;
      const value = await make();
      await write(name, [serialize(value)]);
      return value;
    },
    async map<Sums>(
      { name }: { name: string },
      given: Pick<ShardJob, 'reading' | 'input'>,
      shards: readonly number[],
    ) {
      const job = { run, pass: name, ...given, shards };
      if (!remote) return (await runOnShards(root, job, executor).catch(inWords)) as Sums[];
      const size = Math.ceil(shards.length / MOST_JOBS);
      const jobs = Array.from({ length: Math.ceil(shards.length / size) }, (_, at) => ({
        ...job,
        shards: shards.slice(at * size, (at + 1) * size),
      }));
      return (await remote(jobs)).flat() as Sums[];
    },
    close: (isKept) =>
      rm(isKept ? join(folder, OWNER) : folder, { recursive: true, force: true, maxRetries: 5 }),
  };
}

const OWNER = 'owner';

/** The name of the run's folder. If the same run is going on already, this one gets another. */
async function claim(root: string, key: unknown): Promise<string> {
  for (let copy = 0; ; copy++) {
    const run = nameFor([key, copy]);
    const path = join(root, run, OWNER);
    await mkdir(join(root, run), { recursive: true });
    const [host, pid] = existsSync(path) ? readFileSync(path, 'utf8').split(' ') : [];
    if (host === hostname() && isAlive(Number(pid))) continue;
    writeFileSync(path, `${hostname()} ${process.pid}`);
    return run;
  }
}

function isAlive(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** By the values alone: V8's own form of the same data can differ from run to run. */
function nameFor(key: unknown): string {
  const text = JSON.stringify(key, (_, value: unknown) => {
    if (!ArrayBuffer.isView(value)) return typeof value === 'number' ? `${value}` : value;
    return Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString('base64');
  });
  return createHash('sha256').update(text).digest('hex').slice(0, 32);
}

/** Shards hold people's data, so nobody else may own it or look into it. */
async function privateFolder(): Promise<string> {
  const user = process.getuid?.();
  const folder = join(tmpdir(), `fairclust-${user ?? 'work'}`);
  const stats = await mkdir(folder, { recursive: true, mode: 0o700 })
    .then(() => lstat(folder))
    .catch((error: unknown) => Promise.reject(workError(folder, error) as Error));
  if (user === undefined || (stats.isDirectory() && stats.uid === user && !(stats.mode & 0o077)))
    return folder;
  throw new InputError(
    `${folder} is open to other users. Remove it, or name a folder with --work-dir.`,
  );
}

/** An error that has come from another thread has lost all but its message. */
function workError(folder: string, error: unknown): unknown {
  const [, code] = /^(E[A-Z]+): /.exec((error as Error).message) ?? [];
  if (!code) return error;
  const worded = fileError(
    'write',
    `in the work folder ${folder}`,
    Object.assign(error as Error, { code, syscall: '' }),
  );
  return new InputError(
    `${(worded as Error).message} Mend that and run again, or name another with --work-dir.`,
    { cause: error },
  );
}
