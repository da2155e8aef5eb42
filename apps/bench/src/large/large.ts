// Ten and a hundred million generated rows, as whole cold commands.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import {
  type CommandRun,
  inTemporaryFolder,
  nodeWords,
  runFairclust,
  usageIn,
} from '../command-line';
import { blobsCsv } from '../generate';
import { median, rounded } from '../measure';
import { freePort, startRedis } from './redis';

const ROWS = 10_000_000;
const REPEATS = 3;
/** Below what the rows need. */
const inPasses = (rows: number): string[] => ['--memory', rows >= ROWS ? '1000' : '1'];

interface Bench {
  readonly folder: string;
  readonly csv: string;
  readonly rows: number;
}

interface Balanced extends CommandRun {
  readonly cost: number;
  readonly sha256: string | undefined;
}

const PARTS = { reading, balance, hundred, queue };
export const LARGE_NAMES = Object.keys(PARTS);

/** Resolves to whether every check holds, and threads and workers change no label. */
export function benchmarkLarge({
  only = LARGE_NAMES,
  factor,
}: {
  only?: readonly string[];
  factor: number;
}): Promise<boolean> {
  return inTemporaryFolder(async (folder) => {
    const bench = { folder, csv: join(folder, 'rows.csv'), rows: Math.round(factor * ROWS) };
    await writeFile(bench.csv, blobsCsv(bench.rows));
    let passed = true;
    for (const [name, part] of Object.entries(PARTS))
      if (only.includes(name)) passed = (await part(bench)) && passed;
    return passed;
  });
}

function reading({ folder, csv }: Bench): boolean {
  const parquet = join(folder, 'rows.parquet');
  const hasDuckDb =
    spawnSync('duckdb', ['-c', `copy (from '${csv}') to '${parquet}'`]).status === 0;
  if (!hasDuckDb) console.log('There is no duckdb on the path, so only our time for CSV is given.');
  const secondsOf = (program: string, words: string[]): number =>
    median(
      Array.from({ length: REPEATS }, () => {
        const start = performance.now();
        return spawnSync(program, words).status === 0 ? (performance.now() - start) / 1000 : NaN;
      }),
    );
  const reader = fileURLToPath(new URL('read-process.js', import.meta.url));
  const table = (hasDuckDb ? [csv, parquet] : [csv]).map((path) => {
    const ours = secondsOf(process.execPath, [reader, path]);
    const scan = `select sum(columns('x.')), count(distinct "group") from '${path}'`;
    const theirs = hasDuckDb ? secondsOf('duckdb', ['-c', scan]) : NaN;
    return {
      file: path === csv ? 'CSV' : 'Parquet',
      s: rounded(ours),
      'DuckDB s': rounded(theirs),
      ratio: rounded(ours / theirs, 1),
    };
  });
  console.table(table);
  return table.every(({ s }) => s > 0);
}

/** From the file to its labels. In memory no result is written, and the cost is the summary's. */
async function balanced(
  { folder, csv }: Bench,
  k: number,
  more: readonly string[],
): Promise<Balanced> {
  const [labels, out] = ['labels.csv', 'result.json'].map((name) => join(folder, name));
  const isPassed = more.includes('--memory') || more.includes('--queue');
  const words = ['balance', csv, '-k', `${k}`, '--group', 'group', '--labels', labels, ...more];
  const run = runFairclust([...words, ...(isPassed ? ['--out', out] : [])]);
  await rm(labels, { force: true });
  const result =
    isPassed && run.exitCode === 0
      ? (JSON.parse(await readFile(out, 'utf8')) as {
          cost: number;
          labelsFile: { sha256: string };
        })
      : null;
  const printed = /^Cost +([\d,.]+)/m.exec(run.printed)?.[1].replaceAll(',', '');
  return { ...run, cost: result?.cost ?? Number(printed), sha256: result?.labelsFile.sha256 };
}

function show(runs: Readonly<Record<string, Balanced>>): boolean {
  console.table(
    Object.entries(runs).map(([name, { seconds, peakMegabytes, cost }]) => ({
      name,
      s: rounded(seconds, 1),
      MB: peakMegabytes,
      cost: rounded(cost, 0),
    })),
  );
  return Object.values(runs).every(({ exitCode }) => exitCode === 0);
}

async function balance(bench: Bench): Promise<boolean> {
  const runs = {
    'in memory': await balanced(bench, 10, []),
    'in memory, one thread': await balanced(bench, 10, ['--threads', '1']),
    'in passes': await balanced(bench, 10, inPasses(bench.rows)),
    'in passes, one thread': await balanced(bench, 10, [...inPasses(bench.rows), '--threads', '1']),
  };
  return show(runs) && runs['in passes'].sha256 === runs['in passes, one thread'].sha256;
}

async function hundred(bench: Bench): Promise<boolean> {
  const larger = { ...bench, csv: join(bench.folder, 'more.csv') };
  await writeFile(larger.csv, blobsCsv(10 * bench.rows));
  const runs = {
    'k = 50': await balanced(bench, 50, inPasses(bench.rows)),
    'k = 50, ten times the rows': await balanced(larger, 50, inPasses(bench.rows)),
  };
  await rm(larger.csv);
  return show(runs);
}

/** One worker beside the run. Redis counts the bytes. */
async function queue(bench: Bench): Promise<boolean> {
  const redis = await startRedis(await freePort());
  const meeting = [
    '--queue',
    `redis://127.0.0.1:${redis.port}`,
    '--work-dir',
    join(bench.folder, 'work'),
  ];
  try {
    const worker = spawn(process.execPath, nodeWords(['worker', ...meeting]), {
      stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    });
    const usage = text(worker.stdio[3] as NodeJS.ReadableStream);
    await once(worker.stdio[2] as NodeJS.ReadableStream, 'data');
    const run = await balanced(bench, 50, meeting);
    const stats = spawnSync('redis-cli', ['-p', `${redis.port}`, 'info', 'stats'], {
      encoding: 'utf8',
    }).stdout;
    worker.kill('SIGINT');
    const { cpuSeconds } = usageIn(await usage);
    const share = run.cpuSeconds / (run.cpuSeconds + cpuSeconds);
    const gain = (machines: number): number => rounded(1 / (share + (1 - share) / machines));
    console.table([
      {
        s: rounded(run.seconds, 1),
        'MB into Redis': rounded(Number(/total_net_input_bytes:(\d+)/.exec(stats)?.[1]) / 1e6, 1),
        "coordinator's CPU s": rounded(run.cpuSeconds, 1),
        "worker's": rounded(cpuSeconds, 1),
        'estimated gain at 10': gain(10),
        'at 100': gain(100),
      },
    ]);
    return run.exitCode === 0;
  } finally {
    redis.process.kill();
  }
}
