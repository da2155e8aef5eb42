// Each point's cluster, from a file of its own.
import { InputError, OptionError } from '@core/runtime';
import { GroupColumn, type Grouping } from './columns';
import type { Row } from './forms/grid';
import { isNumbered, whyNoPoint } from './ids';
import { place, quote, quoteAll } from './messages';
import type { Points } from './points';
import type { Source } from './source';
import { findColumn, firstColumn, requireColumn, type Table, withTable } from './table';

export interface AssignmentsFile extends Grouping {
  readonly source: Source;
  readonly warnings: readonly string[];
}

/**
 * Rows are matched by id, or in order where the file has no ids. The labels are in `column`, or
 * else in the only other column, or else in `cluster`.
 */
export function readAssignments(
  source: Source,
  points: Points,
  column?: string,
): Promise<AssignmentsFile> {
  return withTable(source, async (table) => {
    const id = idColumnOf(table, points);
    const labels = new GroupColumn(table, labelColumnOf(table, id, column));
    // By the data rows of the points: the line that has its label, and its place in this file.
    const lines = new Int32Array(points.rows.total);
    const places = new Int32Array(points.rows.total);
    const requireOrder = orderGuard(table);
    let count = 0;
    for await (const rows of table.batches) {
      for (const row of rows) {
        if (id === undefined) requireOrder(row);
        const own = id === undefined ? count : rowNamed(table, row, id, points, lines);
        if (own < lines.length) [lines[own], places[own]] = [row.line, count];
        labels.add(row, count++);
      }
    }
    if (id === undefined && count !== lines.length) {
      throw new InputError(
        `${table.name} has ${count} labels and no ids, but ${points.source.name} has ${lines.length} rows. ` +
          'Give a header and then a label for every row, or add a column of ids.',
      );
    }

    const codes = new Int32Array(points.count);
    for (const [row, line] of lines.entries()) {
      const point = points.rows.pointOf(row);
      if (point < 0) continue;
      codes[point] = line === 0 ? -1 : labels.codes[places[row]];
      if (codes[point] >= 0) continue;
      throw new InputError(
        `${line === 0 ? table.name : labels.placeOf(line)}: the id ${quote(points.rows.idOf(point))} has no label. ` +
          `Give it one, or remove its row from ${points.source.name}.`,
      );
    }
    return {
      source,
      column: labels.name,
      codes,
      names: labels.names.texts(),
      warnings: [...table.warnings, ...matchWarnings(table, id, points)],
    };
  });
}

/** A second column might be ids in another order, so only a lone one is matched in order. */
function idColumnOf(table: Table, points: Points): number | undefined {
  const { idColumn, columns, source } = points;
  const found = firstColumn(table, [idColumn ?? 'id', 'id']);
  const named = namedColumns(table);
  if (found !== undefined || named.length === 1) return found;
  if (!isNumbered(points))
    return requireColumn(table, idColumn ?? 'id', `for the ids of ${source.name}`);
  const shared = named.find((name) => columns.includes(name));
  throw new OptionError(
    'id',
    `is needed, to match the rows of ${table.name} to those of ${source.name}. ` +
      `Name the column of ids that both have${shared ? `, such as ${quote(shared)}` : ''}.`,
  );
}

/** pandas and R save each row's number in a first column with no name. If those do not rise, the rows were sorted. */
function orderGuard(table: Table): (row: Row) => void {
  let last = -Infinity;
  return ({ line, cells }) => {
    if (table.columns[0] !== '' || cells[0] === '') return;
    const earlier = last;
    last = Number(cells[0]);
    if (earlier < last) return;
    throw new InputError(
      `${place(table, line)}: the first column has no name, and does not count the rows in order. If it holds ids, call it id.`,
    );
  };
}

function matchWarnings(table: Table, id: number | undefined, points: Points): string[] {
  const { name } = points.source;
  if (id === undefined)
    return [`${table.name} has no ids, so its labels are matched to the rows of ${name} in order.`];
  return isNumbered(points)
    ? [
        `The ids of ${table.name} are taken for row numbers of ${name}. If a column there has them, name it with --id.`,
      ]
    : [];
}

function labelColumnOf(table: Table, id: number | undefined, column: string | undefined): number {
  if (column !== undefined) return requireColumn(table, column, 'named by --clusters');
  const others = namedColumns(table).filter((name) => table.columns.indexOf(name) !== id);
  const found = findColumn(table, others.length === 1 ? others[0] : 'cluster');
  if (found !== undefined) return found;
  throw new OptionError(
    'clusters',
    `is needed, to name the column of ${table.name} that has the labels. The columns are ${quoteAll(namedColumns(table))}.`,
  );
}

function namedColumns({ columns }: Table): string[] {
  return columns.filter((name) => name !== '');
}

function rowNamed(table: Table, row: Row, id: number, points: Points, lines: Int32Array): number {
  const text = row.cells[id];
  const own = points.rows.rowOf(text);
  if (own >= 0 && lines[own] === 0) return own;
  const problem =
    own < 0
      ? whyNoPoint(points, text, 'this row')
      : `the id ${quote(text)} is also on ${table.unit} ${lines[own]}. Give each id once.`;
  throw new InputError(`${place(table, row.line, table.columns[id])}: ${problem}`);
}
