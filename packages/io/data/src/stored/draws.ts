import { csvCell } from '../csv-text';

const ROWS_PER_PIECE = 1000;

/** One draw: each row's label and, if cells are to hold them in its place, the centers' ids. */
export interface Draw {
  readonly labels: ArrayLike<number>;
  readonly centerIds?: readonly string[];
}

/** The text of a CSV file with the columns `id`, `draw_1`, `draw_2` and so on. */
export function* drawPieces(ids: readonly string[], draws: readonly Draw[]): Generator<string> {
  yield `id,${draws.map((_, at) => `draw_${at + 1}`).join()}\n`;
  const cells = draws.map(({ centerIds }) => centerIds?.map(csvCell));
  const step = Math.ceil(ROWS_PER_PIECE / draws.length);
  for (let first = 0; first < ids.length; first += step) {
    const lines = ids.slice(first, first + step).map((id, at) => {
      const own = draws.map(
        ({ labels }, draw) => cells[draw]?.[labels[first + at]] ?? labels[first + at],
      );
      return `${csvCell(id)},${own.join()}\n`;
    });
    yield lines.join('');
  }
}
