import { InputError, type NumberRange } from '@core/runtime';
import {
  isMissing,
  isMissingCategory,
  looksLikeNumber,
  notANumber,
  numberIn,
  parseNumber,
} from './cells';
import { Dictionary } from './dictionary';
import { withRoom } from './growing';
import { place, quote } from './messages';
import type { Table } from './table';

export interface Cell {
  readonly line: number;
  readonly text: string;
}

/** Collects one column of a table, a cell at a time. */
export abstract class Column {
  readonly name: string;

  constructor(
    protected readonly table: Table,
    readonly index: number,
  ) {
    this.name = table.columns[index];
  }

  abstract add(text: string, row: number, line: number): void;

  placeOf(line: number): string {
    return place(this.table.name, line, this.name);
  }
}

/** A column in which a missing value is an error, or else drops the row. */
export interface NeededColumn extends Column {
  readonly firstMissing: Cell | undefined;
  isMissingAt(row: number): boolean;
  /** Says that a cell with this text is missing, and how to mend it. */
  describeMissing(text: string): string;
}

/** How 1234 is written where the semicolon is the usual delimiter. */
const GROUPED_BY_POINT = /^-?[1-9]\d{0,2}\.\d{3}$/;

/** A column that may hold numbers. It notes any text, so that it can be judged as a whole. */
export class NumberColumn extends Column implements NeededColumn {
  /** Cells that are numbers, or look like them. */
  numbers = 0;
  texts = 0;
  firstMissing: Cell | undefined;
  /** The first cell that is neither a usable number nor missing. */
  firstUnusable: Cell | undefined;
  /** A cell such as 1.234, as long as no other shows that the point is a decimal one. */
  firstAmbiguous: Cell | undefined;
  private mayGroupByPoint = this.table.delimiter === ';';
  private values = new Float64Array(0);

  add(text: string, row: number, line: number): void {
    const value = parseNumber(text);
    if (!Number.isNaN(value)) {
      this.numbers++;
      if (this.mayGroupByPoint && text.includes('.')) this.notePoint({ line, text });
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

  private notePoint(cell: Cell): void {
    this.mayGroupByPoint = GROUPED_BY_POINT.test(cell.text);
    this.firstAmbiguous = this.mayGroupByPoint ? (this.firstAmbiguous ?? cell) : undefined;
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

  override add(text: string, row: number, line: number): void {
    super.add(text, row, line);
    if (this.firstUnusable || (this.range && !isMissing(text))) {
      numberIn(text, () => this.placeOf(line), this.range);
    }
  }
}

export class GroupColumn extends Column {
  readonly names = new Dictionary();
  /** -1 for no group. */
  codes = new Int32Array(0);
  /** The first cell such as NA, which could also have been meant as a name. */
  firstSpelledMissing: Cell | undefined;

  add(text: string, row: number, line: number): void {
    const missing = this.meansNoGroup(text);
    if (missing && text !== '') this.firstSpelledMissing ??= { line, text };
    this.codes = withRoom(this.codes, row + 1);
    this.codes[row] = missing ? -1 : this.names.add(text.normalize());
  }

  protected meansNoGroup(text: string): boolean {
    return isMissing(text);
  }
}

/** A column in which every row must have a group. */
export class RequiredGroupColumn extends GroupColumn implements NeededColumn {
  firstMissing: Cell | undefined;

  override add(text: string, row: number, line: number): void {
    super.add(text, row, line);
    if (this.isMissingAt(row)) this.firstMissing ??= { line, text };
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
  ) {
    super(table, index);
  }

  add(text: string, row: number, line: number): void {
    const first = this.ids.add(text);
    if (first === row && text !== '') return;
    const problem = text
      ? `the id ${quote(text)} is also on line ${this.lineOf(first)}`
      : 'the id is empty';
    throw new InputError(
      `${this.placeOf(line)}: ${problem}. Give each row an id of its own, name another column ` +
        'with --id, or rename this one to have the rows numbered.',
    );
  }
}
