import { InputError } from '@core/runtime';
import Papa from 'papaparse';
import { LIMITS } from '../limits';
import { place } from '../messages';
import { reportMisreading } from '../misreadings';
import { csvPieces } from '../parts/csv-pieces';
import type { Source } from '../source';
import { countLineEnds, decode } from './decode';
import { type Batches, type Grid, isBlank, requireShortCells, type Row, type Warn } from './grid';
import { withRowNames } from './row-names';
import { StrayQuotes } from './stray-quotes';

/** The comma comes last because it also turns up inside names and numbers. */
const DELIMITERS = ['\t', ';', '|', ','];
/** How R's write.table starts by default: names in quotes, with spaces between them. */
const QUOTED_AND_SPACED = /^"[^"\n]*"(?:(?: "[^"\n]*")+\n|\n"[^"\n]*" [-\d"])/;
const SAMPLE_CHARACTERS = 32_768;
/** However long they are, as those of a wide matrix are. */
const FEWEST_SAMPLE_LINES = 8;
const MOST_SAMPLE_ROWS = 200;

/** Starts to read delimited text. It takes linear time, and keeps one batch in memory. */
export async function openCsv(source: Source, warn: Warn): Promise<Grid> {
  const { name, settings } = source;
  const pieces = decode(source, warn);
  let start = await sampleFrom(pieces, '');
  const hasByteOrderMark = start.startsWith('\ufeff');
  start = start.replace(/^\ufeff+/, '');
  const declared = /^"?sep=([^\n"])"?[,;\t ]*\n/i.exec(start);
  if (declared) start = start.slice(declared[0].length - 1);
  // What is above a known header is not parsed, since a title may have a lone quote.
  let line = 1;
  for (; line < (settings.headerRow ?? 1) && start.includes('\n'); line++) {
    start = await sampleFrom(pieces, start.slice(start.indexOf('\n') + 1));
  }
  const delimiter = settings.delimiter ?? declared?.[1] ?? detectDelimiter(start);
  const batches = batchesOf(source, line, start, pieces, delimiter, warn);
  const hasQuotedStarts = /^\s*".*\n"/.test(start);
  return {
    name,
    unit: 'line',
    delimiter,
    hasByteOrderMark,
    pieces:
      DELIMITERS.includes(delimiter) && settings.encoding === undefined
        ? (header) => csvPieces(source, delimiter, header)
        : undefined,
    batches: withRowNames(batches, delimiter, hasQuotedStarts, (at) =>
      warn(
        `${place(name, at)}: the header is one cell short, so each row's first cell is taken for its name.`,
      ),
    ),
  };
}

async function sampleFrom(pieces: AsyncGenerator<string>, start: string): Promise<string> {
  let sample = start;
  const lacksLines = (): boolean =>
    sample.split('\n', FEWEST_SAMPLE_LINES).length < FEWEST_SAMPLE_LINES;
  while (
    sample.length < SAMPLE_CHARACTERS ||
    (sample.length < LIMITS.rowCharacters && lacksLines())
  ) {
    const piece = await pieces.next();
    if (piece.done) break;
    sample += piece.value;
  }
  return sample;
}

/** The delimiter that splits the most rows into equally many cells. */
function detectDelimiter(sample: string): string {
  if (QUOTED_AND_SPACED.test(sample)) return ' ';
  const isWhole = sample.length < SAMPLE_CHARACTERS || !sample.includes('\n');
  const scores = DELIMITERS.map((delimiter) => {
    if (!sample.includes(delimiter)) return 0;
    const rows = split(isWhole ? `${sample}\n` : sample, delimiter, false)
      .data.slice(0, MOST_SAMPLE_ROWS)
      .map((cells) => cells.map((cell) => cell.trim()))
      .filter((cells) => !isBlank(cells));
    // The later rows, since titles come first.
    const later = rows.slice(rows.length >> 1).toSorted((one, other) => one.length - other.length);
    const typical = later.at(later.length >> 1) ?? [];
    // In "a,<tab>b" the tab is padding.
    if (delimiter === '\t' && /[,;|]$/.test(typical[0] ?? '')) return 0;
    // Rows that are all too short are best reported by the header's delimiter.
    if (typical.length < 2) return (rows[0]?.length ?? 0) > 1 ? 0.5 : 0;
    return rows.filter((cells) => isAsWide(cells, typical)).length;
  });
  const best = Math.max(...scores);
  return best > 0 ? DELIMITERS[scores.indexOf(best)] : ',';
}

/** A delimiter at the end of a line makes no difference. */
function isAsWide(one: readonly string[], other: readonly string[]): boolean {
  const [short, long] = one.length < other.length ? [one, other] : [other, one];
  return short.length > 1 && isBlank(long.slice(short.length));
}

async function* batchesOf(
  { name, settings }: Source,
  firstLine: number,
  start: string,
  pieces: AsyncGenerator<string>,
  delimiter: string,
  warn: Warn,
): Batches {
  let line = firstLine;
  let pending = '';
  let hasWarned = false;
  const strays = delimiter === '\t' ? new StrayQuotes(start, onStray) : undefined;

  function warnOnce(at: number, text: string): void {
    if (!hasWarned) warn(`${place(name, at)}: ${text}`);
    hasWarned = true;
  }

  function onStray(offset: number): void {
    const what = 'took this quote for the start of a cell, and joined the lines up to the next one';
    if (!hasWarned) reportMisreading(settings, place(name, firstLine + offset), what);
    warnOnce(firstLine + offset, 'the quote (") encloses no cell, so it is read as text.');
  }

  function takeRows(piece: string, isLast: boolean): Row[] {
    pending += strays ? strays.mend(piece, isLast) : piece;
    const mayHaveLineEnds = pending.includes('"');
    const mayHaveLongCells = pending.length > LIMITS.cellCharacters;
    const { data, errors, rest } = split(pending, delimiter, isLast);
    pending = rest;
    return data.map((cells, index) => {
      if (errors[0]?.row === index) throw quoteError(name, line, errors[0].code);
      const row = { line: line++, cells };
      for (let column = 0; column < cells.length; column++) {
        if (mayHaveLineEnds) line += countLineEnds(cells[column]);
        cells[column] = cells[column].trim();
      }
      if (line > row.line + 1 && !hasWarned && swallowsRows(cells, delimiter)) {
        warnOnce(
          row.line,
          `a quoted cell runs on to line ${line - 1}, over what look like rows. If its quote (") ` +
            'is plain text, write the cell in quotes, with "" for that one.',
        );
      }
      if (mayHaveLongCells) requireShortCells({ name, unit: 'line' }, row);
      if (delimiter === ' ') row.cells = cells.filter((cell) => cell !== '');
      return row;
    });
  }

  try {
    yield takeRows(start, false);
    for await (const piece of pieces) {
      yield takeRows(piece, false);
      if (pending.length + (strays?.held ?? 0) > LIMITS.rowCharacters) {
        throw new InputError(
          `${place(name, line)}: the row runs on for more than ${LIMITS.rowCharacters} characters. ` +
            'Look for a quote (") that is never closed, or remove columns.',
        );
      }
    }
  } finally {
    await pieces.return(undefined);
  }
  yield takeRows('\n', true);
}

/** Whether each line of a record would be a row as wide as it, if quotes were text. */
function swallowsRows(cells: readonly string[], delimiter: string): boolean {
  const lines = cells.join(delimiter).split('\n');
  const widths = lines.filter((text) => text !== '').map((text) => text.split(delimiter).length);
  return (
    widths[0] > 1 &&
    widths.length > 1 &&
    widths.every((width) => width === widths[0] && width >= cells.length)
  );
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
