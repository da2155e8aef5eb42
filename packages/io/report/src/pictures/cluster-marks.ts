import * as Plot from '@observablehq/plot';
import { visible } from '../text';
import { GREY, INK } from './draw';
import { CLUSTER_LOOKS, dots, dotSize, type Look, lookOf, OUTLIER, type Spot } from './symbols';

export interface Member extends Spot {
  /** -1 for an outlier. */
  readonly cluster: number;
  /** Its weight, as a share of the heaviest row's. */
  readonly heft?: number;
  /** A center's label, if that is not its number. */
  readonly tag?: string;
}

export const CENTER: Look = { symbol: 'circle', fill: 'white', stroke: INK, strokeWidth: 1.2 };
export const IDLE_CENTER: Look = { symbol: 'square', stroke: GREY, strokeWidth: 1.2 };

export const SITE: Look = { symbol: 'square', fill: INK, stroke: 'white' };
export const LEFT_OUT: Look = { symbol: 'circle', stroke: INK, strokeWidth: 0.7 };

/** The radii of rows that are sized by weight. */
const [LEAST_MARK, LARGEST_MARK] = [1.3, 16];

/** More numbers than this would cover the picture. */
export const MOST_NUMBERED = 24;
export const DISC_RADIUS = 7;

/** One mark for each look, so that no colour is written out for each row. */
export function rowMarks(
  rows: readonly Member[],
  ranks: readonly number[],
  stray = OUTLIER,
): Plot.Markish[] {
  const size = dotSize(rows.length);
  const mean = rows.reduce((sum, { heft = NaN }) => sum + heft, 0) / rows.length;
  const largest = Math.min(LARGEST_MARK, (1.2 * Number(size.r)) / Math.sqrt(mean));
  const byWeight = mean > 0 && {
    r: ({ heft = 0 }: Member) => Math.max(LEAST_MARK, largest * Math.sqrt(heft)),
    fillOpacity: 0.75,
  };
  const having = (look: number): Member[] =>
    rows.filter(({ cluster }) => (cluster < 0 ? -1 : ranks[cluster] % CLUSTER_LOOKS) === look);
  return [
    ...Array.from({ length: CLUSTER_LOOKS }, (_, look) =>
      dots(having(look), lookOf(look), byWeight || size),
    ),
    dots(having(-1), stray, stray === OUTLIER ? {} : byWeight || size),
  ];
}

/** A center has its number unless that would cover an earlier one. */
export function centerMarks(
  centers: readonly Member[],
  inPixels: (spot: Spot) => Spot,
): Plot.Markish[] {
  const numbered: Member[] = [];
  for (const center of centers.length > MOST_NUMBERED ? [] : centers) {
    const { x, y } = inPixels(center);
    const gaps = numbered.map(inPixels).map((other) => Math.hypot(other.x - x, other.y - y));
    if ((center.tag ?? '').length <= 2 && gaps.every((gap) => gap > 2 * DISC_RADIUS))
      numbered.push(center);
  }
  const plain = centers.filter((center) => !numbered.includes(center));
  return [
    dots(plain, CENTER, { r: centers.length > 200 ? 1.6 : 3, strokeWidth: 0.6 }),
    dots(numbered, CENTER, { r: DISC_RADIUS }),
    Plot.text(numbered, {
      x: 'x',
      y: 'y',
      text: ({ cluster, tag }: Member) => visible(tag ?? String(cluster)),
      fontSize: 9,
      fontWeight: 700,
    }),
  ];
}
