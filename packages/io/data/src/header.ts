// Which row names the columns, where titles or notes may stand above it.
import { InputError } from '@core/runtime';
import { isMissing, looksLikeNumber } from './cells';
import { type Grid, isBlank, type Row } from './forms/grid';
import { place } from './messages';
import { flagFor, type Settings } from './settings';

/** The header is looked for among so many filled rows. */
export const SAMPLE_ROWS = 60;

export interface Header {
  readonly header: Row;
  /** The rows below it that have been taken from the grid already. */
  readonly below: readonly Row[];
  readonly warnings: readonly string[];
  /** A sentence for any error about the table, if the header may be elsewhere. */
  readonly doubt?: string;
}

export async function findHeader(grid: Grid, settings: Settings): Promise<Header> {
  const { headerRow } = settings;
  const rows = await firstRows(grid);
  const sample = rows.filter(({ cells }) => !isBlank(cells)).slice(0, SAMPLE_ROWS);
  if (headerRow !== undefined && sample.at(0)?.line !== headerRow) {
    throw new InputError(
      `${place(grid, headerRow)}: there is no header here. Correct ${flagFor(settings, 'headerRow', `${headerRow}`)}.`,
    );
  }
  if (sample.length === 0) {
    throw new InputError(`${grid.name} is empty. The first line must name the columns.`);
  }
  const isKnown = headerRow !== undefined || sample[0].line === 0;
  const at = isKnown ? 0 : headerAmong(sample);
  const header = sample[at];
  const skipped =
    `${place(grid, header.line)} is taken for the header, and what is above it for a title. ` +
    `${flagFor(settings, 'headerRow', `${header.line}`)} confirms it.`;
  return {
    header,
    below: rows.slice(rows.indexOf(header) + 1),
    warnings: at > 0 ? [skipped] : [],
    doubt: isKnown ? undefined : doubtAbout(grid, settings, sample, at),
  };
}

async function firstRows({ batches }: Grid): Promise<Row[]> {
  const rows: Row[] = [];
  let filled = 0;
  while (filled < SAMPLE_ROWS) {
    const batch = await batches.next();
    if (batch.done) break;
    for (const row of batch.value) {
      if (!isBlank(row.cells)) filled++;
      if (filled > 0) rows.push(row);
    }
  }
  return rows;
}

/** The first row that names every column in use, unless it could be data. */
function headerAmong(rows: readonly Row[]): number {
  const at = rows.findIndex((row, index) => namesAll(row, rows.slice(index + 1)));
  if (at <= 0 || at === rows.length - 1) return 0;
  const { cells } = rows[at];
  if (!cells.some(looksLikeNumber)) return rows.slice(0, at).some(isData) ? 0 : at;
  // Years and the ids of sites are names too, but only a plain title makes that likely.
  const isUnderTitle = rows.slice(0, at).every((row) => filledIn(row).length === 1);
  return isUnderTitle && cells.length > 2 && !looksLikeNumber(cells[0]) ? at : 0;
}

/** The first column needs no name, since it may be an index or the clients of a matrix. */
function namesAll({ cells }: Row, below: readonly Row[]): boolean {
  const uses: number[] = [];
  for (const row of below) {
    row.cells.forEach((cell, column) => {
      if (cell !== '') uses[column] = (uses[column] ?? 0) + 1;
    });
  }
  const first = uses.findIndex((count) => count > 0);
  const fewest = Math.max(Math.min(2, below.length), below.length / 4);
  return uses.every((count, column) => column === first || count < fewest || cells[column]);
}

function isData(row: Row): boolean {
  return filledIn(row).filter(looksLikeNumber).length > 1;
}

function filledIn({ cells }: Row): string[] {
  return cells.filter((cell) => cell !== '');
}

function doubtAbout(
  { unit }: Grid,
  settings: Settings,
  sample: readonly Row[],
  at: number,
): string | undefined {
  const below = sample.slice(at + 1);
  const rival = below.findLast((row, index) => headsNumbers(row, below.slice(index + 1)));
  if (rival) {
    return (
      `If ${unit} ${rival.line} is the header, give ` +
      `${flagFor(settings, 'headerRow', `${rival.line}`)}; if it holds units or notes, remove it.`
    );
  }
  if (at === 0 && namesAll(sample[0], below)) return undefined;
  return (
    `If the header is not ${unit} ${sample[at].line}, give its number with ` +
    `${flagFor(settings, 'headerRow', 'N')}.`
  );
}

/** Whether a row has no numbers, and text above those of the next row. */
function headsNumbers({ cells }: Row, [next]: readonly (Row | undefined)[]): boolean {
  if (!next || cells.some(looksLikeNumber)) return false;
  return cells.some(
    (cell, column) => !isMissing(cell) && looksLikeNumber(next.cells[column] ?? ''),
  );
}
