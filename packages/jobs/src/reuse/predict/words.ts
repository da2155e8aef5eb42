import { decimal, listed } from '../../text/format';

/** From each label with its number of rows, in order. */
export function clustersText(sizes: readonly (readonly [label: number, rows: number])[]): string {
  return listed(
    sizes.map(
      ([label, size]) => `${decimal(size)} in ${label < 0 ? 'no cluster' : `cluster ${label}`}`,
    ),
  );
}
