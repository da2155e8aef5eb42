import { createRandom } from '@core/runtime';
import type { Markup } from '../markup';
import { extent } from '../thin';
import { CENTER, type Member, rowMarks } from './cluster-marks';
import { padded } from './draw';
import { lanes } from './lanes';
import { dots } from './symbols';

type Placed = Omit<Member, 'y'>;

/** A lane for each of the `clusters`, with its rows along one axis and scattered a little across it. */
export function clusterStrips(
  clusters: readonly number[],
  {
    rows,
    centers,
    ranks,
    names,
  }: {
    names?: readonly string[];
    rows: readonly Placed[];
    centers: readonly Placed[];
    ranks: readonly number[];
  },
  label: string,
): Markup {
  const random = createRandom(0);
  const inLanes = (spots: readonly Placed[], scatter: number): Member[] =>
    spots.map((spot) => ({
      ...spot,
      y: clusters.indexOf(spot.cluster) + scatter * (random.next() - 0.5),
    }));
  return lanes(
    'The rows of each cluster along one axis',
    clusters.map((cluster) =>
      cluster < 0 ? 'Outliers' : `Cluster ${names?.[cluster] ?? cluster}`,
    ),
    { label, domain: padded(extent([...rows, ...centers].map(({ x }) => x))) },
    [rowMarks(inLanes(rows, 0.6), ranks), dots(inLanes(centers, 0), CENTER, { r: 4.5 })],
    clusters.length > 8 ? 18 : 30,
  );
}
