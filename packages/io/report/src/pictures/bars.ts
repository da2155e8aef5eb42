import * as Plot from '@observablehq/plot';
import type { Markup } from '../markup';
import { figure } from '../text';
import { BLUE, draw, GREY } from './draw';

/** The result's cost under another, on an axis from 0. Each bar has its name and figure above it. */
export function costBars(otherName: string, other: number, cost: number): Markup {
  const bars = [
    { value: other, lane: 0, text: `${otherName}: ${figure(other, 5)}` },
    { value: cost, lane: 1, text: `This result: ${figure(cost, 5)}` },
  ];
  const marks = bars.map(({ value, lane, text }) => [
    Plot.rect([0], {
      x1: 0,
      x2: value,
      y1: lane + 0.52,
      y2: lane + 0.9,
      fill: lane === 0 ? GREY : BLUE,
    }),
    Plot.text([text], { x: 0, y: lane + 0.43, textAnchor: 'start', lineAnchor: 'bottom' }),
  ]);
  return draw('Two costs as bars', {
    height: 68,
    margin: 0,
    x: { axis: null, domain: [0, Math.max(other, cost) || 1] },
    y: { axis: null, domain: [2, 0] },
    marks,
  });
}
