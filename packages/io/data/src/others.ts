// The columns that a run does not compute with. They are kept as text and judged only if they are asked
// for, so that trouble in them does no harm.
import { bookkeepingIn } from './bookkeeping';
import { DATE_OR_TIME, isMissing, isMissingCategory, looksLikeNumber } from './cells';
import type { Attribute, Column, Grouping } from './columns';
import type { Row } from './forms/grid';
import { NumberReader, parseWithMark } from './numerals';
import type { Batch } from './parts/batches';
import type { Rows } from './rows';
import type { Table } from './table';

export interface OtherColumns {
  /** The points that the columns have entries for: all, or of a large table an even sample. */
  readonly points: Int32Array;
  /** NaN where a cell is missing or no number. */
  readonly numbers: readonly Attribute[];
  readonly groups: readonly Grouping[];
}

/** A column whose cells are all filled and all differ, as far as a large table was looked at. */
export interface DistinctColumn {
  readonly column: string;
  readonly cells: ReadonlySet<string>;
  /** Whether it is mostly words, and not numbers or dates. */
  readonly isText: boolean;
}

/** Only so many cells are compared in the search for such columns. */
const MOST_COMPARED = 100_000;
const MOST_ROWS = 2 ** 17;
const MOST_CELLS = 2 ** 22;
/** A column with at least this share of numbers is one of numbers. */
const MOSTLY = 0.9;
const MOST_GROUPS = 2000;
/** Its multiples spread evenly over [0, 1) without a period that sorted rows could share. */
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;
const BETWEEN = '\0';
/** Before a number whose file has no doubt about its decimal mark. */
const STORED = '\x01';

export class RowSample {
  readonly indices: readonly number[];
  private readonly most: number;
  private rate = 1;
  /** Each row's cells are joined, since a cell alone would keep the text around it alive. */
  private kept: { readonly row: number; readonly text: string }[] = [];

  constructor(
    private readonly table: Table,
    leftOut: readonly Column[],
  ) {
    const skipped = new Set(leftOut.map(({ index }) => index));
    this.indices = [...table.columns.keys()].filter((at) => table.columns[at] && !skipped.has(at));
    this.most = Math.min(MOST_ROWS, MOST_CELLS / this.indices.length);
  }

  /** Thins the sample at once, as about so many rows would in the end. */
  expect(rows: number): void {
    const before = this.rate;
    while (this.rate * rows > 1.15 * this.most) this.rate /= 2;
    if (this.rate < before) this.kept = this.kept.filter((it) => this.takes(it.row));
  }

  /** The batch has the data rows from `start` on. */
  addBatch(batch: Batch, start: number): void {
    for (let at = 0; this.indices.length > 0 && at < batch.lines.length; at++)
      if (this.takes(start + at)) this.add(batch.rowAt(at), start + at);
  }

  private add({ cells, isNumber }: Row, row: number): void {
    const own = this.indices.map((at) => (isNumber?.[at] ? STORED + cells[at] : cells[at]));
    if (this.kept.push({ row, text: own.join(BETWEEN) }) <= this.most) return;
    this.rate /= 2;
    this.kept = this.kept.filter((it) => this.takes(it.row));
  }

  columnsOf(rows: Rows, features: readonly Column[]): () => OtherColumns {
    const { indices } = this;
    const { columns, kinds, settings } = this.table;
    const all =
      features.length === indices.length && features.every(({ index }, at) => index === indices[at])
        ? []
        : this.kept;
    return () => {
      const present = all
        .map(({ row, text }) => ({ point: rows.pointOf(row), cells: text.split(BETWEEN) }))
        .filter(({ point, cells }) => point >= 0 && cells.length === indices.length);
      const found = indices.flatMap((index, at): (Attribute | Grouping)[] => {
        if (features.some((feature) => feature.index === index)) return [];
        const [column, texts] = [columns[index], present.map(({ cells }) => cells[at])];
        const values = numbersIn(texts, settings.decimal);
        if (!values) return groupsIn(column, texts);
        const read = {
          name: column,
          index,
          firstUnusable: undefined,
          at: (row: number) => values[row],
        };
        return bookkeepingIn({ columns, kinds }, read, values.length) ? [] : [{ column, values }];
      });
      return {
        points: Int32Array.from(present, ({ point }) => point),
        numbers: found.filter((own) => 'values' in own),
        groups: found.filter((own) => 'codes' in own),
      };
    };
  }

  /** Nothing is compared until it is called. */
  distinctColumns(leftOut: readonly Column[]): () => DistinctColumn[] {
    const { indices, kept } = this;
    const { columns } = this.table;
    const skipped = new Set(leftOut.map(({ index }) => index));
    const first = kept.slice(0, Math.ceil(MOST_COMPARED / indices.length));
    return () => {
      const rows = first.map(({ text }) => text.replaceAll(STORED, '').split(BETWEEN));
      return indices.flatMap((index, at) => {
        if (skipped.has(index) || rows.length < 2) return [];
        const cells = new Set<string>();
        for (const row of rows) {
          if (row[at] === '' || cells.has(row[at])) return [];
          cells.add(row[at]);
        }
        const words = [...cells].filter((it) => !looksLikeNumber(it) && !DATE_OR_TIME.test(it));
        return { column: columns[index], cells, isText: 2 * words.length > cells.size };
      });
    };
  }

  private takes(row: number): boolean {
    const turns = row * GOLDEN_RATIO;
    return turns - Math.floor(turns) < this.rate;
  }
}

/** Null if the cells are not mostly numbers. Empty of figures if their decimal mark is in doubt. */
function numbersIn(
  texts: readonly string[],
  decimal: Table['settings']['decimal'],
): Float64Array | null {
  const reader = new NumberReader(0, decimal);
  const values = new Float64Array(texts.length);
  const row = { line: 0, cells: [''], isNumber: [false] };
  const isWord = new Map<string, boolean>();
  let [numbers, words] = [0, 0];
  for (let at = 0; at < texts.length; at++) {
    const text = texts[at];
    row.isNumber[0] = text.startsWith(STORED);
    row.cells[0] = row.isNumber[0] ? text.slice(1) : text;
    if (!Number.isNaN((values[at] = reader.read(row)))) numbers++;
    else if (isWord.get(text) ?? isWord.set(text, !isMissing(text)).get(text)) words++;
    if (words > (1 - MOSTLY) * texts.length + 1) return null;
  }
  if (numbers === 0 || numbers < MOSTLY * (numbers + words)) return null;
  const { proof, doubt } = reader;
  if (!proof.comma && !doubt.comma) return values;
  if (!proof.comma === !proof.point) return values.fill(NaN);
  const mark = proof.comma ? 'comma' : 'point';
  return values.map((value, at) =>
    texts[at].startsWith(STORED) ? value : parseWithMark(texts[at], mark),
  );
}

/** Nothing for free text, in which few cells are alike. */
function groupsIn(column: string, texts: readonly string[]): Grouping[] {
  const known = new Map<string, number>();
  const names = new Map<string, number>();
  const codes = new Int32Array(texts.length);
  for (let at = 0; at < texts.length; at++) {
    const text = texts[at];
    let code = known.get(text);
    if (code === undefined) {
      const name = text.replace(STORED, '').normalize();
      if (!isMissingCategory(name) && !names.has(name)) names.set(name, names.size);
      if (names.size > Math.min(MOST_GROUPS, texts.length / 2)) return [];
      known.set(text, (code = names.get(name) ?? -1));
    }
    codes[at] = code;
  }
  return [{ column, codes, names: [...names.keys()] }];
}
