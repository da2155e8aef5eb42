import type { Point } from './points';

/** One center's total of one load, over the points at hand. */
export interface Row {
  /** center × loadCount + load. */
  readonly id: number;
  /** Columns number the points' choices in order. Every coefficient is positive. */
  readonly terms: { readonly column: number; readonly coefficient: number }[];
  /** The sum of the coefficients: however the points are rounded, the total moves by less. */
  reach: number;
}

/** The rows that these points take part in, apart from those that have been dropped. */
export function heldRows(points: readonly Point[], dropped: ReadonlySet<number>): Row[] {
  const rows = new Map<number, Row>();
  let column = 0;
  for (const { loads, choices } of points) {
    for (const { center } of choices) {
      loads.forEach((coefficient, load) => {
        const id = center * loads.length + load;
        if (coefficient === 0 || dropped.has(id)) return;
        const row = rows.get(id) ?? { id, terms: [], reach: 0 };
        row.terms.push({ column, coefficient });
        row.reach += coefficient;
        rows.set(id, row);
      });
      column++;
    }
  }
  return [...rows.values()];
}
