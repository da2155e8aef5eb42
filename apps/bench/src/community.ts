import { join } from 'node:path';
import { pointSet, type Space } from '@core/metric';
import { readSpace } from '@io/data';
import { community, type CommunityOptions, type CommunityResult } from '@problems/pairwise-fair';
import {
  type FairFigures,
  fairFigures,
  type Figures,
  instanceOf,
  plainFigures,
} from './community-figures';
import { loadPoints, mean, readCells, rounded } from './measure';

const PLAIN = { Scr: 'scr', Gonzalez: 'gonzalez', GonzalezPlus: 'gonzalez-plus' } as const;
const PSI = { 'δ = R/16': 1 / 16, 'δ = R/4': 1 / 4, 'δ = R': 1 };

/**
 * The first start of each list is the one behind the published figures. The paper says Scr
 * throughout, but its script for the OR-Library grows the clusters of GonzalezPlus. The last is
 * the default.
 */
const GRAPH_STARTS = ['gonzalez-plus', 'scr', undefined] as const;
const ADULT_STARTS = ['scr', undefined] as const;

const ADULT_FEATURES = ['age', 'education-num', 'hours-per-week'];
const ADULT_ROWS = 1000;
const ADULT_COUNTS = [2, 5, 10, 20];

interface Input {
  readonly name: string;
  readonly space: Space;
  readonly k: number;
  /** What radii are divided by in the means. */
  readonly unit: number;
}

/** One algorithm on one input. */
interface Measurement {
  readonly input: Input;
  readonly algorithm: string;
  readonly ours: Figures & Partial<FairFigures>;
  readonly published?: Figures;
}

/** Figures 2 to 4 of Brubach et al. 2020. Resolves to whether every check holds, on all pairs. */
export async function benchmarkCommunity(data: string): Promise<boolean> {
  const published = await readCells(data, 'paper-samples/pairwise-fair-pmed-results.csv');
  const graphs: Measurement[] = [];
  for (const [name, , k, , optimum] of await readCells(data, 'orlib/optima.csv')) {
    const { space } = await readSpace(join(data, 'orlib', `${name}.txt`), { format: 'pmed' });
    const input = { name, space, k: Number(k), unit: Number(optimum) };
    graphs.push(...(await measure(input, GRAPH_STARTS, published)));
  }
  console.log('OR-Library: radius and separation ratio of each instance, ours (published)');
  console.table(eachInput(graphs));
  console.log('OR-Library: means, with radii over the optimum');
  console.table(means(graphs));

  const adult = await measureAdult(data);
  console.log(`Adult: means over k = ${ADULT_COUNTS.join(', ')}`);
  console.table(means(adult));
  return [...graphs, ...adult].every(({ ours }) => ours.holds ?? true);
}

async function measureAdult(data: string): Promise<Measurement[]> {
  const published = await readCells(data, 'paper-samples/pairwise-fair-adult-results.csv');
  const all = await loadPoints(data, 'uci/adult.csv', ADULT_FEATURES);
  const rows = Array.from({ length: ADULT_ROWS }, (_, row) => all.inputRow(row));
  const space = pointSet(rows, { scale: 'standard' });
  const found: Measurement[] = [];
  for (const k of ADULT_COUNTS) {
    found.push(...(await measure({ name: `${k}`, space, k, unit: 1 }, ADULT_STARTS, published)));
  }
  return found;
}

async function measure(
  input: Input,
  starts: readonly CommunityOptions['algorithm'][],
  results: readonly string[][],
): Promise<Measurement[]> {
  const { space, k } = input;
  const rows = results
    .filter(([name]) => name === input.name)
    .map(([, algorithm, ...cells]) => {
      const [distance, radius, ratio, pieces] = cells.map(Number);
      return { algorithm, distance, radius, ratio, pieces };
    });
  const startWith = (
    algorithm: CommunityOptions['algorithm'],
    distance?: number,
  ): Promise<CommunityResult> => community(space, { k, algorithm, distance, draws: 1 });
  const scr = await startWith('scr');
  const instance = instanceOf(space, k, scr.baselineCost);
  const found: Measurement[] = [];
  for (const [title, algorithm] of Object.entries(PLAIN)) {
    const published = rows.find((row) => row.algorithm === title);
    if (!published) continue;
    const start = algorithm === 'scr' ? scr : await startWith(algorithm);
    found.push({ input, algorithm, published, ours: plainFigures(instance, start) });
  }
  const publishedScr = rows.find(({ algorithm }) => algorithm === 'Scr')?.radius ?? NaN;
  for (const algorithm of starts) {
    const named = algorithm === 'scr' ? scr : algorithm && (await startWith(algorithm));
    const isPublished = algorithm === starts[0];
    for (const [title, psi] of Object.entries(PSI)) {
      const start = named ?? (await startWith(undefined, psi * scr.baselineCost));
      found.push({
        input,
        algorithm: `${title} from ${algorithm ?? 'the default'}`,
        ours: await fairFigures(instance, start, psi, isPublished),
        published: rows.find(
          ({ distance }) => isPublished && rounded(distance / publishedScr / psi) === 1,
        ),
      });
    }
  }
  return found;
}

function eachInput(measurements: readonly Measurement[]): Record<string, Record<string, string>> {
  const table: Record<string, Record<string, string>> = {};
  for (const { input, algorithm, ours, published } of measurements) {
    if (!published) continue;
    const both = (figure: keyof Figures, decimals: number): string =>
      `${rounded(ours[figure], decimals)} (${rounded(published[figure], decimals)})`;
    (table[input.name] ??= {})[algorithm] = `${both('radius', 1)}, ${both('ratio', 2)}`;
  }
  return table;
}

function means(measurements: readonly Measurement[]): Record<string, Record<string, number>> {
  const table: Record<string, Record<string, number>> = {};
  for (const algorithm of new Set(measurements.map((one) => one.algorithm))) {
    const group = measurements.filter((one) => one.algorithm === algorithm);
    const meanOf = (figure: (one: Measurement) => number | undefined): number =>
      mean(group.map((one) => figure(one) ?? NaN));
    const figures = {
      'paper radius': meanOf(({ published, input }) => published && published.radius / input.unit),
      radius: meanOf(({ ours, input }) => ours.radius / input.unit),
      'paper ratio': meanOf(({ published }) => published?.ratio),
      'exact ratio': meanOf(({ ours }) => ours.ratio),
      'paper pieces': meanOf(({ published }) => published?.pieces),
      pieces: meanOf(({ ours }) => ours.pieces),
      'sampled ratio': meanOf(({ ours }) => ours.sampledRatio),
      'most of d/δ': Math.max(...group.map(({ ours }) => ours.shareOfBound ?? NaN)),
    };
    table[algorithm] = Object.fromEntries(
      Object.entries(figures)
        .filter(([, value]) => !Number.isNaN(value))
        .map(([name, value]) => [name, rounded(value, 3)]),
    );
  }
  return table;
}
