// The command line on instances whose optimum, or best value so far, is published.
import { readdir } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { resultOfFairclust } from './command-line';
import { mean, readCells, rounded } from './measure';

/** The published values are rounded, so a cost may be this far below a proven one. */
const LISTED_ROUNDING = 1e-3;
/** The lists also have instances for commands and objectives that do not exist. */
const UNKNOWN_WORDS = ['cover', 'facility'];

/** Each row of known/runs.csv. Resolves to whether every run kept its rules and no proven optimum fell. */
export async function benchmarkKnownValues(data: string): Promise<boolean> {
  const folder = join(data, 'known');
  const table: Record<string, { excess: number; seconds: number }[]> = {};
  let passed = true;
  for (const [family, name, ...cells] of await readCells(folder, 'runs.csv')) {
    const [value, proven] = cells.splice(-2);
    const words = cells.join(',').replaceAll('"', '').split(' ');
    if (words.some((word) => UNKNOWN_WORDS.includes(word))) continue;
    const runs = [];
    for (const each of await expanded(folder, words)) runs.push(await resultOfFairclust(each));
    const excess = mean(runs.map(({ cost }) => cost)) / Number(value) - 1;
    const seconds = mean(runs.map((run) => run.seconds));
    const isRight =
      runs.every(({ exitCode }) => exitCode === 0) &&
      (proven !== 'yes' || excess > -LISTED_ROUNDING);
    console.log(
      `${family} ${name}: ${rounded(100 * excess, 3)}%, ${rounded(seconds, 1)} s${isRight ? '' : ', WRONG'}`,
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
