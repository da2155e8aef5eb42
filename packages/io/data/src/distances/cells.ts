import { InputError, LimitError } from '@core/runtime';
import { numberIn } from '../cells';
import { RequiredNumberColumn } from '../columns';
import type { Row } from '../csv';
import { place } from '../messages';
import type { Table } from '../table';

export const DISTANCE_RANGE = { min: 0, max: 1e100 };

/** 200 MB, and up to three times that while a table is put in order. */
export const MOST_CELLS = 25_000_000;

const INFINITE = /^\+?(?:inf|infinity|∞)$/i;

/** Reads a column's distances one at a time, and keeps only its doubts about them. */
export class DistanceColumn extends RequiredNumberColumn {
  /** Infinity if the cell is missing, or says so. */
  read({ line, cells }: Row): number {
    const text = cells[this.index];
    if (INFINITE.test(text)) return Infinity;
    this.add(text, 0, line);
    const value = this.at(0);
    if (value >= DISTANCE_RANGE.min && value <= DISTANCE_RANGE.max) return Math.abs(value);
    if (Number.isNaN(value)) return Infinity;
    if (value > 0) return numberIn(text, () => this.placeOf(line), DISTANCE_RANGE);
    throw new InputError(
      `${this.placeOf(line)}: the distance ${text} is negative. Correct it, or remove it if it means that there is no way.`,
    );
  }
}

export function idIn(table: Table, { line, cells }: Row, column: number): string {
  if (cells[column] !== '') return cells[column];
  const at = place(table.name, line, table.columns[column] || undefined);
  throw new InputError(`${at}: the id is empty. Fill it in, or remove the row.`);
}

export function tooManyCells(name: string, size: string): LimitError {
  return new LimitError(
    `${name} has ${size}, but a table may have at most ${MOST_CELLS} clients × sites. ` +
      'Use fewer of either, or give coordinates or an edge list.',
  );
}
