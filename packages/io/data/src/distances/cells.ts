import { InputError, LimitError } from '@core/runtime';
import { numberIn } from '../cells';
import { RequiredNumberColumn } from '../columns';
import type { Row } from '../forms/grid';
import { LIMITS } from '../limits';
import { place } from '../messages';
import type { Cell } from '../numerals';
import type { Table } from '../table';

export const DISTANCE_RANGE = { min: 0, max: 1e100 };

const INFINITE = /^\+?(?:inf|infinity|∞)$/i;

/** Reads a column's distances one at a time, and keeps none. */
export class DistanceColumn extends RequiredNumberColumn {
  /** The lowest distance below 0, which only the whole table can show to be rounding. */
  private lowest: (Cell & { readonly value: number }) | undefined;

  /** Infinity if the cell is missing, or says so. `refuseNegative` must follow. */
  read(row: Row): number {
    const { line, cells } = row;
    const text = cells[this.index];
    if (INFINITE.test(text)) return Infinity;
    this.add(row, 0);
    const value = this.at(0);
    if (value >= DISTANCE_RANGE.min && value <= DISTANCE_RANGE.max) return Math.abs(value);
    if (Number.isNaN(value)) return Infinity;
    if (value > 0) return numberIn(text, () => this.placeOf(line), DISTANCE_RANGE, value);
    if (value < (this.lowest?.value ?? 0)) this.lowest = { line, text, value };
    return value;
  }

  /** Throws if a distance so far is more than `noise` below 0. */
  refuseNegative(noise = 0): void {
    if (!this.lowest || this.lowest.value >= -noise) return;
    const { line, text } = this.lowest;
    throw new InputError(
      `${this.placeOf(line)}: the distance ${text} is negative. Correct it, or remove it if it means that there is no way.`,
    );
  }
}

export function idIn(table: Table, { line, cells }: Row, column: number): string {
  if (cells[column] !== '') return cells[column].normalize();
  const at = place(table, line, table.columns[column] || undefined);
  throw new InputError(`${at}: the id is empty. Fill it in, or remove the row.`);
}

export function tooManyCells(name: string, size: string): LimitError {
  return new LimitError(
    `${name} has ${size}, but a table may have at most ${LIMITS.distances} clients × sites. ` +
      'Use fewer of either, or give coordinates or an edge list.',
  );
}
