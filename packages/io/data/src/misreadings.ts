// What release 0.1 read wrongly, so that `verify` can say why a result of its no longer matches.
import type { Settings } from './settings';

/** It matters only where the cells are used as text: as numbers they are what they were. */
export const LONG_NUMBERS = 'lost the last digits of these long numbers';

export interface Misreading {
  /** Follows "an earlier release". */
  readonly what: string;
  readonly column: number;
  /** Undefined if it is true of the whole column. */
  readonly line?: number;
}

/** As many as there may be rows down to a header. */
const MOST_IN_COLUMN = 60;

/** The first few of each column. */
export class Misreadings {
  private readonly byColumn = new Map<number, Misreading[]>();

  note(what: string, column: number, line?: number): void {
    const noted = this.byColumn.get(column) ?? [];
    if (noted.length < MOST_IN_COLUMN)
      this.byColumn.set(column, [...noted, { what, column, line }]);
  }

  all(): Misreading[] {
    return [...this.byColumn.values()].flat();
  }

  /** For the same cells, once columns are added or taken away on their left. */
  shifted(by: number): Misreadings {
    const moved = new Misreadings();
    for (const { what, column, line } of this.all()) moved.note(what, column + by, line);
    return moved;
  }
}

/** `where` is a file, or a place in one. */
export function reportMisreading({ onMisreading }: Settings, where: string, what: string): void {
  onMisreading?.(`${where}: an earlier release ${what}.`);
}
