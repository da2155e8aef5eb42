// A stretch of a table as typed columns, which any thread can make from its bytes.
import type { FileMetaData } from 'hyparquet';
import type { DecimalMark } from '../settings';

/** Whole lines of delimited text. */
export interface CsvPiece {
  readonly form: 'csv';
  readonly bytes: Uint8Array;
  readonly delimiter: string;
  readonly width: number;
}

/** One group of rows. */
export interface ParquetPiece {
  readonly form: 'parquet';
  readonly bytes: Uint8Array;
  /** Of the bytes in the file, and of the first row in the table. */
  readonly offset: number;
  readonly start: number;
  readonly count: number;
  /** With only this group. */
  readonly metadata: FileMetaData;
  readonly name: string;
}

export type Piece = CsvPiece | ParquetPiece;

/** A few pieces at a time. Their bytes are written over when the next but one are asked for. */
export type Pieces = AsyncGenerator<readonly Piece[]>;

/** How a column is to be read. */
export interface Want {
  readonly index: number;
  readonly kind: 'number' | 'text';
  /** Where the decimal mark is settled. */
  readonly mark?: DecimalMark;
}

/** A cell is one of `texts`, or where its code is -1 a number that needs no second look. */
export interface PartColumn {
  /** Empty for text. */
  readonly values: Float64Array;
  /** Empty if there is no text. */
  readonly codes: Int32Array;
  /** In order of appearance, each with its first row. */
  readonly texts: readonly string[];
  readonly firsts: readonly number[];
  /** What an earlier release made of a cell, if not the same. */
  readonly fault?: string;
}

export interface Part {
  readonly count: number;
  /** In the order of the wants. */
  readonly columns: readonly PartColumn[];
  /** The lines that it spans, and each row's among them from 0. Empty if none is blank. */
  readonly lineCount: number;
  readonly lines: Int32Array;
  /** For text: where each row starts in the bytes. */
  readonly starts: Int32Array;
}

/** The file has something that only the reader of rows can judge, which then reads it from the start. */
export class Irregular extends Error {}
