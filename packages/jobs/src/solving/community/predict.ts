import type { Location } from '@core/centers';
import type { StoredResult } from '@io/data/portable';
import { predictCommunity } from '@problems/pairwise-fair';
import type { NewRows } from '../../instance/new-rows';
import type { Prediction } from '../../problem/prediction';
import { counted, decimal } from '../../text/format';

export function byBalls(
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
