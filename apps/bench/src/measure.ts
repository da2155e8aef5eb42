import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type PointSet, pointSet } from '@core/metric';
import { type Check, InputError } from '@core/runtime';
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
  const text = await readFile(join(data, file), 'utf8').catch((error: NodeJS.ErrnoException) => {
    throw new InputError(`Cannot read ${join(data, file)} (${error.code}); check --data.`);
  });
  const lines = text.trim().split(/\r?\n/);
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

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((one, other) => one - other);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Our figure, and the published one in brackets. */
export function beside(ours: number, published: number, decimals = 2): string {
  return `${ours.toFixed(decimals)} (${published})`;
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
