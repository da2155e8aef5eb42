import { CHECK_TOLERANCE } from '@core/runtime';
import stringWidth from 'string-width';
import { harmless } from './escape';

/** A label and its text. An empty label continues the line above. */
export type Line = readonly [label: string, text: string];

const MOST_LISTED = 40;
/** Fixed, so that the text is the same in a file and on screen. */
const WIDTH = 100;
const GAP = 2;
const MOST_DECIMALS = 12;

/** To `digits` significant digits, but a large number keeps all of its whole part. */
export function decimal(value: number, digits = 6): string {
  const size = Math.abs(value);
  if (size < 1000 || size >= 1e15) return String(Number(value.toPrecision(digits)));
  const [whole, fraction] = String(
    size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)),
  ).split('.');
  return whole.replace(/\B(?=(\d{3})+$)/g, ',') + (fraction ? `.${fraction}` : '');
}

/** With as few digits as keep different numbers different. */
export function toldApart(values: readonly number[], digits = 4): string[] {
  const texts = values.map((value) => decimal(value, digits));
  return new Set(texts).size < new Set(values).size && digits < 17
    ? toldApart(values, digits + 1)
    : texts;
}

export function percent(share: number): string {
  return `${decimal(100 * share, 3)}%`;
}

/** Such as "1 pair" or "1,200 pairs". */
export function counted(count: number, noun: string): string {
  return `${decimal(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function listed(items: readonly string[]): string {
  const rest = items.length - MOST_LISTED;
  return items.slice(0, MOST_LISTED).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

/** Lines under one label. */
export function under(label: string, texts: readonly string[]): Line[] {
  return texts.map((text, at) => [at === 0 ? label : '', text]);
}

/** Rows of cells as text, with the columns lined up. Each row stays on one line. */
export function aligned(rows: readonly (readonly string[])[]): string {
  const cells = rows.map((row) => row.map(oneLine));
  const widths = cells[0].map((_, column) => widthOf(cells.map((row) => row[column])));
  return cells
    .map((row) =>
      row.map((cell, column) => cell + ' '.repeat(widths[column] - stringWidth(cell))).join('  '),
    )
    .map((line) => `${line.trimEnd()}\n`)
    .join('');
}

/** The same, but a wide table is continued below, with its first column again. */
export function inBlocks(rows: readonly (readonly string[])[]): string {
  const [stub, ...widths] = rows[0].map((_, column) => widthOf(rows.map((row) => row[column])));
  const blocks: number[][] = [];
  let used = Infinity;
  widths.forEach((width, at) => {
    if (used + GAP + width > WIDTH) {
      blocks.push([0]);
      used = stub;
    }
    blocks[blocks.length - 1].push(at + 1);
    used += GAP + width;
  });
  return blocks
    .map((columns) => aligned(rows.map((row) => columns.map((at) => row[at]))).replace(/^\n/, ''))
    .join('\n');
}

/** As many as give a number of this size two or three significant digits. */
export function decimalsFor(size: number): number {
  return Math.max(0, Math.round(2 - Math.log10(size)));
}

export function writer(decimals: number): (value: number) => string {
  if (decimals > MOST_DECIMALS) return (value) => decimal(value, 4);
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  const format = new Intl.NumberFormat('en-US', { ...digits, signDisplay: 'negative' });
  return (value) => format.format(value);
}

/** The room that `aligned` gives to a column of these cells. In a terminal, an East Asian letter takes two places and an accent none. */
export function widthOf(cells: readonly string[]): number {
  return cells.reduce((width, cell) => Math.max(width, stringWidth(oneLine(cell))), 0);
}

function oneLine(text: string): string {
  return harmless(text).replaceAll('\n', '\\n');
}

/** Only all of it reads 100%. */
export function shareText(share: number): string {
  const text = percent(share);
  return text === '100%' && share < 1 - CHECK_TOLERANCE ? 'over 99.9%' : text;
}
