import { assignNearest, distancesFrom } from '@core/centers';
import type { StoredResult } from '@io/data/portable';
import type { Predictor } from '../../problem/prediction';
import { counted, decimal } from '../../text/format';

export const predictor: Predictor<StoredResult<'cover'>> = {
  predict({ options, loads }, { problem }, centers) {
    const times = options.times ?? 1;
    const { radius } = options;
    const counts = new Int32Array(problem.space.size);
    const distances = new Float64Array(counts.length);
    for (const center of centers) {
      distancesFrom(problem, center, distances).forEach(
        (distance, row) => (counts[row] += +(distance <= radius * (1 + 1e-12))),
      );
    }
    const needed = `${counted(times, 'site')} within ${decimal(radius)}`;
    return {
      labels: assignNearest(problem, centers).labels.map((label, row) =>
        counts[row] < times ? -1 : label,
      ),
      rule: `the nearest site, or -1 for a row that does not have ${needed}`,
      carried: [`Each row that has a cluster has ${needed}, and is at the nearest.`],
      lost: [
        `No share of the new rows is promised to be reached${loads ? ', and no capacity to hold them' : ''}.`,
      ],
    };
  },
};
