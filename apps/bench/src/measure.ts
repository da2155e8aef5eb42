import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type PointSet, pointSet } from '@core/metric';
import type { Check } from '@core/runtime';
import { readPoints } from '@io/data';

/** Standardised features of a file under the data folder; by default every numeric column. */
export async function loadPoints(
  data: string,
  file: string,
  features?: readonly string[],
): Promise<PointSet> {
  return pointSet(await readPoints(join(data, file), { features }), { scale: 'standard' });
}

/** The cells below the header of a plain CSV file under the data folder. */
export async function readCells(data: string, file: string): Promise<string[][]> {
  const lines = (await readFile(join(data, file), 'utf8')).trim().split(/\r?\n/);
  return lines.slice(1).map((line) => line.split(','));
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export type Timed<Result> = Result & { readonly seconds: number };

export async function timed<Result>(work: () => Promise<Result>): Promise<Timed<Result>> {
  const start = performance.now();
  const result = await work();
  return { ...result, seconds: (performance.now() - start) / 1000 };
}

/** Five runs. The first one also pays for compiling the code that it runs. */
export async function repeated<Result>(
  work: () => Promise<Result>,
): Promise<{ first: Timed<Result>; median: Timed<Result> }> {
  const runs: Timed<Result>[] = [];
  while (runs.length < 5) runs.push(await timed(work));
  return { first: runs[0], median: runs.sort((one, other) => one.seconds - other.seconds)[2] };
}

export function allHold(...results: readonly { checks: readonly Check[] }[]): boolean {
  return results.every(({ checks }) => checks.every(({ holds }) => holds));
}

export function rounded(value: number, decimals = 2): number {
  return Number(value.toFixed(decimals));
}

/** The most that this process has held so far. */
export function peakMegabytes(): number {
  return Math.round(process.resourceUsage().maxRSS / 1024);
}
