import * as Plot from '@observablehq/plot';
import { markup, type Markup } from '../markup';
import { ALERT, BLUE, draw, GREY, INK } from './draw';

export type Look = Pick<Plot.DotOptions, 'symbol' | 'fill' | 'stroke' | 'strokeWidth' | 'rotate'>;

/** From Okabe and Ito's palette. With 6 colours and 7 shapes, a pair recurs after 42 clusters. */
const COLOURS = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00'];
const SHAPES = ['circle', 'triangle', 'square', 'diamond', 'cross', 'wye', 'star'] as const;
export const CLUSTER_LOOKS = COLOURS.length * SHAPES.length;

export const SOLID: Look = { symbol: 'circle', fill: BLUE };
export const HOLLOW: Look = { symbol: 'circle', stroke: GREY, strokeWidth: 1.3 };
export const MISSED: Look = { symbol: 'times', stroke: ALERT, strokeWidth: 1.8 };
export const OUTLIER: Look = { symbol: 'times', stroke: INK, strokeWidth: 1.4 };

/** `rank` counts only the clusters that have rows, so that the first few differ most; -1 is an outlier. */
export function lookOf(rank: number): Look {
  if (rank < 0) return OUTLIER;
  return { symbol: SHAPES[rank % SHAPES.length], fill: COLOURS[rank % COLOURS.length] };
}

export interface Spot {
  readonly x: number;
  readonly y: number;
}

export function dots(spots: readonly Spot[], look: Look, more: Plot.DotOptions = {}): Plot.Markish {
  return spots.length > 0 ? Plot.dot(spots, { x: 'x', y: 'y', r: 3.5, ...look, ...more }) : null;
}

/** Smaller where there are many, so that they hide less. */
export function dotSize(count: number): Plot.DotOptions {
  return count <= 60 ? { r: 3.5 } : { r: count <= 600 ? 2.4 : 1.7, fillOpacity: 0.75 };
}

/** A mark by itself, to stand in a line of text. */
export function symbol(look: Look): Markup {
  return draw('Symbol', {
    className: 'symbol',
    width: 16,
    height: 16,
    margin: 0,
    marks: [Plot.dot([0], { frameAnchor: 'middle', r: 5, ...look })],
  });
}

export function key(...entries: readonly (readonly [Look, string] | false | undefined)[]): Markup {
  const items = entries.map(
    (entry) => entry && markup`<span>${symbol(entry[0])}${entry[1]}</span>`,
  );
  return markup`<div class="key">${items}</div>`;
}
