import { InputError, type NumberRange } from '@core/runtime';
import { isMissing, isMissingCategory, looksLikeNumber, notANumber, numberIn } from './cells';
import { Dictionary } from './dictionary';
import type { Row } from './forms/grid';
import { withRoom } from './growing';
import { place, quote } from './messages';
import type { Cell } from './numerals';
import type { PartColumn, Want } from './parts/types';
import type { Table } from './table';

export interface Attribute {
  /** As the header spells it. */
  readonly column: string;
  readonly values: Float64Array;
}

export interface Grouping {
  /** As the header spells it. */
  readonly column: string;
  /** An index into `names` for each point, or -1 for no group. */
  readonly codes: Int32Array;
  readonly names: readonly string[];
}

/** Collects one column of a table, a cell at a time. */
export abstract class Column {
  readonly name: string;
  private readonly lone = { line: 0, cells: [] as string[] };

  constructor(
    protected readonly table: Table,
    readonly index: number,
  ) {
    this.name = table.columns[index];
    table.used.add(index);
  }

  /** `row` counts the data rows from 0. */
  abstract add(data: Row, row: number): void;

  /** Makes room for so many rows, where that is cheaper at once. */
  reserve?(rows: number): void;

  get want(): Want {
    return { index: this.index, kind: 'text' };
  }

  /** The same as adding each of the part's texts, as the data rows from `start` on. */
  addPart({ codes, texts }: PartColumn, lines: Int32Array, start: number): void {
    for (let at = 0; at < codes.length; at++)
      if (codes[at] >= 0) this.addText(texts[codes[at]], lines[at], start + at);
  }

  protected addText(text: string, line: number, row: number): void {
    this.lone.line = line;
    this.lone.cells[this.index] = text;
    this.add(this.lone, row);
  }

  placeOf(line: number): string {
    return place(this.table, line, this.name);
  }
}

/** A column in which a missing value is an error, or else drops the row. */
export interface NeededColumn extends Column {
  readonly firstMissing: Cell | undefined;
  isMissingAt(row: number): boolean;
  /** Says that a cell with this text is missing, and how to mend it. */
  describeMissing(text: string): string;
}

/** A column that may hold numbers. It notes any text, so that it can be judged as a whole. */
export class NumberColumn extends Column implements NeededColumn {
  /** Cells that are numbers, or look like them. */
  numbers = 0;
  texts = 0;
  firstMissing: Cell | undefined;
  /** The first cell that is neither a usable number nor missing. */
  firstUnusable: Cell | undefined;
  private readonly reader = this.table.numerals.readerOf(this.index);
  /** By data row, with room to spare. */
  values = new Float64Array(0);

  override reserve(rows: number): void {
    if (!this.firstUnusable) this.values = withRoom(this.values, rows);
  }

  override get want(): Want {
    return { index: this.index, kind: 'number', mark: this.reader.settled };
  }

  override addPart(part: PartColumn, lines: Int32Array, start: number): void {
    if (!this.firstUnusable) {
      this.values = withRoom(this.values, start + lines.length);
      this.values.set(part.values, start);
    }
    this.numbers += lines.length;
    for (let at = 0; at < part.codes.length; at++) if (part.codes[at] >= 0) this.numbers--;
    super.addPart(part, lines, start);
  }

  add(data: Row, row: number): void {
    const { line } = data;
    const text = data.cells[this.index];
    const value = this.reader.read(data);
    if (!Number.isNaN(value)) {
      this.numbers++;
    } else if (isMissing(text)) {
      this.firstMissing ??= { line, text };
    } else {
      this.firstUnusable ??= { line, text };
      if (looksLikeNumber(text)) this.numbers++;
      else this.texts++;
    }
    // A column with an unusable cell is either refused or left out, so it needs no memory.
    if (this.firstUnusable) return;
    this.values = withRoom(this.values, row + 1);
    this.values[row] = value;
  }

