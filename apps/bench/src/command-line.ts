import { spawnSync } from 'node:child_process';
import { createReadStream } from 'node:fs';
import { mkdtemp, readFile, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { text } from 'node:stream/consumers';

interface Usage {
  readonly peakMegabytes: number;
  readonly cpuSeconds: number;
}

export interface CommandRun extends Usage {
  /** Null if a signal ended it. */
  readonly exitCode: number | null;
  readonly seconds: number;
  readonly printed: string;
}

/** For Node to run the built `fairclust`. If it `measuresMemory`, its usage goes to descriptor 3 at its end. */
export function nodeWords(words: readonly string[], measuresMemory = true): string[] {
  const main = fileURLToPath(new URL('main.js', import.meta.resolve('fairclust')));
  const reporter = new URL('report-peak.js', import.meta.url).href;
  return [...(measuresMemory ? ['--import', reporter] : []), main, ...words];
}

export function usageIn(report: string): Usage {
  const [kilobytes, microseconds] = (report || 'NaN NaN').split(' ').map(Number);
  return { peakMegabytes: Math.round(kilobytes / 1024), cpuSeconds: microseconds / 1e6 };
}

/** Runs it in a process of its own. Its warnings and errors are shown. */
export function runFairclust(words: readonly string[], { measuresMemory = true } = {}): CommandRun {
  const start = performance.now();
  const { status, output, error } = spawnSync(process.execPath, nodeWords(words, measuresMemory), {
    stdio: ['ignore', 'pipe', 'inherit', 'pipe'],
    encoding: 'utf8',
    maxBuffer: Infinity,
    // Extra certificates slow every start of Node.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
  });
  if (error) throw error;
  const seconds = (performance.now() - start) / 1000;
  return { exitCode: status, seconds, printed: output[1] ?? '', ...usageIn(output[3] ?? '') };
}

/** The fields of a result file that the benchmarks read. */
export interface StoredResult {
  readonly cost: number;
  readonly baselineCost: number;
  readonly lowerBound: number | null;
  readonly centers: readonly { readonly id: string | null }[];
  readonly labels: readonly number[];
  readonly coverage?: { readonly covered: number };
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

/** The same, and then `verify` on it. */
export function verifiedResultOf(
  words: readonly string[],
): Promise<CommandRun & StoredResult & { verifying: CommandRun }> {
  return inTemporaryFolder(async (folder) => {
    const out = join(folder, 'result.json');
    const run = runFairclust([...words, '--out', out]);
    const verifying = runFairclust(['verify', out]);
    return { ...(JSON.parse(await readFile(out, 'utf8')) as StoredResult), ...run, verifying };
  });
}

/** A result's seal, which is at its end. Reading no more keeps this process small, whose size a child's peak starts at. */
export async function sealIn(path: string): Promise<string | null> {
  const { size } = await stat(path);
  const tail = await text(createReadStream(path, { start: Math.max(0, size - 100) }));
  return /[0-9a-f]{64}/.exec(tail)?.[0] ?? null;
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
