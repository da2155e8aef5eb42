// What threads do with the pieces of a table. Each shard is one piece, and null stands for an irregular one.
import { inlineExecutor, type RowPass, shardsOf } from '@core/runtime';
import type { Source } from '../source';
import { labelledCsv } from './csv-labels';
import { csvPart } from './csv-part';
import { Irregular, type Part, type Piece, type Want } from './types';

interface OfPieces {
  readonly pieces: readonly Piece[];
}

export const readingPass = overPieces<{ wants: readonly Want[] }, Part>(
  'table-reading',
  async (piece, { wants }) =>
    piece.form === 'csv'
      ? csvPart(piece, wants)
      : (await import('./parquet-part')).parquetPart(piece, wants),
);

export const labellingPass = overPieces<
  { labels: readonly Int32Array[]; delimiter: string },
  Uint8Array
>('table-labelling', async (piece, { labels, delimiter }, at) =>
  piece.form === 'csv'
    ? labelledCsv(piece, labels[at], delimiter)
    : (await import('./parquet-part')).labelledParquet(piece, labels[at], delimiter),
);

/** What an executor on other threads must know. */
export const TABLE_PASSES: readonly RowPass<never, unknown>[] = [readingPass, labellingPass];

/** Each input with what was made of it. Other threads work on one input while the last is used and the next is read. */
export async function* runPasses<Input extends OfPieces, Made>(
  { settings: { executor = inlineExecutor } }: Source,
  pass: RowPass<Input, Made | null>,
  inputs: AsyncGenerator<Input>,
): AsyncGenerator<[Input, Made[]]> {
  let done: [Input, Made[]] | undefined;
  try {
    for (let next = await inputs.next(); !next.done;) {
      const input = next.value;
      let join = (): void => undefined;
      const isBusy = new Promise<void>((resolve) => (join = resolve));
      const running = executor.map(pass, input, shardsOf(input.pieces.length, 1), isBusy);
      running.catch(() => undefined);
      try {
        if (done) yield done;
        next = await inputs.next();
      } finally {
        join();
      }
      const made = await running;
      if (!made.every((own) => own !== null)) throw new Irregular();
      done = [input, made];
    }
    if (done) yield done;
  } finally {
    await inputs.return(undefined);
  }
}

function overPieces<Input, Made>(
  name: string,
  make: (piece: Piece, input: Input, at: number) => Promise<Made>,
): RowPass<Input & OfPieces, Made | null> {
  // The reader of rows meets any fault again, and knows its place.
  return { name, run: (input, at) => make(input.pieces[at], input, at).catch(() => null) };
}
