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

export async function timed<Result>(
  work: () => Promise<Result>,
): Promise<Result & { seconds: number }> {
  const start = performance.now();
  const result = await work();
  return { ...result, seconds: (performance.now() - start) / 1000 };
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
