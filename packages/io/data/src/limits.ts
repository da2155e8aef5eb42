// Every limit on the size of an input file. docs/reference/files.md lists them.
import { LimitError } from '@core/runtime';

const MB = 1_000_000;

export const LIMITS = {
  rows: 50_000_000,
  columns: 100_000,
  /** Rows × numeric columns of a points file: 2 GB, and a few times that while it loads. */
  numbers: 250_000_000,
  /** Clients × sites: 200 MB, and up to three times that while a table is put in order. */
  distances: 25_000_000,
  pairs: 10_000_000,
  pmedNodes: 10_000_000,
  cellCharacters: 1_000_000,
  /** Without it, one unclosed quote would pull the rest of a large file into one cell. */
  rowCharacters: 4_000_000,
  /** Of gzip and Parquet, which are unpacked a piece at a time. */
  unpackedBytes: 4000 * MB,
  /** Of a pipe, or of Parquet as it is packed: both are held in memory. */
  heldBytes: 2000 * MB,
  /** Packed or unpacked. A sheet becomes one string, and Node has none much longer. */
  workbookBytes: 500 * MB,
  /** The rectangle from A1 to the last filled row and column, all of which takes memory. */
  sheetCells: 50_000_000,
  jsonBytes: 250 * MB,
  /** Of a file that becomes one string. */
  textCharacters: 500_000_000,
  /** Of a table that becomes an object a row, at up to 100 bytes a cell while it loads. */
  objectCells: 25_000_000,
};

/** A file that is being read. */
interface Reading {
  readonly name: string;
  readonly settings?: { readonly isStreamed?: boolean };
  shareRead(): number | undefined;
}

type Limit = keyof typeof LIMITS;

const AS_CSV = 'Save the table as CSV, which is read in pieces.';

const IN_PASSES =
  'Only cluster, balance, audit, predict and verify work in passes; for others, solve on a sample.';

const REFUSALS = {
  rows: ['rows', IN_PASSES],
  columns: ['columns', 'Remove those that are not needed, or give distances as a long table.'],
  numbers: ['numbers', 'Name fewer columns with --features, or solve on a sample.'],
  pairs: ['pairs', 'List fewer, or name a column of groups with --together or --link.'],
  cellCharacters: ['characters in a cell', 'Shorten the cell, or remove its column.'],
  rowCharacters: ['characters in a line', 'Put each record on a line of its own.'],
  unpackedBytes: ['bytes when unpacked', 'Give the table as a plain CSV file.'],
  heldBytes: ['bytes to hold in memory', 'Save the table as a CSV file, and give its path.'],
  workbookBytes: ['bytes of workbook when unpacked', AS_CSV],
  sheetCells: ['cells in a sheet', `Clear any stray cell far from the table. ${AS_CSV}`],
  jsonBytes: ['bytes of JSON', 'Save it as JSON Lines or CSV, which are read in pieces.'],
  textCharacters: ['characters', 'Give a smaller file.'],
  objectCells: ['cells to hold as objects', 'Solve on the file itself, which is read in pieces.'],
} satisfies Partial<Record<Limit, readonly [what: string, remedy: string]>>;

export type SizeLimit = keyof typeof REFUSALS;

/** The share of a limit that must be used up before the rest of the file is estimated. */
const SAMPLE_SHARE = 0.02;
/** An estimate is trusted only if it is this many times the limit. */
const ESTIMATE_MARGIN = 1.5;

/** `where` is a file, or a place in one. */
export function requireWithin(limit: SizeLimit, size: number, where: string): void {
  if (size > LIMITS[limit]) throw refusal(limit, `${where} has`);
}

/** For a count that grows as a file is read: refuses early if it is heading far past the limit. */
export function requireRoom(limit: SizeLimit, soFar: number, source: Reading): void {
  if (source.settings?.isStreamed && (limit === 'rows' || limit === 'unpackedBytes')) return;
  requireWithin(limit, soFar, source.name);
  if (isHeadingPast(limit, soFar, source)) {
    throw refusal(limit, `${source.name}, judged by its start and its size, has`);
  }
}

export function isHeadingPast(limit: Limit, soFar: number, source: Reading): boolean {
  const estimate = soFar / (source.shareRead() ?? 1);
  return soFar > SAMPLE_SHARE * LIMITS[limit] && estimate > ESTIMATE_MARGIN * LIMITS[limit];
}

function refusal(limit: SizeLimit, subject: string): LimitError {
  const [what, remedy] = REFUSALS[limit];
  const most = LIMITS[limit].toLocaleString('en-US');
  return new LimitError(`${subject} more than ${most} ${what}, which is the limit. ${remedy}`);
}
