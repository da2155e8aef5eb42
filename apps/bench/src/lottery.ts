import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createRandom } from '@core/runtime';
import { readSpace } from '@io/data';
import { inTemporaryFolder, resultOfFairclust, type StoredResult } from './command-line';
import { homesCsv } from './generate';
import { mean, rounded } from './measure';

const GRAPHS = ['pmed1', 'pmed2', 'pmed3', 'pmed6', 'pmed40'];
const HOMES = { clients: 5000, sites: 200, k: 20 };
const KNOWN = { inputs: 20, clients: 100 };
const SUM_TOLERANCE = 1e-9;

/** The built command line on lotteries. Resolves to whether every check holds and every sum is right. */
export function benchmarkLottery(data: string): Promise<boolean> {
  return inTemporaryFolder(async (folder) => {
    const table: Record<string, Record<string, number | boolean>> = {};
    const measure = async (name: string, words: string[], graph?: string): Promise<void> => {
      const run = await resultOfFairclust(['lottery', ...words]);
      table[name] = {
        cost: rounded(run.cost, 3),
        bound: rounded(run.lowerBound ?? 0, 3),
        ratio: rounded(run.cost / (run.lowerBound ?? 0), 4),
        'fixed set': rounded(run.baselineCost, 3),
        sets: run.lottery?.length ?? 0,
        seconds: rounded(run.seconds, 1),
        'peak MB': run.peakMegabytes,
        verified: run.exitCode === 0 && (graph === undefined || (await hasRightCost(graph, run))),
      };
    };
    for (const name of GRAPHS) {
      const path = join(data, 'orlib', `${name}.txt`);
      await measure(name, [path], path);
    }
    // A longer file extends a shorter one, so the sites are the first homes.
    const [clients, sites] = ['clients.csv', 'sites.csv'].map((name) => join(folder, name));
    await writeFile(clients, homesCsv(HOMES.clients));
    await writeFile(sites, homesCsv(HOMES.sites));
    await measure('generated homes', [
      clients,
      '--sites',
      sites,
      '-k',
      `${HOMES.k}`,
      '--scale',
      'none',
    ]);
    console.table(table);
    return (await knownLotteries(folder)) && Object.values(table).every(({ verified }) => verified);
  });
}

async function hasRightCost(
  graph: string,
  { lottery = [], centers, cost }: StoredResult,
): Promise<boolean> {
  const { space } = await readSpace(graph);
  const expected = Array.from({ length: space.size }, (_, client) =>
    lottery.reduce((sum, set) => {
      const distances = set.centers.map((center) =>
        space.distance(Number(centers[center].id) - 1, client),
      );
      return sum + set.probability * Math.min(...distances);
    }, 0),
  );
  return Math.abs(Math.max(...expected) - cost) <= SUM_TOLERANCE * cost;
}

/** Demands that a hidden lottery meets exactly, so that a stretch of 1 is possible. */
async function knownLotteries(folder: string): Promise<boolean> {
  const path = join(folder, 'known.csv');
  const demands = {
    expected: ['--target', 'mean'],
    cover: ['--radius', 'most'],
    chance: ['--radius', 'radius', '--chance', 'chance'],
  };
  const stretches: Record<string, number[]> = { expected: [], cover: [], chance: [] };
  let passed = true;
  for (let seed = 0; seed < KNOWN.inputs; seed++) {
    const k = 3 + (seed % 9);
    await writeFile(path, knownCsv(seed, k, 2 + ((5 * seed) % 13)));
    for (const [demand, flags] of Object.entries(demands)) {
      const run = await resultOfFairclust([
        'lottery',
        path,
        '--features',
        'x,y',
        '--scale',
        'none',
        '-k',
        `${k}`,
        '--demand',
        demand,
        ...flags,
      ]);
      passed &&= run.exitCode === 0;
      stretches[demand].push(run.stretch ?? NaN);
    }
  }
  console.log(
    `Stretch on ${KNOWN.inputs} inputs of ${KNOWN.clients} clients, with demands from a known lottery:`,
  );
  const rows = Object.entries(stretches).map(([demand, all]) => [
    demand,
    { mean: rounded(mean(all), 3), worst: rounded(Math.max(...all), 3) },
  ]);
  console.table(Object.fromEntries(rows));
  return passed;
}

function knownCsv(seed: number, k: number, setCount: number): string {
  const random = createRandom(seed);
  const points = Array.from({ length: KNOWN.clients }, () => [random.next(), random.next()]);
  const sets = Array.from({ length: setCount }, () =>
    Array.from({ length: k }, () => points[random.below(points.length)]),
  );
  const rows = points.map(([x, y]) => {
    const distances = sets
      .map(
        (set) =>
          (1 + SUM_TOLERANCE) *
          Math.min(...set.map((site) => Math.hypot(x - site[0], y - site[1]))),
      )
      .sort((a, b) => a - b);
    const rank = random.below(setCount);
    return [
      x,
      y,
      mean(distances),
      distances[setCount - 1],
      distances[rank],
      (rank + 1) / setCount,
    ].join();
  });
  return ['x,y,mean,most,radius,chance', ...rows].join('\n');
}
