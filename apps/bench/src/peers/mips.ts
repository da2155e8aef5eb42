import { resultOfFairclust } from '../command-line';
import { excessOver, figureOf, knownValues } from '../known';
import { rounded } from '../measure';
import { pythonWith, runPython } from './python';

const FAMILIES = ['warehouse', 'warehouse-split', 'set-cover', 'most-covered'];

/** The planners' models beside the textbook MIP on native HiGHS, whose solve gets as long as our whole command took. */
export async function compareMips(data: string): Promise<boolean> {
  const python = pythonWith('scipy');
  if (!python) console.log('SciPy is not installed, so there is no native HiGHS to compare with.');
  const table = [];
  for (const known of (await knownValues(data)).filter(({ family }) => FAMILIES.includes(family))) {
    const [words] = known.runs;
    const ours = await resultOfFairclust(words);
    const theirs = python
      ? (JSON.parse(runPython(python, 'mip.py', [ours.seconds, ...words])) as Solved)
      : undefined;
    const percent = (figure: number | null = null): number | string =>
      figure === null ? 'none' : rounded(100 * excessOver(known, figure), 3);
    table.push({
      family: known.family,
      name: known.name,
      seconds: rounded(ours.seconds, 1),
      '% worse': percent(figureOf(known, ours)),
      'HiGHS % worse': percent(theirs?.value),
      'HiGHS seconds': rounded(theirs?.seconds ?? NaN, 1),
      'HiGHS proves it': theirs?.isProven ?? false,
      holds: ours.exitCode === 0,
    });
  }
  console.table(table);
  return table.every(({ holds }) => holds);
}

interface Solved {
  readonly value: number | null;
  readonly seconds: number;
  readonly isProven: boolean;
}
