import { TextDecoder } from 'node:util';
import { InputError } from '@core/runtime';
import { place } from './messages';
import type { Source } from './source';

const SAVE_AS_CSV = 'Save the table as CSV in UTF-8.';
const SIGNATURE_BYTES = 64;

/** What a file that is no CSV text starts with, read as Latin-1. */
const SIGNATURES: readonly (readonly [start: string, kind: string])[] = [
  ['PK\x03\x04', 'an Excel workbook (xlsx) or another zip archive'],
  ['\xd0\xcf\x11\xe0', 'an Excel workbook (xls)'],
  ['PAR1\x15', 'a Parquet file'],
  ['\x1f\x8b', 'compressed with gzip'],
  ['%PDF-', 'a PDF document'],
  ['\xff\xfe\0\0', 'UTF-32 text'],
  ['\0\0\xfe\xff', 'UTF-32 text'],
];

/** The text of a UTF-8 or UTF-16 file in pieces, with any byte-order mark and "\n" line ends. */
export async function* decode(source: Source): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  let line = 1;
  let endedInReturn = false;
  for await (const bytes of withWholeStart(source.chunks())) {
    decoder ??= new TextDecoder(encodingOf(source.name, bytes), { fatal: true, ignoreBOM: true });
    let text = decodeChunk(decoder, bytes, source.name, line);
    if (text === '') continue;
    if (endedInReturn && text.startsWith('\n')) text = text.slice(1);
    endedInReturn = text.endsWith('\r');
    text = withPlainLineEnds(text);
    if (text.includes('\0')) {
      const at = place(source.name, line + countLineEnds(text.slice(0, text.indexOf('\0'))));
      throw new InputError(`${at}: a zero byte, so this is no plain text. ${SAVE_AS_CSV}`);
    }
    line += countLineEnds(text);
    yield text;
  }
  if (decoder) decodeChunk(decoder, undefined, source.name, line);
}

export function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

function withPlainLineEnds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/** A pipe may deliver fewer bytes at first than it takes to tell the encoding. */
async function* withWholeStart(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let start: Uint8Array | undefined = new Uint8Array();
  for await (const chunk of chunks) {
    const bytes: Uint8Array = start ? Buffer.concat([start, chunk]) : chunk;
    start = start && bytes.length < SIGNATURE_BYTES ? bytes : undefined;
    if (!start) yield bytes;
  }
  if (start) yield start;
}

function encodingOf(name: string, bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, SIGNATURE_BYTES));
  const [, kind] = SIGNATURES.find(([signature]) => start.startsWith(signature)) ?? [];
  if (kind) throw new InputError(`${name} is ${kind}, which cannot be read. ${SAVE_AS_CSV}`);
  if (/^(\xff\xfe|[^\0]\0[^\0]\0)/.test(start)) return 'utf-16le';
  if (/^(\xfe\xff|\0[^\0]\0[^\0])/.test(start)) return 'utf-16be';
  return 'utf-8';
}

/** With no bytes, checks that the file does not end inside a character. */
function decodeChunk(
  decoder: TextDecoder,
  bytes: Uint8Array | undefined,
  name: string,
  line: number,
): string {
  try {
    return decoder.decode(bytes, { stream: bytes !== undefined });
  } catch {
    // Marks at the very start are the tail of a character that began in the chunk before.
    const text = new TextDecoder(decoder.encoding).decode(bytes).replace(/^\ufffd+/, '');
    const before = withPlainLineEnds(text.slice(0, Math.max(0, text.indexOf('\ufffd'))));
    throw new InputError(
      `${place(name, line + countLineEnds(before))}: the text is not valid ` +
        `${decoder.encoding.toUpperCase()}; it may be in a code page such as Windows-1252. ` +
        SAVE_AS_CSV,
    );
  }
}
