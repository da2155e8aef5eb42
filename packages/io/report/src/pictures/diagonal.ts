import * as Plot from '@observablehq/plot';
import type { Markup } from '../markup';
import { extent } from '../thin';
import { across, type Axis, draw, INK, marginsFor, upward, WIDTH } from './draw';
import { dots, dotSize, MISSED, SOLID, type Spot } from './symbols';

export interface Comparison extends Spot {
  readonly isMissed: boolean;
}

/** What was achieved (y) against what was asked for (x), with the line on which the two are equal. */
export function againstDiagonal(
  spots: readonly Comparison[],
  labels: { readonly x: string; readonly y: string },
  format?: Axis['format'],
): Markup {
  const most = extent(spots.flatMap(({ x, y }) => [x, y]))[1] || 1;
  const [x, y] = [labels.x, labels.y].map((label): Axis => ({ label, domain: [0, most], format }));
  const margins = marginsFor(y);
  const size = dotSize(spots.length);
  const [kept, missed] = [false, true].map((side) =>
    spots.filter((spot) => spot.isMissed === side),
  );
  return draw('What was achieved against what was asked for', {
    height: 270,
    ...margins,
    x: { ...across(x, WIDTH - margins.marginLeft), nice: true, inset: 6 },
    y: { ...upward(y), nice: true, inset: 6 },
    marks: [
      dots(kept, SOLID, size),
      dots(missed, { ...MISSED, strokeWidth: 1 }, size),
      Plot.link([0], { x1: 0, y1: 0, x2: most, y2: most, stroke: INK, strokeWidth: 1 }),
    ],
  });
}
