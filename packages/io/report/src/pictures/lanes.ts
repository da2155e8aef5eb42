import * as Plot from '@observablehq/plot';
import type { Markup } from '../markup';
import { across, type Axis, draw, WIDTH } from './draw';
import { fitted, textWidth } from './measure';

const WIDEST_LABEL = 124;

/** Named horizontal lanes over one axis. A mark's y is the number of its lane, from the top. */
export function lanes(
  description: string,
  names: readonly string[],
  x: Axis,
  marks: readonly Plot.Markish[],
  laneHeight = 18,
): Markup {
  const labels = names.map((name) => fitted(name, WIDEST_LABEL));
  const marginLeft = 12 + Math.max(...labels.map(textWidth));
  const [marginTop, marginRight, marginBottom] = [4, 18, x.label ? 40 : 22];
  const numbers = [...labels.keys()];
  return draw(description, {
    height: marginTop + laneHeight * labels.length + marginBottom,
    marginTop,
    marginRight,
    marginBottom,
    marginLeft,
    x: across(x, WIDTH - marginLeft - marginRight),
    y: {
      type: 'linear',
      domain: [labels.length - 0.5, -0.5],
      label: null,
      ticks: numbers,
      tickSize: 0,
      tickPadding: 8,
      tickFormat: (lane: number) => labels[lane],
    },
    marks: [Plot.ruleY(numbers, { strokeOpacity: 0.1 }), ...marks],
  });
}
