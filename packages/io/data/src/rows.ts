import type { Dictionary } from './dictionary';

/** The link between a file's data rows and the points, which are the rows that were not dropped. */
export interface Rows {
  /** How many data rows the file has. */
  readonly total: number;
  idOf(point: number): string;
  lineOf(point: number): number;
  /** The data row with this id, from 0, or -1 if there is none. */
  rowOf(id: string): number;
  /** -1 if the row was dropped. */
  pointOf(row: number): number;
}

/** Rows of which none is dropped. */
export function allRows(lines: Int32Array, ids?: Dictionary): Rows {
  return linkRows(
    lines.map((_, row) => row),
    lines,
    ids,
  );
}

/** `kept` is each point's data row, and `lines` each data row's line. With no `ids`, rows count from 1. */
export function linkRows(kept: Int32Array, lines: Int32Array, ids: Dictionary | undefined): Rows {
  const points = new Int32Array(lines.length).fill(-1);
  for (let point = 0; point < kept.length; point++) points[kept[point]] = point;
  return {
    total: lines.length,
    idOf: (point) => (ids ? ids.textOf(kept[point]) : String(kept[point] + 1)),
    lineOf: (point) => lines[kept[point]],
    rowOf(id) {
      if (ids) return codeInAnyForm(ids, id);
      return /^[1-9]\d*$/.test(id) && Number(id) <= lines.length ? Number(id) - 1 : -1;
    },
    pointOf: (row) => points[row],
  };
}

/** One file may have "é" as one character, and another as a letter and an accent. */
function codeInAnyForm(ids: Dictionary, id: string): number {
  const code = ids.codeOf(id);
  return code >= 0 ? code : Math.max(ids.codeOf(id.normalize()), ids.codeOf(id.normalize('NFD')));
}
