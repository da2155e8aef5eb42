import { createRandom, InputError, OptionError, type Random, startRun } from '@core/runtime';
import { type Draw, drawPieces, idOfCenter } from '@io/data/portable';
import { roundingScheme, toMarginals } from '@rounding/kt';
import type { Host } from '../../contracts/host';
import type { Done } from '../../contracts/job';
import { claimOf } from '../../instance/claim';
import { checkFiles } from '../../instance/reader';
import { defineJob } from '../../options/check';
import { integer, outputPath, toggle, withDefault } from '../../options/kinds';
import type { Tables } from '../../options/reading';
import {
  filesOf,
  type Loaded,
  loadResult,
  locateInputs,
  MOVED,
  RESULT_INPUT,
} from '../../reopen/locate';
import { misreadText } from '../../reopen/misread';
import { asMismatch, reopen } from '../../reopen/reopen';
import { counted, decimal } from '../../text/format';

export interface Sample {
  /** Give it again to repeat these draws. */
  readonly seed: number;
  readonly ids: string[];
  /** For each draw, every row's label; with `centerIds`, the id of its center. */
  readonly draws: (number | string)[][];
}

type Sampler = (random: Random) => Draw;

/** Rows × draws: 800 MB of labels. */
const MOST_CELLS = 200_000_000;
const MOST_DRAWS = 1_000_000;

const NOTES = `
The result must come from pairwise, community or lottery. Its promises hold only if you take each
draw as it comes, so do not pick the one that you like best.

Examples:
  fairclust sample result.json --draws 100 --out draws.csv
  fairclust sample rotation.json --draws 52 --center-ids --seed 7`;

export const job = defineJob('sample', {
  summary: 'Draw more clusterings at random from a saved result, as CSV',
  notes: NOTES,
  inputs: RESULT_INPUT,
  options: {
    draws: withDefault(
      integer('count', 'how many clusterings to draw, each as one column', {
        min: 1,
        max: MOST_DRAWS,
      }),
      1,
    ),
    seed: integer(
      'integer',
      'a number that fixes the random choices, so that draws can be repeated (default: a new one, which is printed)',
    ),
    centerIds: toggle("show the id of each row's center in place of a cluster number"),
    out: outputPath('save the draws to this CSV file instead of printing them'),
    ...MOVED,
  },
  async run(
    [result],
    { draws: count, seed: given, centerIds = false, out, ...moved },
    host,
  ): Promise<Done<Sample>> {
    const loaded = await loadResult(host, result);
    const { ids } = loaded.stored;
    requireDrawable(loaded, count, centerIds);
    const sampler = await samplerOf(host, loaded, moved, centerIds);
    await checkFiles(host, filesOf(host, loaded, moved), [out]);
    const seed = given ?? crypto.getRandomValues(new Uint32Array(1))[0];
    const random = createRandom(seed).fork('sample');
    const draws: Draw[] = [];
    await host.watch(async (onProgress) => {
      const run = startRun({ onProgress });
      while (draws.length < count) {
        await run.checkpoint({ phase: 'drawing', fraction: draws.length / count });
        draws.push(sampler(random.fork(draws.length)));
      }
    });
    if (out !== undefined) await host.files.write([{ path: out, pieces: drawPieces(ids, draws) }]);
    const cellsOf = (draw: Draw): (number | string)[] =>
      Array.from(draw.labels, (label) => draw.centerIds?.[label] ?? label);
    return {
      verdict: 'success',
      value: () => ({ seed, ids: [...ids], draws: draws.map(cellsOf) }),
      text: () =>
        out === undefined
          ? drawPieces(ids, draws)
          : [`Wrote ${counted(count, 'draw')} of ${counted(ids.length, 'row')} to ${out}.\n`],
      remarks: () =>
        given === undefined ? [`Seed ${seed}. Add --seed ${seed} to repeat these draws.`] : [],
    };
  },
});

function requireDrawable({ stored, name }: Loaded, draws: number, centerIds: boolean): void {
  const { command, ids, centers } = stored;
  if (command !== 'pairwise' && command !== 'community' && command !== 'lottery') {
    throw new InputError(
      `${name} is a result of ${command}, which is one fixed clustering. Only pairwise, community and lottery give a distribution to draw from.`,
    );
  }
  if (draws * ids.length > MOST_CELLS) {
    throw new OptionError(
      'draws',
      `must be at most ${decimal(Math.floor(MOST_CELLS / ids.length))} for ${counted(ids.length, 'row')}; for more, run again with another seed.`,
    );
  }
  if (centerIds && centers.some(({ id }) => id === null)) {
    throw new OptionError(
      'centerIds',
      `needs centers that are rows or sites, and those of ${name} have only coordinates. Leave it out, or solve with --centers-at points.`,
    );
  }
}

/** Probabilities are enough to draw from, unless the draws move the centers and those are asked for. */
async function samplerOf(
  host: Host,
  loaded: Loaded,
  moved: Tables,
  needsIds: boolean,
): Promise<Sampler> {
  const { stored } = loaded;
  if (stored.command === 'pairwise' && !(needsIds && stored.distribution.anchors)) {
    const { rounding, probabilities, anchors = stored.centers } = stored.distribution;
    const rows = await asMismatch(() => toMarginals(probabilities, anchors.length));
    const centerIds = needsIds ? anchors.map(({ id }) => id ?? '') : undefined;
    const { draw } = roundingScheme(rounding);
    return (random) => ({ labels: draw(rows, random), centerIds });
  }
  const { inputs, calls, shared, misread } = await reopen(
    host,
    stored,
    await locateInputs(host, loaded, moved),
  );
  if (misread.size > 0) host.warn(misreadText(misread));
  const draw = await asMismatch(() => calls.draws?.(shared, claimOf(stored, inputs), needsIds));
  if (!draw) throw new Error(`${stored.command} has no draws.`);
  const { points, sitePoints } = inputs;
  return (random) => {
    const { labels, centers } = draw(random);
    if (!needsIds) return { labels };
    return {
      labels,
      centerIds: centers.map((center) => idOfCenter(center, points.rows, sitePoints.rows) ?? ''),
    };
  };
}
