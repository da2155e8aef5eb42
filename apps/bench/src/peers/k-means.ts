import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { PointSet } from '@core/metric';
import { threadExecutor } from '@io/workers';
import { cluster } from '@problems/classic';
import { kmeans } from 'ml-kmeans';
import { inTemporaryFolder } from '../command-line';
import { allHold, loadPoints, median, rounded, timed } from '../measure';
import { pythonWith, runPython } from './python';

const FEATURES = ['age', 'final-weight', 'education-num', 'capital-gain', 'hours-per-week'];
const K = 10;
const SEEDS = 7;

interface Run {
  readonly cost: number;
  readonly seconds: number;
}

/** k-means on Adult, over several seeds. Resolves to whether our checks hold. */
export async function compareKMeans(data: string): Promise<boolean> {
  const points = await loadPoints(data, 'uci/adult.csv', FEATURES);
  const executor = threadExecutor();
  let passed = true;
  const ours = (algorithm?: 'lloyd'): Promise<Run[]> =>
    overSeeds(async (seed) => {
      const result = await timed(() => cluster(points, { k: K, algorithm, seed, executor }));
      passed &&= allHold(result);
      return result;
    });
  const entrants = {
    'fairclust, default': await ours(),
    'fairclust, lloyd: 10 starts': await ours('lloyd'),
    'scikit-learn: 10 starts': await byScikitLearn(points),
    'ml-kmeans: 1 start': await byMlKmeans(points),
  };
  const rows = Object.entries(entrants)
    .filter(([, runs]) => runs.length > 0)
    .map(([name, runs]) => {
      const [costs, seconds] = [runs.map(({ cost }) => cost), runs.map((run) => run.seconds)];
      const figures = {
        'median s': rounded(median(seconds), 3),
        'median cost': rounded(median(costs), 1),
        'best cost': rounded(Math.min(...costs), 1),
      };
      return [name, figures] as const;
    });
  console.log(
    `k-means on Adult: ${FEATURES.length} standardised features, k = ${K}, ${SEEDS} seeds.`,
  );
  console.table(Object.fromEntries(rows));
  return passed;
}

async function overSeeds(run: (seed: number) => Promise<Run>): Promise<Run[]> {
  const runs: Run[] = [];
  while (runs.length < SEEDS) runs.push(await run(runs.length));
  return runs;
}

function byMlKmeans({ size, dimensions, coordinates }: PointSet): Promise<Run[]> {
  const rows = Array.from({ length: size }, (_, row) => [
    ...coordinates.subarray(row * dimensions, (row + 1) * dimensions),
  ]);
  return overSeeds(async (seed) => {
    const { clusters, centroids, seconds } = await timed(() =>
      Promise.resolve(kmeans(rows, K, { seed })),
    );
    const squares = rows.flatMap((row, at) =>
      row.map((value, axis) => (value - centroids[clusters[at]][axis]) ** 2),
    );
    return { cost: squares.reduce((sum, square) => sum + square), seconds };
  });
}

async function byScikitLearn({ coordinates, dimensions }: PointSet): Promise<Run[]> {
  const python = pythonWith('sklearn');
  if (!python) console.log('scikit-learn is not installed, so it is left out.');
  if (!python) return [];
  return inTemporaryFolder(async (folder) => {
    const path = join(folder, 'rows');
    await writeFile(path, coordinates);
    return JSON.parse(runPython(python, 'kmeans.py', [path, dimensions, K, SEEDS])) as Run[];
  });
}
