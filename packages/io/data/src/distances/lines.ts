import type { Row } from '../csv';
import { decode } from '../decode';
import type { Source } from '../source';

/** The words of each line that has any, a few thousand lines at a time. */
export async function* wordLines(source: Source): AsyncGenerator<readonly Row[]> {
  let line = 1;
  let pending = '';
  const rowsOf = (texts: readonly string[]): Row[] =>
    texts.map((text) => ({ line: line++, cells: wordsOf(text) })).filter(({ cells }) => cells[0]);
  for await (const piece of decode(source)) {
    const texts = piece.split('\n');
    texts[0] = pending + texts[0];
    pending = texts.pop() ?? '';
    yield rowsOf(texts);
  }
  yield rowsOf([pending]);
}

/** A byte-order mark counts as space. A blank text has the one word ''. */
export function wordsOf(text: string): string[] {
  return text.trim().split(/\s+/);
}
