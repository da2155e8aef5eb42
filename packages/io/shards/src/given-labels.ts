import { type Source, streamPoints } from '@io/data/portable';
import { GIVEN_LABELS, MOST_LABELS, type Shape, shardName, type Shelf } from './shelf';

/** Reads the column `cluster` of a file with a row for each data row of the table. Resolves to its rows. */
export async function ingestLabels(
  source: Source,
  { rowsAShard }: Shape,
  count: number,
  shelf: Shelf,
): Promise<number> {
  const labels = new Int16Array(rowsAShard);
  const range = { min: 0, max: Math.min(MOST_LABELS, count - 1) };
  const numbers = [{ column: 'cluster', option: 'labels', range }];
  let total = 0;
  const flush = (): Promise<void> =>
    shelf.write(shardName(GIVEN_LABELS, Math.ceil(total / rowsAShard) - 1), [
      labels.subarray(0, total % rowsAShard || rowsAShard),
    ]);
  await streamPoints(source, { features: null, numbers, missing: 'drop' }, () => {
    total = 0;
    return async ({ numbers: [values], lines }) => {
      for (let row = 0; row < lines.length; row++) {
        labels[total++ % rowsAShard] = Number.isInteger(values[row]) ? values[row] : -1;
        if (total % rowsAShard === 0) await flush();
      }
    };
  });
  if (total % rowsAShard > 0) await flush();
  return total;
}
