import { InputError } from '@core/runtime';
import Papa from 'papaparse';
import { countLineEnds, decode } from './decode';
import { place } from './messages';
import type { Source } from './source';

export interface Row {
  /** Where the row starts, counted from 1 as an editor does. */
  readonly line: number;
  /** Unquoted, and with no padding. */
  readonly cells: readonly string[];
}

export interface Csv {
  readonly delimiter: string;
  readonly hasByteOrderMark: boolean;
  /** Every row, blank ones too, a few thousand at a time. */
  readonly batches: AsyncGenerator<readonly Row[]>;
}

/** The comma comes last because it also turns up inside names and numbers. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_CHARACTERS = 32_768;
/** Without a limit, one unclosed quote would pull the rest of a large file into one cell. */
const LONGEST_ROW = 4_000_000;

/** Starts to read delimited text. It takes linear time, and keeps one batch in memory. */
export async function openCsv(source: Source): Promise<Csv> {
  const pieces = decode(source);
  let start = '';
  while (start.length < SAMPLE_CHARACTERS) {
    const piece = await pieces.next();
    if (piece.done) break;
    start += piece.value;
  }
  const hasByteOrderMark = start.startsWith('\ufeff');
  start = start.replace(/^\ufeff+/, '');
  if (/^\s*(\[\s*[[{]|\{\s*")/.test(start)) {
    throw new InputError(`${source.name} is JSON, which cannot be read. Save the table as CSV.`);
  }
  const declared = /^"?sep=([^\n"])"?[,;\t ]*\n/i.exec(start);
  if (declared) start = start.slice(declared[0].length - 1);
  const delimiter = declared?.[1] ?? detectDelimiter(start);
  return { delimiter, hasByteOrderMark, batches: batchesOf(source.name, start, pieces, delimiter) };
}

export function isBlank(cells: readonly string[]): boolean {
  return cells.every((cell) => cell === '');
}

/** The delimiter that splits the header, and then the most rows into equally many cells. */
function detectDelimiter(sample: string): string {
  const scores = DELIMITERS.map((delimiter) => {
    const rows = split(`${sample}\n`, delimiter, false)
      .data.map((cells) => cells.map((cell) => cell.trim()))
      .filter((cells) => !isBlank(cells));
    const [header = []] = rows;
    // In "a,<tab>b" the tab is padding.
    if (delimiter === '\t' && /[,;|]$/.test(header[0] ?? '')) return 0;
    const width = header.length > 1 ? header.length : (rows[rows.length >> 1]?.length ?? 1);
    if (width === 1) return 0;
    const evenShare = rows.filter((cells) => cells.length === width).length / rows.length;
    const names = header.filter((name) => name !== '').length;
    // Rounded, since the sample's last row may be cut short.
    return Number(header.length > 1) + Number(names > 1) + Math.round(10 * evenShare) / 10;
  });
  const best = Math.max(...scores);
  return best > 0 ? DELIMITERS[scores.indexOf(best)] : ',';
}

async function* batchesOf(
  name: string,
  start: string,
  pieces: AsyncGenerator<string>,
  delimiter: string,
): AsyncGenerator<readonly Row[]> {
  let line = 1;
  let pending = start;

  function takeRows(isLast: boolean): Row[] {
    const mayHaveLineEnds = pending.includes('"');
    const { data, errors, rest } = split(pending, delimiter, isLast);
    pending = rest;
    return data.map((cells, index) => {
      if (errors[0]?.row === index) throw quoteError(name, line, errors[0].code);
      const row = { line: line++, cells };
      for (let column = 0; column < cells.length; column++) {
        if (mayHaveLineEnds) line += countLineEnds(cells[column]);
        cells[column] = cells[column].trim();
      }
      return row;
    });
  }

  for await (const piece of pieces) {
    pending += piece;
    yield takeRows(false);
    if (pending.length > LONGEST_ROW) {
      throw new InputError(
        `${place(name, line)}: the row runs on for more than ${LONGEST_ROW} characters. ` +
          'Look for a quote (") that is never closed.',
      );
    }
  }
  pending += '\n';
  yield takeRows(true);
}

interface Split extends Pick<Papa.ParseResult<string[]>, 'data' | 'errors'> {
  /** The unfinished last row. */
  readonly rest: string;
}

function split(padded: string, delimiter: string, isLast: boolean): Split {
  const text = withoutPaddingBeforeQuotes(padded, delimiter);
  const parser = new Papa.Parser({ delimiter, newline: '\n' });
  const { data, errors, meta } = parser.parse(text, 0, !isLast) as Papa.ParseResult<string[]>;
  return { data, errors, rest: text.slice(meta.cursor) };
}

/** Papa Parse sees a quoted field only if the quote comes right after the delimiter. */
function withoutPaddingBeforeQuotes(text: string, delimiter: string): string {
  const padding = ['\t', ' ', '\u00a0'].filter((space) => space !== delimiter);
  if (!padding.some((space) => text.includes(`${space}"`))) return text;
  const escaped = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const quotedField = `(^|[\\n${escaped}])[${padding.join('')}]*("[^"]*(?:""[^"]*)*"?)`;
  return text.replace(new RegExp(quotedField, 'g'), '$1$2');
}

function quoteError(name: string, line: number, code: string): InputError {
  const problem =
    code === 'MissingQuotes'
      ? 'a quote (") is opened and never closed'
      : 'a quoted cell is not closed, or has text after its closing quote';
  return new InputError(
    `${place(name, line)}: ${problem}. End the cell with a quote, and write a quote inside it as "".`,
  );
}
