// How each kind of result labels new rows, and what is still promised for them.
import { assignNearest, coverOf, distancesFrom, type Location } from '@core/centers';
import { createRandom } from '@core/runtime';
import { quote, type StoredResult } from '@io/data';
import { drawLottery } from '@problems/lottery';
import { predictCommunity } from '@problems/pairwise-fair';
import { predictBalance } from '@problems/probabilistic-fair';
import { type AttributeFlags, columnsOf } from '../commands/balance-columns';
import { counted, decimal, listed } from '../format';
import type { NewRows } from './rows';

export interface Prediction {
  readonly labels: Int32Array;
  /** More columns, by name. */
  readonly figures?: Readonly<Record<string, ArrayLike<number>>>;
  readonly rule: string;
  readonly carried: readonly string[];
  readonly lost: readonly string[];
  readonly warnings?: readonly string[];
}

const NEAREST = 'Each row is at its nearest center.';
const SITING = 'The centers are the stored ones, so they keep their rule.';
const COST = 'The cost and its lower bound are for the original rows.';

const LOST = {
  cluster: [],
  pairwise: ['No bound on separation holds for a new row. Solve again with it included.'],
  'must-link': [
    'A new row may be separated from rows that it is linked to. Solve again with it included.',
  ],
  determinize: ['No target holds for a new row.'],
  continuous: ['No radius, and no limit on the number of outliers, holds for new rows.'],
};

export function attributesOf(stored: StoredResult): AttributeFlags {
  if (stored.command !== 'balance') return {};
  const { group, probability, value } = stored.options;
  return {
    group: group ?? undefined,
    probability: probability ?? undefined,
    value: value ?? undefined,
  };
}

export function predictRows(stored: StoredResult, rows: NewRows): Prediction {
  const centers = rows.locate(stored.centers);
  const { carried, lost, ...prediction } = byCommand(stored, rows, centers);
  return {
    ...prediction,
    labels: withoutUnreachable(rows, centers, prediction.labels),
    carried: [...carried, SITING],
    lost: [...lost, COST],
  };
}

function byCommand(stored: StoredResult, rows: NewRows, centers: readonly Location[]): Prediction {
  const { problem } = rows;
  switch (stored.command) {
    case 'balance':
      return byPrices(stored, rows, centers);
    case 'community':
      return byBalls(stored, rows, centers);
    case 'lottery':
      return {
        labels: drawLottery(
          problem,
          centers,
          stored.lottery,
          createRandom(stored.seed).fork('draw'),
        ),
        rule: 'the nearest site of the stored draw',
        carried: [],
        lost: ['No target, radius or chance holds for a new client.'],
      };
    case 'continuous':
      return stored.options.outliers
        ? withinRadius(stored.cost, rows, centers)
        : byNearest(LOST.continuous, rows, centers);
    default:
      return byNearest(LOST[stored.command], rows, centers);
  }
}

function byNearest(lost: string[], { problem }: NewRows, centers: readonly Location[]): Prediction {
  const { labels } = assignNearest(problem, centers);
  return { labels, rule: 'the nearest center', carried: [NEAREST], lost };
}

function withinRadius(
  radius: number,
  { problem }: NewRows,
  centers: readonly Location[],
): Prediction {
  const { labels, costs } = coverOf(problem, centers);
  return {
    labels: labels.map((label, row) => (costs[row] <= radius ? label : -1)),
    rule: `the nearest center, or -1 for a row beyond ${decimal(radius)}`,
    carried: [
      'Each row that has a cluster is at its nearest center, and within the stored radius.',
    ],
    lost: LOST.continuous,
  };
}

function byPrices(
  stored: StoredResult<'balance'>,
  { problem, points }: NewRows,
  centers: readonly Location[],
): Prediction {
  const flags = attributesOf(stored);
  const read = columnsOf(flags, points);
  // The prices know each column as the original header spelled it.
  const renamed = <Column>(
    columns: readonly Column[] | undefined,
    names: readonly string[] = [],
  ): Column[] | undefined => columns?.map((column, at) => ({ ...column, name: names[at] }));
  const columns = {
    group: renamed(read.group, flags.group),
    probability: renamed(read.probability, flags.probability),
    value: renamed(read.value, flags.value),
  };
  const priced = new Set(stored.prices.measures);
  const unknown = points.groups
    .flatMap(({ names }, at) => names.map((name) => `${flags.group?.[at]}:${name}`))
    .filter((name) => !priced.has(name));
  return {
    labels: predictBalance(problem, centers, stored.prices, columns),
    rule: "the stored prices, which weigh a row's distances against its own attributes",
    carried: [],
    lost: [
      'No bound on a share or a size is promised. Many rows that resemble the original ones come near the bounds; a few may not.',
    ],
    warnings:
      unknown.length > 0
        ? [
            `The result has no price for ${listed(unknown.map(quote))}, so such rows count as in no group. Check the spelling.`,
          ]
        : [],
  };
}

function byBalls(
  stored: StoredResult<'community'>,
  { problem, locate }: NewRows,
  centers: readonly Location[],
): Prediction {
  const { anchors, radii, distance } = stored.distribution;
  const balls = { problem, anchors: locate(anchors), radii, distance };
  const { seed, community } = stored;
  const { labels, covered } = predictCommunity(balls, {
    seed,
    drawnBalls: community.drawnBalls,
    centers,
  });
  const outside = covered.length - covered.reduce((sum, isCovered) => sum + isCovered, 0);
  const fresh = labels.filter((label) => label >= centers.length).length;
  const condition = stored.options.features
    ? ''
    : ' This needs the triangle inequality, which is not checked here.';
  return {
    labels,
    figures: { in_ball: covered },
    rule: 'the balls as they grew in the stored draw, or the nearest center if none reaches the row',
    carried: [
      `Two rows with in_ball = 1, new or original, are separated with probability at most their distance / ${decimal(distance)}, over the draw.${condition}`,
    ],
    lost: [`Nothing is promised to a row outside every ball (here: ${counted(outside, 'row')}).`],
    warnings:
      fresh > 0
        ? [
            `A ball that took none of the original rows takes ${counted(fresh, 'new row')}. Such clusters are numbered from ${centers.length}, and have no stored center.`,
          ]
        : [],
  };
}

/** Where a table leaves a distance out, that center cannot serve the row. */
function withoutUnreachable(
  { problem }: NewRows,
  centers: readonly Location[],
  labels: Int32Array,
): Int32Array {
  const unreachable = problem.sites?.unreachable;
  if (unreachable === undefined) return labels;
  const columns = centers.map((center) =>
    distancesFrom(problem, center, new Float64Array(labels.length)),
  );
  return labels.map((label, row) => (columns[label]?.[row] >= unreachable ? -1 : label));
}
