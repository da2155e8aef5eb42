import * as Plot from '@observablehq/plot';
import type { Markup } from '../markup';
import { extent } from '../thin';
import {
  centerMarks,
  DISC_RADIUS,
  IDLE_CENTER,
  type Member,
  rowMarks,
  SITE,
} from './cluster-marks';
import { across, BLUE, draw, GREY, marginsFor, padded, type Range, upward, WIDTH } from './draw';
import { landMarks } from './land';
import { fitted, textWidth } from './measure';
import type { Projection } from './projection';
import { dots, type Look, type Spot } from './symbols';

export interface Scene {
  readonly rows: readonly (Member & { readonly name?: string })[];
  /** Those with a name are marked as sites, and else numbered. */
  readonly centers: readonly (Member & { readonly name?: string })[];
  /** Each cluster's rank, which sets its look. */
  readonly ranks: readonly number[];
  /** Centers that have no rows. */
  readonly idle: readonly Spot[];
  /** Whether a line joins each row to its center. */
  readonly hasSpokes: boolean;
  /** Of a circle around each center. */
  readonly radius?: number;
  /** The look of a row that has no center. */
  readonly stray?: Look;
}

interface Frame {
  readonly x: Range;
  readonly y: Range;
  readonly height: number;
  readonly isStretched: boolean;
}

const [LEAST_HEIGHT, MOST_HEIGHT] = [130, 280];
/** Beyond this ratio of the sides, a picture that is true to scale is a line. */
const FLATTEST = 12;
const MOST_GLOBE_HEIGHT = 420;
const WIDEST_LABEL = 110;
const SITE_RADIUS = 3.5;
const SMALL_WIDTH = 150;

export function clusterMap(
  scene: Scene,
  projection: Projection,
): { picture: Markup; isStretched: boolean } {
  const { rows, centers, idle } = scene;
  const { radius } = scene;
  const circles =
    radius === undefined ? [] : centers.map((center) => projection.circle?.(center, radius) ?? []);
  const tallest = projection.land ? MOST_GLOBE_HEIGHT : MOST_HEIGHT;
  const named = centers.filter(({ name }) => name !== undefined);
  const spots = [...rows, ...centers, ...idle];
  const [xs, ys] = [extent(spots.map(({ x }) => x)), extent(spots.map(({ y }) => y))];
  // The margin depends on the ticks, and so on the frame.
  const margins = marginsFor({
    ...projection.y,
    domain: frameOf(xs, ys, projection.aspect, WIDTH, tallest).y,
  });
  const width = WIDTH - margins.marginLeft - margins.marginRight;
  const frame = frameOf(xs, ys, projection.aspect, width, tallest);
  const inPixels = ({ x, y }: Spot): Spot => ({
    x: ((x - frame.x[0]) * width) / lengthOf(frame.x),
    y: ((y - frame.y[0]) * frame.height) / lengthOf(frame.y),
  });
  const picture = draw('The rows and the centers of their clusters', {
    ...margins,
    height: frame.height + margins.marginTop + margins.marginBottom,
    x: { ...across({ ...projection.x, domain: frame.x }, width), clamp: true },
    y: { ...upward({ ...projection.y, domain: frame.y }), clamp: true },
    r: { type: 'identity' },
    marks: [
      projection.land && landMarks(projection.land, frame, width),
      circles.map((ring) =>
        Plot.line(ring, {
          x: 'x',
          y: 'y',
          fill: BLUE,
          fillOpacity: 0.09,
          stroke: BLUE,
          strokeOpacity: 0.5,
          strokeWidth: 0.5,
        }),
      ),
      scene.hasSpokes ? spokes(scene) : null,
      rowMarks(rows, scene.ranks, scene.stray),
      dots(idle, IDLE_CENTER, { r: idle.length > 50 ? 2.5 : 6.5 }),
      named.length > 0
        ? dots(centers, SITE, { r: centers.length > 100 ? 1.8 : SITE_RADIUS, strokeWidth: 0.8 })
        : centerMarks(centers, inPixels),
      names(
        [...named, ...rows],
        centers.map(inPixels),
        named.length > 0 ? SITE_RADIUS : DISC_RADIUS,
        inPixels,
        { x: width, y: frame.height },
      ),
    ],
  });
  return { picture, isStretched: frame.isStretched };
}

