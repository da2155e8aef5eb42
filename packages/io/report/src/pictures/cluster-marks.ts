import * as Plot from '@observablehq/plot';
import { GREY, INK } from './draw';
import { CLUSTER_LOOKS, dots, dotSize, type Look, lookOf, OUTLIER, type Spot } from './symbols';

export interface Member extends Spot {
  /** -1 for an outlier. */
  readonly cluster: number;
}

export const CENTER: Look = { symbol: 'circle', fill: 'white', stroke: INK, strokeWidth: 1.2 };
export const IDLE_CENTER: Look = { symbol: 'square', stroke: GREY, strokeWidth: 1.2 };

/** More numbers than this would cover the picture. */
export const MOST_NUMBERED = 24;

/** One mark for each look, so that no colour is written out for each row. */
export function rowMarks(rows: readonly Member[]): Plot.Markish[] {
  const size = dotSize(rows.length);
  const having = (look: number): Member[] =>
    rows.filter(({ cluster }) => cluster % CLUSTER_LOOKS === look);
  return [
    ...Array.from({ length: CLUSTER_LOOKS }, (_, look) => dots(having(look), lookOf(look), size)),
    dots(having(-1), OUTLIER),
  ];
}

export function centerMarks(centers: readonly Member[]): Plot.Markish[] {
  if (centers.length > MOST_NUMBERED)
    return [dots(centers, CENTER, { r: centers.length > 200 ? 1.6 : 3, strokeWidth: 0.6 })];
  return centers.map((center) => [
    dots([center], CENTER, { r: 7 }),
    Plot.text([String(center.cluster)], { x: center.x, y: center.y, fontSize: 9, fontWeight: 700 }),
  ]);
}
