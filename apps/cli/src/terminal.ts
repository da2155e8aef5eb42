import { InputError } from '@core/runtime';

/** `fairclust … | head` closes the pipe early, which is no failure of the run. */
const READER_HAS_GONE = ['EPIPE', 'ECONNRESET'];

/** Control characters other than the line end, and those that reverse the direction of text. */
const CONTROLS = /(?!\n)[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

/** Text that a terminal shows rather than obeys. In JSON it still means the same. */
export function harmless(text: string): string {
  return text.replace(CONTROLS, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** One word for a POSIX shell, on one line, that `harmless` leaves as it is. */
export function shellWord(text: string): string {
  if (harmless(text) === text && !text.includes('\n')) return `'${text.replaceAll("'", `'\\''`)}'`;
  const escaped = text.replace(/[^\w :=.-]/gu, (mark) =>
    Buffer.from(mark).toString('hex').replace(/../g, '\\x$&'),
  );
  return `$'${escaped}'`;
}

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
