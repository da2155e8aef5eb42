import { setTimeout as pause } from 'node:timers/promises';
import { createRandom } from '@core/runtime';

export const ROWS = 80_000;

/** Four blobs whose groups and ages differ. One row in a thousand lacks its x. */
export function people(rows = ROWS) {
  const random = createRandom(1);
  const lines = Array.from({ length: rows }, (_, row) => {
    const blob = random.below(4);
    const [x, y] = [blob % 2, blob >> 1].map((side) =>
      (2 * side + random.next() + random.next()).toFixed(3),
    );
    const group = ['a', 'b', 'ç'][random.next() < 0.3 ? blob % 3 : random.below(3)];
    return [
      `r${row}`,
      row % 1000 === 5 ? '' : x,
      -100 * y,
      group,
      20 + 4 * blob + random.below(40),
    ].join();
  });
  return ['id,x,y,g,age', ...lines].join('\n');
}

export async function until(holds) {
  while (!(await holds())) await pause(5);
}
