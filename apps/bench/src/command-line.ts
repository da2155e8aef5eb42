import { spawnSync } from 'node:child_process';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface CommandRun {
  /** Null if a signal ended it. */
  readonly exitCode: number | null;
  readonly seconds: number;
  readonly peakMegabytes: number;
}

/** Runs the built `fairclust` in a process of its own. Its warnings and errors are shown. */
export function runFairclust(words: readonly string[]): CommandRun {
  const main = createRequire(import.meta.url).resolve('fairclust/dist/main.js');
  const reporter = new URL('report-peak.js', import.meta.url).href;
  const start = performance.now();
  const { status, output, error } = spawnSync(
    process.execPath,
    ['--import', reporter, main, ...words],
    {
      stdio: ['ignore', 'ignore', 'inherit', 'pipe'],
      encoding: 'utf8',
    },
  );
  if (error) throw error;
  const seconds = (performance.now() - start) / 1000;
  return { exitCode: status, seconds, peakMegabytes: Math.round(Number(output[3] || NaN) / 1024) };
}

/** The fields of a result file that the benchmarks read. */
export interface StoredResult {
  readonly cost: number;
  readonly baselineCost: number;
  readonly lowerBound: number | null;
  readonly centers: readonly { readonly id: string | null }[];
  readonly stretch?: number | null;
  readonly lottery?: readonly { readonly probability: number; readonly centers: number[] }[];
}

/** Runs it, and reads the result that it wrote. */
export function resultOfFairclust(words: readonly string[]): Promise<CommandRun & StoredResult> {
  return inTemporaryFolder(async (folder) => {
    const out = join(folder, 'result.json');
    const run = runFairclust([...words, '--out', out]);
    return { ...(JSON.parse(await readFile(out, 'utf8')) as StoredResult), ...run };
  });
}

export async function inTemporaryFolder<Value>(
  use: (folder: string) => Promise<Value>,
): Promise<Value> {
  const folder = await mkdtemp(join(tmpdir(), 'fairclust-bench-'));
  try {
    return await use(folder);
  } finally {
    await rm(folder, { recursive: true });
  }
}