/** Small maps in one frame, each with its own sites among the same rows. */
export function siteMaps(
  rows: readonly Spot[],
  sets: readonly (readonly Spot[])[],
  { aspect, land }: Projection,
): Markup[] {
  const spots = [...rows, ...sets.flat()];
  const frame = frameOf(
    extent(spots.map(({ x }) => x)),
    extent(spots.map(({ y }) => y)),
    aspect,
    SMALL_WIDTH,
    190,
  );
  const ground = land ? landMarks(land, frame, SMALL_WIDTH / 2) : Plot.frame({ stroke: GREY });
  return sets.map((sites) =>
    draw('The sites that are open in one period', {
      width: SMALL_WIDTH,
      height: frame.height,
      margin: 0,
      x: { axis: null, domain: frame.x },
      y: { axis: null, domain: frame.y },
      marks: [ground, dots(rows, { fill: GREY }, { r: 1 }), dots(sites, SITE, { r: 4.5 })],
    }),
  );
}

/** Ranges that hold `xs` and `ys`, on which equal distances have equal lengths if that can be read. */
export function frameOf(
  xs: Range,
  ys: Range,
  aspect: number,
  width: number,
  tallest = MOST_HEIGHT,
): Frame {
  const ratio = (lengthOf(ys) * aspect) / lengthOf(xs);
  const isStretched = ratio > 0 && ratio < Infinity && Math.max(ratio, 1 / ratio) > FLATTEST;
  if (isStretched) return { x: padded(xs), y: padded(ys), height: 220, isStretched };
  const height = Math.round(Math.min(tallest, Math.max(LEAST_HEIGHT, width * ratio || 0)));
  const xPerPixel =
    1.18 * Math.max(lengthOf(xs) / width, (lengthOf(ys) * aspect) / height) ||
    lengthOf(padded(xs)) / width;
  const around = ([least, most]: Range, length: number): Range => [
    (least + most - length) / 2,
    (least + most + length) / 2,
  ];
  return {
    x: around(xs, xPerPixel * width),
    y: around(ys, (xPerPixel * height) / aspect),
    height,
    isStretched,
  };
}

function lengthOf([least, most]: Range): number {
  return most - least;
}

function spokes({ rows, centers }: Scene): Plot.Markish {
  const links = centers.flatMap((center) =>
    rows
      .filter(({ cluster }) => cluster === center.cluster)
      .map((row) => [row.x, row.y, center.x, center.y]),
  );
  return Plot.link(links, {
    x1: '0',
    y1: '1',
    x2: '2',
    y2: '3',
    stroke: GREY,
    strokeWidth: links.length > 100 ? 0.25 : 0.5,
  });
}

/** Beside each spot that has a name, on the first side where that covers no earlier name and no center. */
function names(
  spots: readonly (Spot & { readonly name?: string })[],
  centers: readonly Spot[],
  centerRadius: number,
  inPixels: (spot: Spot) => Spot,
  size: Spot,
): Plot.Markish {
  const [lift, halfHeight] = [12, 5.5];
  const taken = centers.map((center) => ({ ...center, reach: centerRadius, rise: centerRadius }));
  return spots.map((spot) => {
    if (spot.name === undefined) return null;
    const text = fitted(spot.name, WIDEST_LABEL);
    const reach = textWidth(text) / 2;
    const own = inPixels(spot);
    const x = Math.min(size.x + 12 - reach, Math.max(reach, own.x));
    const aside = reach + centerRadius + 2;
    const side = [
      { x, y: own.y + lift, anchor: 0 },
      { x, y: own.y - lift, anchor: 0 },
      { x: own.x + aside, y: own.y, anchor: -1 },
      { x: own.x - aside, y: own.y, anchor: 1 },
    ].find(
      (box) =>
        box.x >= reach &&
        box.x + reach <= size.x + 12 &&
        box.y >= halfHeight &&
        taken.every(
          (other) =>
            Math.abs(other.x - box.x) >= other.reach + reach ||
            Math.abs(other.y - box.y) >= other.rise + halfHeight - 0.5,
        ),
    );
    if (!side) return null;
    taken.push({ ...side, reach, rise: halfHeight });
    // A wide page has smaller text, which must stay next to its spot.
    const place = {
      dx: side.x - own.x + side.anchor * reach,
      dy: own.y - side.y,
      textAnchor: (['start', 'middle', 'end'] as const)[side.anchor + 1],
    };
    return Plot.text([text], {
      x: spot.x,
      y: spot.y,
      ...place,
      fill: 'currentColor',
      stroke: 'white',
      strokeWidth: 2,
    });
  });
}