  /** NaN if it is missing. */
  at(row: number): number {
    return this.values[row];
  }

  isMissingAt(row: number): boolean {
    return Number.isNaN(this.values[row]);
  }

  describeMissing(text: string): string {
    return notANumber(text);
  }
}

/** A column that must hold numbers, so that the first wrong cell ends the reading. */
export class RequiredNumberColumn extends NumberColumn {
  constructor(
    table: Table,
    index: number,
    private readonly range?: NumberRange,
  ) {
    super(table, index);
  }

  override addPart(part: PartColumn, lines: Int32Array, start: number): void {
    super.addPart(part, lines, start);
    let at = 0;
    const where = (): string => this.placeOf(lines[at]);
    for (; this.range && at < lines.length; at++)
      if (!this.isMissingAt(start + at)) numberIn('', where, this.range, this.at(start + at));
  }

  override add(data: Row, row: number): void {
    super.add(data, row);
    if (this.firstUnusable || (this.range && !this.isMissingAt(row))) {
      const value = this.firstUnusable ? NaN : this.at(row);
      numberIn(data.cells[this.index], () => this.placeOf(data.line), this.range, value);
    }
  }
}

export class GroupColumn extends Column {
  readonly names = new Dictionary();
  /** -1 for no group. */
  codes = new Int32Array(0);
  /** The first cell such as NA, which could also have been meant as a name. */
  firstSpelledMissing: Cell | undefined;

  add({ line, cells }: Row, row: number): void {
    const text = cells[this.index];
    const missing = this.meansNoGroup(text);
    if (missing && text !== '') this.firstSpelledMissing ??= { line, text };
    this.codes = withRoom(this.codes, row + 1);
    this.codes[row] = missing ? -1 : this.names.add(text.normalize());
  }

  override reserve(rows: number): void {
    this.codes = withRoom(this.codes, rows);
  }

  /** Each text needs a look only where it first appears. */
  override addPart({ codes, texts, firsts }: PartColumn, lines: Int32Array, start: number): void {
    const own = (this.codes = withRoom(this.codes, start + lines.length));
    const recoded = Int32Array.from(firsts, (at, code) => {
      this.addText(texts[code], lines[at], start + at);
      return own[start + at];
    });
    for (let at = 0; at < codes.length; at++) own[start + at] = recoded[codes[at]];
  }

  protected meansNoGroup(text: string): boolean {
    return isMissing(text);
  }
}

/** A column in which every row must have a group. */
export class RequiredGroupColumn extends GroupColumn implements NeededColumn {
  firstMissing: Cell | undefined;

  override add(data: Row, row: number): void {
    super.add(data, row);
    if (this.isMissingAt(row))
      this.firstMissing ??= { line: data.line, text: data.cells[this.index] };
  }

  isMissingAt(row: number): boolean {
    return this.codes[row] < 0;
  }

  describeMissing(text: string): string {
    return text === ''
      ? 'the group is missing. Fill it in'
      : `${quote(text)} is read as a missing group. Fill it in, rename it if it is a group`;
  }

  protected override meansNoGroup(text: string): boolean {
    return isMissingCategory(text);
  }
}

/** Ids are distinct, so an id's code is its data row. */
export class IdColumn extends Column {
  readonly ids = new Dictionary();

  constructor(
    table: Table,
    index: number,
    private readonly lineOf: (row: number) => number,
    private readonly option: string,
  ) {
    super(table, index);
  }

  add({ line, cells }: Row, row: number): void {
    const text = cells[this.index];
    const first = this.ids.add(text);
    if (first === row && text !== '') return;
    const problem = text
      ? `the id ${quote(text)} is also on ${this.table.unit} ${this.lineOf(first)}`
      : 'the id is empty';
    throw new InputError(
      `${this.placeOf(line)}: ${problem}. Give each row an id of its own, name another column ` +
        `with --${this.option}, or rename this one to have the rows numbered.`,
    );
  }
}
