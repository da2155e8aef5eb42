import type { Row } from '../forms/grid';
import { linesOf } from '../forms/decode';
import { requireRoom } from '../limits';
import type { Source } from '../source';

/** The words of each line that has any, a few thousand lines at a time. */
export async function* wordLines(source: Source): AsyncGenerator<readonly Row[]> {
  let line = 1;
  for await (const texts of linesOf(source)) {
    yield texts
      .map((text) => ({ line: line++, cells: wordsOf(text) }))
      .filter(({ cells }) => cells[0]);
    requireRoom('rows', line - 1, source);
  }
}

/** A byte-order mark counts as space. A blank text has the one word ''. */
export function wordsOf(text: string): string[] {
  return text.trim().split(/\s+/);
}
