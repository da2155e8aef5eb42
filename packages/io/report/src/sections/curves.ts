import * as Plot from '@observablehq/plot';
import { captioned, headline, markup, type Markup, section } from '../markup';
import { across, draw, marginsFor, padded, upward, WIDTH } from '../pictures/draw';
import { dots, key, lookOf, SOLID } from '../pictures/symbols';
import { figure, shortened } from '../text';
import { extent, sampleOf } from '../thin';
import type { Curves } from '../types';

const MOST_LINES = 12;
const MOST_DOTS = 300;

export function curvesSection(curves: Curves): Markup {
  const { option, settings, charts } = curves;
  const hasLines = settings.length <= MOST_LINES;
  const panels = charts.map((chart) => panel(chart, option, hasLines ? settings.length : 0));
  return section(
    'curves',
    'How the figures change',
    curves.headline && headline(curves.headline),
    captioned(
      [
        hasLines &&
          settings.length > 1 &&
          key(...settings.map((name, at) => [lookOf(at), shortened(name)] as const)),
        markup`<div class="panels">${panels}</div>`,
      ],
      'Each mark is a run that kept every rule, and each plot has its own scale.',
      !hasLines &&
        `The other options have ${figure(settings.length)} settings, which are not told apart.`,
      charts.some(({ points }) => points.length > MOST_DOTS) &&
        `A plot has marks for up to ${MOST_DOTS} runs.`,
    ),
  );
}

function panel(
  { name, meaning, points }: Curves['charts'][number],
  option: string,
  lines: number,
): Markup {
  const [x, y] = (['x', 'y'] as const).map((axis) => ({
    label: axis === 'x' ? option : null,
    domain: padded(extent(points.map((point) => point[axis]))),
    format: (value: number): string => figure(value, 6),
    isWhole: points.every((point) => Number.isInteger(point[axis])),
  }));
  const margins = { ...marginsFor(y), marginTop: 8 };
  const marked = sampleOf(points, MOST_DOTS);
  const marks = Array.from({ length: lines }, (_, at) => {
    const own = points.filter(({ setting }) => setting === at).sort((a, b) => a.x - b.x);
    return [
      Plot.line(own, { x: 'x', y: 'y', stroke: lookOf(at).fill }),
      dots(
        marked.filter(({ setting }) => setting === at),
        lookOf(at),
      ),
    ];
  });
  const picture = draw('A figure of each run against the option that varies', {
    ...margins,
    height: 190,
    x: across(x, WIDTH - margins.marginLeft - margins.marginRight),
    y: upward(y),
    marks: lines > 0 ? marks : [dots(marked, SOLID)],
  });
  return markup`<div><h3>${name}</h3><small>${meaning}</small>${picture}</div>\n`;
}
