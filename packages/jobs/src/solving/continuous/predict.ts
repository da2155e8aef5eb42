import { coverOf, type Location } from '@core/centers';
import type { StoredResult } from '@io/data/portable';
import type { NewRows } from '../../instance/new-rows';
import { byNearest, type Prediction, type Predictor } from '../../problem/prediction';
import { decimal } from '../../text/format';

const LOST = 'No radius, and no limit on the number of outliers, holds for new rows.';

export const predictor: Predictor<StoredResult<'continuous'>> = {
  predict: (stored, rows, centers) =>
    stored.options.outliers
      ? withinRadius(stored.cost, rows, centers)
      : byNearest(LOST).predict(stored, rows, centers),
};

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
    lost: [LOST],
  };
}
