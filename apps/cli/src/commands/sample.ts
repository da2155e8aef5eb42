import { randomInt } from 'node:crypto';
import { createRandom, InputError, OptionError, type Random, startRun } from '@core/runtime';
import {
  checkOutputs,
  type Draw,
  drawPieces,
  idOfCenter,
  type StoredResult,
  writeOutputs,
} from '@io/data';
import { roundingScheme, toMarginals } from '@rounding/kt';
import { type Command, Option } from 'commander';
import { counted, decimal } from '../format';
import { integer } from '../option-kinds';
import { withProgress } from '../progress';
import { claimOf } from '../stored/claim';
import { type InputPaths, locateInputs, movedFileOptions, namedInputs } from '../stored/files';
import { misreadText } from '../stored/misread';
import { asMismatch, loadResult, reopen } from '../stored/reopen';
import { print, tell, warn } from '../terminal';

interface Flags extends InputPaths {
  readonly draws: number;
  readonly seed?: number;
  readonly centerIds?: boolean;
  readonly out?: string;
}

type Sampler = (random: Random) => Draw;

/** Rows × draws: 800 MB of labels. */
const MOST_CELLS = 200_000_000;
const MOST_DRAWS = 1_000_000;
const SEED_RANGE = 2 ** 32;

const EXAMPLES = `
The result must be of pairwise, community or lottery. A promise is about one draw as it comes: choosing
among draws, or drawing again after a look, loses it.

Examples:
  fairclust sample result.json --draws 100 --out draws.csv
  fairclust sample rotation.json --draws 52 --center-ids --seed 7`;

export function addTo(program: Command): void {
  const command = program
    .command('sample')
    .description('Draw more clusterings from a stored distribution or lottery, as CSV')
    .argument('<result>', 'a file that --out wrote')
    .addHelpText('after', EXAMPLES)
    .action(sample);
  const own = [
    integer('--draws <count>', 'how many; each is a column', { min: 1, max: MOST_DRAWS }).default(
      1,
    ),
    integer(
      '--seed <integer>',
      'the source of all randomness (default: a fresh one, which is printed)',
      {},
    ),
    new Option('--center-ids', "give each row its center's id in place of a label"),
    new Option('--out <file>', 'write the draws there in place of standard output'),
  ];
  for (const option of [...own, ...movedFileOptions()]) command.addOption(option);
}

async function sample(path: string, flags: Flags): Promise<void> {
  const stored = await loadResult(path);
  const { draws: count, seed = randomInt(SEED_RANGE), out } = flags;
  requireDrawable(path, stored, flags);
  const { sampler, files } = await samplerOf(path, stored, flags);
  await checkOutputs(out === undefined ? [] : [out], [
    path,
    ...files,
    ...namedInputs(path, stored),
  ]);
  if (flags.seed === undefined) tell(`Seed ${seed}. Add --seed ${seed} to repeat these draws.`);

  const random = createRandom(seed).fork('sample');
  const draws: Draw[] = [];
  await withProgress(async (onProgress) => {
    const run = startRun({ onProgress });
    while (draws.length < count) {
      await run.checkpoint({ phase: 'drawing', fraction: draws.length / count });
      draws.push(sampler(random.fork(draws.length)));
    }
  });
  const pieces = drawPieces(stored.ids, draws);
  if (out === undefined) return print(pieces);
  await writeOutputs([{ path: out, pieces }]);
  return print([
    `Wrote ${counted(count, 'draw')} of ${counted(stored.ids.length, 'row')} to ${out}.\n`,
  ]);
}

function requireDrawable(path: string, stored: StoredResult, { draws, centerIds }: Flags): void {
  const { command, ids, centers } = stored;
  if (command !== 'pairwise' && command !== 'community' && command !== 'lottery') {
    throw new InputError(
      `${path} is a result of ${command}, which is one fixed clustering. Only pairwise, community and lottery give a distribution to draw from.`,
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
      `needs centers that are rows or sites, and those of ${path} have only coordinates. Leave it out, or solve with --centers-at points.`,
    );
  }
}

/** Probabilities are enough to draw from, unless the draws move the centers and those are asked for. */
async function samplerOf(
  path: string,
  stored: StoredResult,
  flags: Flags,
): Promise<{ sampler: Sampler; files: string[] }> {
  const { centerIds: needsIds = false } = flags;
  if (stored.command === 'pairwise' && !(needsIds && stored.distribution.anchors)) {
    const { rounding, probabilities, anchors = stored.centers } = stored.distribution;
    const rows = await asMismatch(() => toMarginals(probabilities, anchors.length));
    const centerIds = needsIds ? anchors.map(({ id }) => id ?? '') : undefined;
    const { draw } = roundingScheme(rounding);
    return { sampler: (random) => ({ labels: draw(rows, random), centerIds }), files: [] };
  }
  const paths = await locateInputs(path, stored, flags);
  const { inputs, calls, shared, misread } = await reopen(stored, paths);
  if (misread.size > 0) warn(misreadText(misread));
  const draw = await asMismatch(() => calls.draws?.(shared, claimOf(stored, inputs), needsIds));
  if (!draw) throw new Error(`${stored.command} has no draws.`);
  const { points, sitePoints } = inputs;
  const sampler: Sampler = (random) => {
    const { labels, centers } = draw(random);
    if (!needsIds) return { labels };
    return {
      labels,
      centerIds: centers.map((center) => idOfCenter(center, points.rows, sitePoints.rows) ?? ''),
    };
  };
  return { sampler, files: Object.values(paths) };
}
