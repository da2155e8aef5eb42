import { InputError } from '@core/runtime';
import { requireRoom, requireWithin } from '../limits';
import { place, quote } from '../messages';
import { flagFor } from '../settings';
import type { Source } from '../source';
import { contentOf, signatureOf } from './bytes';
import type { Warn } from './grid';

/** What a file that is no text starts with, read as Latin-1. */
const SIGNATURES: readonly (readonly [start: string, kind: string])[] = [
  ['PK\x03\x04', 'an xlsx workbook or another zip archive'],
  ['PAR1\x15', 'a Parquet file'],
  ['\xd0\xcf\x11\xe0', 'an xls workbook, or a workbook with a password'],
  ['%PDF-', 'a PDF document'],
  ['\x89PNG', 'a PNG picture'],
  ['\xff\xd8\xff', 'a JPEG picture'],
  ['\x1f\x8b', 'compressed with gzip twice'],
  ['BZh91AY', 'compressed with bzip2'],
  ['\xfd7zXZ', 'compressed with xz'],
  ['\x28\xb5\x2f\xfd', 'compressed with zstd'],
  ['ARROW1\0', 'an Arrow file'],
  ['SQLite format', 'an SQLite database'],
];

const MARKS: readonly (readonly [start: RegExp, encoding: string])[] = [
  [/^\xef\xbb\xbf/, 'utf-8'],
  [/^\xff\xfe\0\0/, 'utf-32le'],
  [/^\0\0\xfe\xff/, 'utf-32be'],
  [/^\xff\xfe/, 'utf-16le'],
  [/^\xfe\xff/, 'utf-16be'],
];

interface Decoder {
  readonly encoding: string;
  /** With no bytes, ends the text. Throws an InvalidText at bytes that spell nothing. */
  decode(bytes?: Uint8Array): string;
}

class InvalidText extends Error {
  /** `before` is the chunk's text up to the fault. */
  constructor(readonly before: string) {
    super('The text is not valid.');
  }
}

/** A file's text in pieces, with any byte-order mark, and with "\n" line ends. */
export async function* decode(source: Source, warn?: Warn): AsyncGenerator<string> {
  let decoder: Decoder | undefined;
  let isStart = true;
  let line = 1;
  let endedInReturn = false;
  const placeAfter = (text: string): string =>
    place(source.name, line + countLineEnds(withPlainLineEnds(text)));
  try {
    for await (const bytes of contentOf(source)) {
      if (isStart) decoder = await declaredDecoder(source, signatureOf(bytes));
      isStart = false;
      // ASCII is the same in UTF-8 and in every code page, so the choice can wait.
      let text = decoder ? undefined : asciiOf(bytes);
      text ??= (decoder ??= await guessedDecoder(source, bytes, warn)).decode(bytes);
      if (text === '') continue;
      if (endedInReturn && text.startsWith('\n')) text = text.slice(1);
      endedInReturn = text.endsWith('\r');
      text = withPlainLineEnds(text);
      if (text.includes('\0')) {
        throw new InputError(
          `${placeAfter(text.slice(0, text.indexOf('\0')))}: a zero byte, so this is no plain ` +
            'text. Remove it, or save the table as CSV in UTF-8.',
        );
      }
      line += countLineEnds(text);
      yield text;
    }
    yield decoder?.decode() ?? '';
  } catch (error) {
    if (!(error instanceof InvalidText)) throw error;
    throw new InputError(
      `${placeAfter(error.before)}: the text is not valid ${decoder?.encoding.toUpperCase()}, so ` +
        'the file may mix encodings. Type the line again, or name the encoding of the whole file, ' +
        `as in ${flagFor(source.settings, 'encoding', 'windows-1252')}.`,
    );
  }
}

/** A file's whole text, with any gzip undone, no byte-order mark, and "\n" line ends. */
export async function readText(source: Source, onWarning?: Warn): Promise<string> {
  let text = '';
  for await (const piece of decode(source, onWarning)) {
    requireRoom('textCharacters', text.length + piece.length, source);
    text += piece;
  }
  return text.replace(/^\ufeff+/, '');
}

