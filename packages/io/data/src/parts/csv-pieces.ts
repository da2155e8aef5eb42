// Cuts delimited text at line ends. The cuts depend on the bytes alone, so every pass makes the same.
import { contentOf } from '../forms/bytes';
import type { Row } from '../forms/grid';
import type { Source } from '../source';
import { type CsvPiece, Irregular, type Pieces } from './types';
import { windowsFor } from './windows';

const LINE_END = 10;
const [FIRST_WINDOW, LARGEST_WINDOW] = [2 ** 18, 2 ** 24];
const PIECE_BYTES = 2 ** 19;
const CHUNK_BYTES = 2 ** 18;

/** The lines below the header's. */
export async function* csvPieces(source: Source, delimiter: string, header: Row): Pieces {
  if (header.cells.some((name) => name.includes('\n'))) throw new Irregular();
  const layout = { delimiter, width: header.cells.length };
  const windowOf = windowsFor(source);
  let window = windowOf(FIRST_WINDOW);
  let filled = 0;
  let skipping = header.line;

  function cut(end: number): CsvPiece[] {
    const pieces: CsvPiece[] = [];
    let start = skipping > 0 ? pastLines(window.subarray(0, end), skipping) : 0;
    skipping = 0;
    while (start < end) {
      const stop = window.indexOf(LINE_END, Math.min(start + PIECE_BYTES, end - 1)) + 1;
      pieces.push({ form: 'csv', bytes: window.subarray(start, stop), ...layout });
      start = stop;
    }
    return pieces;
  }

  for await (const chunk of contentOf(source, CHUNK_BYTES)) {
    for (let taken = 0; taken < chunk.length;) {
      const length = Math.min(chunk.length - taken, window.length - filled);
      window.set(chunk.subarray(taken, (taken += length)), filled);
      if ((filled += length) < window.length) continue;
      const end = window.lastIndexOf(LINE_END) + 1;
      if (end === 0) throw new Irregular();
      yield cut(end);
      const rest = window.slice(end);
      window = windowOf(Math.min(LARGEST_WINDOW, 4 * window.length));
      window.set(rest);
      filled = rest.length;
    }
  }
  if (filled === 0) return;
  if (window[filled - 1] !== LINE_END) window[filled++] = LINE_END;
  yield cut(filled);
}

function pastLines(bytes: Uint8Array, count: number): number {
  let start = 0;
  for (let line = 0; line < count; line++) {
    start = bytes.indexOf(LINE_END, start) + 1;
    if (start === 0) throw new Irregular();
  }
  // Another encoding, or other line ends.
  if (/[\0\ufffd]|\r(?!\n)/.test(new TextDecoder().decode(bytes.slice(0, start))))
    throw new Irregular();
  return start;
}
