// The command line on instances whose optimum, or best value so far, is published.
import { readdir } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { type StoredResult, verifiedResultOf } from './command-line';
import { mean, readCells, rounded } from './measure';

/** The published values are rounded, so a cost may be this far below a proven one. */
const LISTED_ROUNDING = 1e-3;
/** And a bound that is the optimum this far above. */
const BOUND_ROUNDING = 1e-5;

export interface Known {
  readonly family: string;
  readonly name: string;
  /** The arguments of each run, with paths from here. The value is their mean. */
  readonly runs: readonly string[][];
  readonly value: number;
  readonly isProven: boolean;
}

export async function knownValues(data: string): Promise<Known[]> {
  const folder = join(data, 'known');
  const rows = await readCells(folder, 'runs.csv');
  return Promise.all(
    rows.map(async ([family, name, ...cells]) => {
      const [value, proven] = cells.splice(-2);
      const runs = await expanded(folder, cells.join(',').replaceAll('"', '').split(' '));
      return { family, name, runs, value: Number(value), isProven: proven === 'yes' };
    }),
  );
}

/** The share by which a figure is worse than the published one. For the most covered, more is better. */
export function excessOver({ family, value }: Known, figure: number): number {
  return family === 'most-covered' ? 1 - figure / value : figure / value - 1;
}

export function figureOf({ family }: Known, { cost, coverage }: StoredResult): number {
  return family === 'most-covered' ? (coverage?.covered ?? NaN) : cost;
}

/** The best figure that the lower bound leaves possible. */
function boundOf(known: Known, result: StoredResult): number {
  const gap = result.cost - (result.lowerBound ?? 0);
  return figureOf(known, result) + (known.family === 'most-covered' ? gap : -gap);
}

/** Each row of known/runs.csv. Resolves to whether every run verified, no proven optimum fell, and no bound passed a known value. */
export async function benchmarkKnownValues(data: string): Promise<boolean> {
  const table: Record<string, { excess: number; seconds: number }[]> = {};
  let passed = true;
  for (const known of await knownValues(data)) {
    const { family, name } = known;
    const runs = [];
    for (const words of known.runs) runs.push(await verifiedResultOf(words));
    const excess = excessOver(known, mean(runs.map((run) => figureOf(known, run))));
    const seconds = mean(runs.map((run) => run.seconds));
    const boundExcess = excessOver(known, mean(runs.map((run) => boundOf(known, run))));
    const isRight =
      runs.every(({ exitCode, verifying }) => exitCode === 0 && verifying.exitCode === 0) &&
      boundExcess < BOUND_ROUNDING &&
      (!known.isProven || excess > -LISTED_ROUNDING);
    console.log(
      `${family} ${name}: ${rounded(100 * excess, 3)}%, bound ${rounded(100 * boundExcess, 4)}%, ${rounded(seconds, 1)} s${isRight ? '' : ', WRONG'}`,
    );
    (table[family] ??= []).push({ excess, seconds });
    passed &&= isRight;
  }
  console.table(
    Object.entries(table).map(([family, rows]) => ({
      family,
      instances: rows.length,
      'mean % above': rounded(100 * mean(rows.map(({ excess }) => excess)), 3),
      'worst % above': rounded(100 * Math.max(...rows.map(({ excess }) => excess)), 3),
      'mean seconds': rounded(mean(rows.map(({ seconds }) => seconds)), 1),
      longest: rounded(Math.max(...rows.map(({ seconds }) => seconds)), 1),
    })),
  );
  return passed;
}

/** With paths from the folder. A path that ends in *.csv stands for one run on each file there. */
async function expanded(folder: string, words: readonly string[]): Promise<string[][]> {
  const placed = words.map((word) => (word.endsWith('.csv') ? join(folder, word) : word));
  const at = placed.findIndex((word) => basename(word) === '*.csv');
  if (at < 0) return [placed];
  const names = (await readdir(dirname(placed[at]))).filter((name) => name.endsWith('.csv'));
  return names.sort().map((name) => placed.with(at, join(dirname(placed[at]), name)));
}
