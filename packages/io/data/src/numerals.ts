// Decimal commas and thousands separators. "1,234" means what the cells around it show it to mean.
import { InputError } from '@core/runtime';
import { isMissing, parseNumber } from './cells';
import type { Row } from './forms/grid';
import { type Origin, place, quote } from './messages';
import { type DecimalMark, flagFor, type Settings } from './settings';

/** The second form is the Indian one, 12,34,567. */
const GROUPED_WITH_POINT =
  /^[-+−]?(?:[1-9]\d{0,2}([,'’\p{Zs}])\d{3}(?:\1\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d+)?$/u;
const WITH_COMMA =
  /^[-+−]?(?:[1-9]\d{0,2}([.'’\p{Zs}])\d{3}(?:\1\d{3})*(?:,\d+)?|(?:\d+|\d*,\d+)(?:[eE][-+]?\d+)?)$/u;
/** Spares a column of words the full patterns. */
const NUMBER_START = /^[-+−.,\d]/;
const SEPARATORS = /[.'’\p{Zs}]/gu;

/** The finite number that a cell spells with this decimal mark, or NaN. */
export function parseWithMark(text: string, mark: DecimalMark): number {
  if (mark === 'point') {
    return parseNumber(GROUPED_WITH_POINT.test(text) ? text.replace(/[,'’\p{Zs}]/gu, '') : text);
  }
  return WITH_COMMA.test(text) ? parseNumber(text.replace(SEPARATORS, '').replace(',', '.')) : NaN;
}

export interface Cell {
  readonly line: number;
  readonly text: string;
}

/** Reads the numbers of one column, and notes what they show about its decimal mark. */
export class NumberReader {
  /** The first cell that is a number only with this decimal mark. */
  readonly proof: Partial<Record<DecimalMark, Cell>> = {};
  /** The first cell in which this mark could also separate thousands. It is read as decimal. */
  readonly doubt: Partial<Record<DecimalMark, Cell>> = {};
  hasText = false;

  constructor(
    readonly index: number,
    readonly settled: DecimalMark | undefined,
  ) {}

  /** NaN if the cell is no number. */
  read({ line, cells, isNumber }: Row): number {
    const text = cells[this.index];
    if (isNumber?.[this.index]) return parseNumber(text);
    if (this.hasText && !NUMBER_START.test(text)) return NaN;
    if (this.settled) return parseWithMark(text, this.settled);
    const plain = parseNumber(text);
    if (!Number.isNaN(plain) && (this.proof.point || !text.includes('.'))) return plain;
    const withPoint = Number.isNaN(plain) ? parseWithMark(text, 'point') : plain;
    const withComma = parseWithMark(text, 'comma');
    if (Number.isNaN(withPoint) && Number.isNaN(withComma)) {
      this.hasText ||= !isMissing(text);
      return NaN;
    }
    if (withPoint === withComma) return withPoint;
    const isProof = Number.isNaN(withPoint) || Number.isNaN(withComma);
    const isPoint = isProof ? Number.isNaN(withComma) : !Number.isNaN(plain);
    (isProof ? this.proof : this.doubt)[isPoint ? 'point' : 'comma'] ??= { line, text };
    return isPoint ? withPoint : withComma;
  }
}

/** Thrown at the end of a table in which a mark that was read as decimal separates thousands. */
export class ReadAgain extends Error {
  constructor(
    readonly marks: ReadonlyMap<number, DecimalMark | undefined>,
    readonly warnings: readonly string[],
  ) {
    super('The table must be read again with its decimal marks.');
  }
}

interface Context extends Origin {
  readonly columns: readonly string[];
  readonly settings: Settings;
  readonly delimiter?: string;
}

const OTHER = { point: 'comma', comma: 'point' } as const;

/** The number readers of one pass over a table. */
export class Numerals {
  private readonly readers: NumberReader[] = [];

  constructor(
    private readonly table: Context,
    readonly earlier?: ReadAgain,
  ) {}

  readerOf(index: number): NumberReader {
    const settled = this.table.settings.decimal ?? this.earlier?.marks.get(index);
    const reader = new NumberReader(index, settled);
    this.readers.push(reader);
    return reader;
  }

  reads(index: number): boolean {
    return this.readers.some((reader) => reader.index === index);
  }

  /** Once every row is read: decides each column by its own cells, or else by the other columns. */
  settle(): readonly string[] {
    if (this.earlier) return this.earlier.warnings;
    const numeric = this.readers.filter(({ hasText }) => !hasText);
    const [point, comma] = [
      numeric.find(({ proof }) => proof.point),
      numeric.find(({ proof }) => proof.comma),
    ];
    const usual = markShown({ point, comma });
    const marks = new Map<number, DecimalMark | undefined>();
    let regrouped: string | undefined;
    let unsure: string | undefined;
    for (const reader of numeric) {
      this.refuseMixed(reader);
      const mark = markShown(reader.proof) ?? usual;
      marks.set(reader.index, mark);
      if (mark) regrouped ??= this.thousandsWarning(reader, mark);
      else {
        this.refuseUnsureComma(reader);
        unsure ??= this.unsurePointWarning(reader);
      }
    }
    const mixed = point && comma && this.mixedWarning(point, comma);
    const warnings = [regrouped, unsure, mixed].filter((warning) => warning !== undefined);
    if (regrouped) throw new ReadAgain(marks, warnings);
    return warnings;
  }

  private refuseMixed(reader: NumberReader): void {
    const { point, comma } = reader.proof;
    if (!point || !comma) return;
    throw new InputError(
      `${this.placeOf(reader, comma)}: ${quote(comma.text)} needs a decimal comma, but ` +
        `${quote(point.text)} on ${this.table.unit} ${point.line} needs a decimal point. ` +
        "Write the column's numbers in one way.",
    );
  }

  private refuseUnsureComma(reader: NumberReader): void {
    const cell = reader.doubt.comma;
    if (!cell) return;
    throw new InputError(
      `${this.placeOf(reader, cell)}: ${quote(cell.text)} could have a decimal comma or a ` +
        `thousands separator, and the other numbers do not show which. Give ${this.flag('comma')} ` +
        `for ${parseWithMark(cell.text, 'comma')}, or ${this.flag('point')} for ` +
        `${parseWithMark(cell.text, 'point')}.`,
    );
  }

  /** Semicolons are the delimiter of the countries that write 1234 as 1.234. */
  private unsurePointWarning(reader: NumberReader): string | undefined {
    const cell = reader.doubt.point;
    if (!cell || this.table.delimiter !== ';') return undefined;
    return (
      `${this.placeOf(reader, cell)}: the point in ${quote(cell.text)} is read as a decimal ` +
      `point. If it separates thousands, give ${this.flag('comma')}.`
    );
  }

  private thousandsWarning(reader: NumberReader, mark: DecimalMark): string | undefined {
    const cell = reader.doubt[OTHER[mark]];
    if (!cell) return undefined;
    return (
      `${this.placeOf(reader, cell)}: ${quote(cell.text)} is read as ` +
      `${parseWithMark(cell.text, mark)}, since other numbers show a decimal ${mark}. ` +
      `${this.flag(mark)} confirms it.`
    );
  }

  private mixedWarning(point: NumberReader, comma: NumberReader): string {
    const { name, columns } = this.table;
    return (
      `${name}: the column ${quote(columns[comma.index])} is read with a decimal comma, but ` +
      `${quote(columns[point.index])} with a decimal point. Check that both hold numbers.`
    );
  }

  private placeOf({ index }: NumberReader, { line }: Cell): string {
    return place(this.table, line, this.table.columns[index]);
  }

  private flag(mark: DecimalMark): string {
    return flagFor(this.table.settings, 'decimal', mark);
  }
}

function markShown(shown: Partial<Record<DecimalMark, object>>): DecimalMark | undefined {
  if (shown.point) return shown.comma ? undefined : 'point';
  return shown.comma ? 'comma' : undefined;
}