/** A file's lines, a few thousand at a time. */
export async function* linesOf(source: Source, warn?: Warn): AsyncGenerator<readonly string[]> {
  let pending = '';
  for await (const piece of decode(source, warn)) {
    const lines = piece.split('\n');
    lines[0] = pending + lines[0];
    pending = lines.pop() ?? '';
    requireWithin('rowCharacters', pending.length, source.name);
    yield lines;
  }
  yield [pending];
}

/** The text up to the piece that makes it enough, with no byte-order mark. */
export async function startOf(
  source: Source,
  isEnough: (start: string) => boolean,
): Promise<string> {
  let start = '';
  for await (const piece of decode(source)) if (isEnough((start += piece))) break;
  return start.trimStart();
}

export function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** Undefined if the bytes are not ASCII: any other one shortens the text, or is replaced. */
function asciiOf(bytes: Uint8Array): string | undefined {
  const text = new TextDecoder().decode(bytes);
  return text.length === bytes.length && !text.includes('\ufffd') ? text : undefined;
}

function withPlainLineEnds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

async function declaredDecoder(source: Source, start: string): Promise<Decoder | undefined> {
  const [, kind] = SIGNATURES.find(([signature]) => start.startsWith(signature)) ?? [];
  if (kind) {
    const remedy = source.settings.format ? 'Leave out --format, or save' : 'Save';
    throw new InputError(
      `${source.name} is ${kind}, which cannot be read as text. ${remedy} the table as CSV or plain xlsx.`,
    );
  }
  const encoding = MARKS.find(([mark]) => mark.test(start))?.[1] ?? source.settings.encoding;
  if (encoding !== undefined) return decoderFor(source, encoding);
  if (/^[^\0]\0[^\0]\0/.test(start)) return unicodeDecoder('utf-16le');
  return /^\0[^\0]\0[^\0]/.test(start) ? unicodeDecoder('utf-16be') : undefined;
}

async function guessedDecoder(source: Source, bytes: Uint8Array, warn?: Warn): Promise<Decoder> {
  if (showsUtf8(bytes)) return unicodeDecoder('utf-8');
  const { guessCodePage } = await import('./code-page');
  const guess = await guessCodePage(source);
  if (guess) warn?.(guess.warning);
  return decoderFor(source, guess?.encoding ?? 'utf-8');
}

/** Valid, and with a whole character beyond ASCII rather than a last byte that may begin one. */
function showsUtf8(bytes: Uint8Array): boolean {
  try {
    return /[\u0080-\uffff]/.test(unicodeDecoder('utf-8').decode(bytes));
  } catch {
    return false;
  }
}

/** Code pages go through iconv-lite, since Node 20 takes Windows-1252 for Latin-1. */
async function decoderFor(source: Source, encoding: string): Promise<Decoder> {
  const [, unicode] = /^utf-?(8|16le|16be)$/i.exec(encoding) ?? [];
  if (unicode) return unicodeDecoder(`utf-${unicode}`);
  const { default: iconv } = await import('iconv-lite');
  const name = encoding.replace(/^(?:latin-?1|iso-?8859-1|ansi)$/i, 'windows-1252');
  if (!iconv.encodingExists(name)) {
    throw new InputError(
      `${flagFor(source.settings, 'encoding', quote(encoding))} is no known encoding. Give one ` +
        'such as utf-8, windows-1252, windows-1251, macintosh, shift_jis or gbk.',
    );
  }
  const decoder = iconv.getDecoder(name, { stripBOM: false });
  return {
    encoding,
    decode(bytes) {
      // Its types ask for a Buffer, but every codec takes any array of bytes.
      const text = bytes ? decoder.write(bytes as never) : (decoder.end() ?? '');
      if (text.includes('\ufffd')) throw new InvalidText(text.slice(0, text.indexOf('\ufffd')));
      return text;
    },
  };
}

function unicodeDecoder(encoding: string): Decoder {
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  return {
    encoding,
    decode(bytes) {
      try {
        return decoder.decode(bytes, { stream: bytes !== undefined });
      } catch {
        // Marks at the very start are the tail of a character that began in the chunk before.
        const text = new TextDecoder(encoding).decode(bytes).replace(/^\ufffd+/, '');
        throw new InvalidText(text.slice(0, Math.max(0, text.indexOf('\ufffd'))));
      }
    },
  };
}
