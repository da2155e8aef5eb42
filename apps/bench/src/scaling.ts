import { spawnSync } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type CommandRun, inTemporaryFolder, runFairclust, sealIn } from './command-line';
import { blobsCsv, CENSUS_FEATURES, censusCsv, homesCsv, shoppersCsv } from './generate';
import { median, rounded, timed } from './measure';

const GROWTH = 10;
const START_UP = { rows: 500, repeats: 15 };

interface Case {
  /** The smaller of the two sizes. */
  readonly rows: number;
  readonly file: (rows: number) => Iterable<string>;
  readonly words: string;
  /** In place of `-k 10`. It may write files to the folder. */
  readonly more?: (rows: number, folder: string) => Promise<string[]>;
}

const CASES: Readonly<Record<string, Case>> = {
  cluster: { rows: 250_000, file: blobsCsv, words: 'cluster' },
  balance: { rows: 250_000, file: blobsCsv, words: 'balance --group group' },
  'equal sizes': {
    rows: 10_000,
    file: blobsCsv,
    words: 'cluster --equal-sizes',
    more: (rows) => Promise.resolve(['-k', String(Math.ceil(rows / 100))]),
  },
  'mixed rules': { rows: 10_000, file: blobsCsv, words: 'balance --group group', more: withPairs },
  categories: { rows: 10_000, file: shoppersCsv, words: 'cluster --features x,y,shop' },
  teams: {
    rows: 10_000,
    file: blobsCsv,
    words: 'teams --group group',
    more: (rows) => Promise.resolve(['-k', String(Math.ceil(rows / 100))]),
  },
  pairwise: { rows: 20_000, file: blobsCsv, words: 'pairwise --similarity local --neighbors 20' },
  'pairwise, 66 features': {
    rows: 3000,
    file: censusCsv,
    words: `pairwise --similarity local --neighbors 5 --features ${CENSUS_FEATURES.join()}`,
  },
  'must-link': { rows: 100_000, file: homesCsv, words: 'must-link --link block' },
  community: { rows: 100_000, file: homesCsv, words: 'community' },
  'cluster, median': { rows: 100_000, file: homesCsv, words: 'cluster --objective median' },
  'cluster, center': { rows: 100_000, file: homesCsv, words: 'cluster --objective center' },
  cover: { rows: 20_000, file: homesCsv, words: 'cover --scale none --radius 4', more: withSites },
  'cover, most': {
    rows: 20_000,
    file: homesCsv,
    words: 'cover --scale none --radius 2 -k 200',
    more: withSites,
  },
  facility: {
    rows: 20_000,
    file: homesCsv,
    words: 'cluster --scale none --objective facility --opening-cost 2000',
    more: withSites,
  },
  lottery: { rows: 100, file: homesCsv, words: 'lottery' },
  determinize: { rows: 100, file: homesCsv, words: 'determinize --alpha 2' },
  continuous: { rows: 500, file: homesCsv, words: 'continuous' },
};

/** A fifth as many links as rows, and as many pairs apart. The rows are in random order. */
async function withPairs(rows: number, folder: string): Promise<string[]> {
  const count = Math.floor(rows / 5);
  const written = async (name: string, pairOf: (at: number) => number[]): Promise<string[]> => {
    const path = join(folder, `${name}.csv`);
    const pairs = Array.from({ length: count }, (_, at) => pairOf(at + 1).join());
    await writeFile(path, ['a,b', ...pairs].join('\n'));
    return [`--${name}`, path];
  };
  const links = await written('links', (at) => [2 * at - 1, 2 * at]);
  return ['-k', '20', ...links, ...(await written('apart', (at) => [3 * at, 3 * at + count]))];
}

/** 5,000 candidate sites, on a grid around the homes. */
async function withSites(_: number, folder: string): Promise<string[]> {
  const path = join(folder, 'sites.csv');
  const sites = Array.from({ length: 5000 }, (__, at) =>
    [1.6 * (at % 100) - 30, 3.2 * Math.floor(at / 100) - 30].join(),
  );
  await writeFile(path, ['x,y', ...sites].join('\n'));
  return ['--sites', path];
}

export const SCALING_NAMES = [...Object.keys(CASES), 'start-up'];

/**
 * The built command line on generated files, with k = 10: at one size, at ten times that, and there
 * again on one thread. Resolves to whether every check holds, and the threads change no result.
 */
export function benchmarkScaling({
  only = SCALING_NAMES,
  factor,
}: {
  only?: readonly string[];
  factor: number;
}): Promise<boolean> {
  return inTemporaryFolder(async (folder) => {
    const table: Record<string, Record<string, number | boolean>> = {};
    const [path, out] = ['points.csv', 'result.json'].map((name) => join(folder, name));
    for (const [name, { rows: usual, file, words, more: moreFor }] of Object.entries(CASES)) {
      if (!only.includes(name)) continue;
      const rows = Math.max(20, Math.round(factor * usual));
      const run = async (
        size: number,
        ...more: string[]
      ): Promise<CommandRun & { seal: string | null }> => {
        const finished = runFairclust([
          ...words.split(' '),
          path,
          ...((await moreFor?.(size, folder)) ?? ['-k', '10']),
          '--out',
          out,
          ...more,
        ]);
        return { ...finished, seal: finished.exitCode === 0 ? await sealIn(out) : null };
      };
      await writeFile(path, file(rows));
      const small = await run(rows);
      await writeFile(path, file(GROWTH * rows));
      const [large, alone] = [await run(GROWTH * rows), await run(GROWTH * rows, '--threads', '1')];
      table[name] = {
        rows,
        s: rounded(small.seconds, 1),
        MB: small.peakMegabytes,
        '10× s': rounded(large.seconds, 1),
        '10× MB': large.peakMegabytes,
        'time ratio': rounded(large.seconds / small.seconds, 1),
        'memory ratio': rounded(large.peakMegabytes / small.peakMegabytes, 1),
        'gain of threads': rounded(alone.seconds / large.seconds),
        verified: small.seal !== null && large.seal !== null && alone.seal === large.seal,
      };
    }
    console.table(table);
    const starts = !only.includes('start-up') || (await compareStartUp(path));
    return starts && Object.values(table).every(({ verified }) => verified);
  });
}

async function compareStartUp(path: string): Promise<boolean> {
  await writeFile(path, blobsCsv(START_UP.rows));
  // Extra certificates slow every start of Node, which would flatter the ratio.
  delete process.env.NODE_EXTRA_CA_CERTS;
  const bare: number[] = [];
  const ours: CommandRun[] = [];
  while (bare.length < START_UP.repeats) {
    bare.push(
      (await timed(() => Promise.resolve(spawnSync(process.execPath, ['-e', '0'])))).seconds,
    );
    ours.push(runFairclust(['cluster', path, '-k', '10'], { measuresMemory: false }));
  }
  const [node, whole] = [median(bare), median(ours.map(({ seconds }) => seconds))];
  console.log(
    `cluster on ${START_UP.rows} rows takes ${rounded(whole, 3)} s: ${rounded(whole / node, 1)} times the ${rounded(node, 3)} s of bare Node.`,
  );
  return ours.every(({ exitCode }) => exitCode === 0);
}
