import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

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
