// Plot reads a string option as a field name or a colour, so users' text reaches it only through
// functions and axis labels. None goes into an attribute, where linkedom leaves `&` unescaped.
import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import type { Markup } from '../markup';
import { figure } from '../text';
import { fitted, textWidth } from './measure';

/** In the units of the drawing, which are pixels on a phone. */
export const WIDTH = 344;

export const INK = '#1c2430';
export const GREY = '#7b8694';
export const BLUE = '#0072b2';
export const ALERT = '#c24e00';

export type Range = readonly [least: number, most: number];

/** The part of the DOM that is used here; the workspace is checked without the DOM's types. */
interface Svg {
  readonly outerHTML: string;
  querySelector(selector: string): { remove(): void } | null;
  setAttribute(name: string, value: string): void;
}

/** `description` is read out in place of the picture, and must hold no users' text. */
export function draw(description: string, options: Plot.PlotOptions): Markup {
  const { document } = parseHTML('<html></html>') as unknown as { document: never };
  const svg = Plot.plot({
    document,
    className: 'plot',
    width: WIDTH,
    ariaLabel: description,
    ...options,
  }) as unknown as Svg;
  svg.querySelector('style')?.remove();
  svg.setAttribute('role', 'img');
  return {
    source: svg.outerHTML.replace(/ (?:d|transform|c?[xy][12]?)="[^"<>]*"(?=[^<>]*>)/g, rounded),
  };
}

/** Digits below a tenth of a pixel would double the size of the page. */
function rounded(attribute: string): string {
  return attribute.replace(/\d+\.\d{3,}(?:e-\d+)?/g, (digits) =>
    String(+Number(digits).toFixed(1)),
  );
}

export interface Axis {
  readonly label: string | null;
  readonly domain: Range;
  readonly format?: (value: number) => string;
  /** Whether ticks stand only at whole numbers. */
  readonly isWhole?: boolean;
}

const tickText = (value: number): string => figure(value, 12);

/** A horizontal scale with no more ticks than fit side by side. */
export function across(axis: Axis, length: number): Plot.ScaleOptions {
  const ticks = Math.max(
    1,
    Math.min(mostTicks(axis), Math.floor(length / (1.6 * tickWidth(axis) + 12))),
  );
  return { ...scaleOf(axis), ticks, labelAnchor: 'center', labelOffset: 36 };
}

export function upward(axis: Axis): Plot.ScaleOptions {
  return { ...scaleOf(axis), ticks: mostTicks(axis), labelAnchor: 'top' };
}

function mostTicks({ domain: [least, most], isWhole }: Axis): number {
  return isWhole ? Math.max(1, Math.min(5, Math.floor(most - least))) : 5;
}

/** About that of the longest tick label. */
function tickWidth({ domain: [least, most], format = tickText }: Axis): number {
  const step = 10 ** Math.floor(Math.log10((most - least) / 4));
  const ticks = [Math.ceil(least / step), Math.floor(most / step)].flatMap((end) => [end, end - 1]);
  return Math.max(...ticks.map((tick) => textWidth(format(tick * step))));
}

/** With some room at both ends, and a width even if the range is a single value. */
export function padded([least, most]: Range, share = 0.06): Range {
  const room = (most - least) * share || Math.abs(most) * share || 1;
  return [least - room, most + room];
}

/** The margins of a plot with both axes. */
export function marginsFor(
  y: Axis,
): Record<`margin${'Top' | 'Right' | 'Bottom' | 'Left'}`, number> {
  return { marginTop: 26, marginRight: 16, marginBottom: 40, marginLeft: tickWidth(y) + 12 };
}

function scaleOf({ label, domain, format = tickText }: Axis): Plot.ScaleOptions {
  return {
    type: 'linear',
    domain,
    label: label && fitted(label, WIDTH - 30),
    labelArrow: 'none',
    tickFormat: format,
    tickSize: 4,
    grid: true,
  };
}
