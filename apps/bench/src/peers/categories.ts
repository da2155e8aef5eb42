import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { inTemporaryFolder, resultOfFairclust, runFairclust } from '../command-line';
import { rounded } from '../measure';
import { pythonWith, runPython } from './python';

const SAME_SILHOUETTE = 1e-9;

interface Judged {
  readonly cost: number;
  readonly silhouette: number;
}

interface Swept {
  readonly runs: readonly (Judged & { readonly options: { k: number } })[];
}

/** k-means on Bank's numbers and categories. Resolves to whether scikit-learn finds the same silhouettes. */
export async function compareCategories(data: string): Promise<boolean> {
  const python = pythonWith('sklearn');
  if (!python) console.log('scikit-learn is not installed, so categories are left out.');
  if (!python) return true;
  return inTemporaryFolder(async (folder) => {
    const bank = join(data, 'uci', 'bank.csv');
    const words = ['cluster', bank, '--features=age,balance,job,education'];
    const [out, path] = ['sweep.json', 'labels.json'].map((name) => join(folder, name));
    runFairclust(['sweep', ...words, '--vary=k=2:10', '--out', out]);
    const { runs } = JSON.parse(await readFile(out, 'utf8')) as Swept;
    const labels = [];
    for (const { options } of runs)
      labels.push((await resultOfFairclust([...words, `-k${options.k}`])).labels);
    await writeFile(path, JSON.stringify(labels));
    const theirs = JSON.parse(runPython(python, 'categories.py', [bank, path])) as Judged[];
    const table = runs.map(({ options, cost, silhouette }, at) => ({
      k: options.k,
      cost: rounded(cost, 1),
      '% above scikit-learn': rounded(100 * (cost / theirs[at].cost - 1), 3),
      'same silhouette': Math.abs(silhouette - theirs[at].silhouette) < SAME_SILHOUETTE,
    }));
    console.table(table);
    return table.every((row) => row['same silhouette']);
  });
}
