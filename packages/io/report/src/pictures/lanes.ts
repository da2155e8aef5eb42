import * as Plot from '@observablehq/plot';
import type { Markup } from '../markup';
import { shortened } from '../text';
import { across, type Axis, draw, LETTER_WIDTH, WIDTH } from './draw';

const LONGEST_LABEL = 16;

/** Named horizontal lanes over one axis. A mark's y is the number of its lane, from the top. */
export function lanes(
  description: string,
  names: readonly string[],
  x: Axis,
  marks: readonly Plot.Markish[],
  laneHeight = 18,
): Markup {
  const labels = names.map((name) => shortened(name, LONGEST_LABEL));
  const marginLeft = 12 + LETTER_WIDTH * Math.max(...labels.map(({ length }) => length));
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
