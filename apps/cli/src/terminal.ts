import { InputError } from '@core/runtime';
import { harmless } from '@fairclust/jobs';

/** `fairclust … | head` closes the pipe early, which is no failure of the run. */
const READER_HAS_GONE = ['EPIPE', 'ECONNRESET'];

/** Writes to stdout at the pace of its reader, and gives up once the reader has gone. */
export async function print(pieces: Iterable<string> | AsyncIterable<string>): Promise<void> {
  for await (const piece of pieces) {
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((done) =>
      process.stdout.write(harmless(piece), done),
    );
    if (READER_HAS_GONE.includes(error?.code ?? '')) return;
    if (error) throw new InputError(`Cannot write to standard output: ${error.message}.`);
  }
}

export function tell(message: string): void {
  process.stderr.write(`${harmless(message)}\n`);
}

export function warn(message: string): void {
  tell(`warning: ${message}`);
}

/** With no listener, a failed write is a crash. `print` sees its own; stderr has nobody to tell. */
export function tolerateClosedPipes(): void {
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
}
