import * as Plot from '@observablehq/plot';
import type { Markup } from '../markup';
import { extent } from '../thin';
import { centerMarks, DISC_RADIUS, IDLE_CENTER, type Member, rowMarks } from './cluster-marks';
import { across, draw, GREY, marginsFor, padded, type Range, upward, WIDTH } from './draw';
import { fitted, textWidth } from './measure';
import type { Projection } from './projection';
import { dots, type Spot } from './symbols';

export interface Scene {
  readonly rows: readonly (Member & { readonly name?: string })[];
  readonly centers: readonly Member[];
  /** Each cluster's rank, which sets its look. */
  readonly ranks: readonly number[];
  /** Centers that have no rows. */
  readonly idle: readonly Spot[];
  /** Whether a line joins each row to its center. */
  readonly hasSpokes: boolean;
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
const WIDEST_LABEL = 110;

export function clusterMap(
  scene: Scene,
  projection: Projection,
): { picture: Markup; isStretched: boolean } {
  const { rows, centers, idle } = scene;
  const spots = [...rows, ...centers, ...idle];
  const [xs, ys] = [extent(spots.map(({ x }) => x)), extent(spots.map(({ y }) => y))];
  // The margin depends on the ticks, and so on the frame.
  const margins = marginsFor({
    ...projection.y,
    domain: frameOf(xs, ys, projection.aspect, WIDTH).y,
  });
  const width = WIDTH - margins.marginLeft - margins.marginRight;
  const frame = frameOf(xs, ys, projection.aspect, width);
  const inPixels = ({ x, y }: Spot): Spot => ({
    x: ((x - frame.x[0]) * width) / lengthOf(frame.x),
    y: ((y - frame.y[0]) * frame.height) / lengthOf(frame.y),
  });
  const picture = draw('The rows and the centers of their clusters', {
    ...margins,
    height: frame.height + margins.marginTop + margins.marginBottom,
    x: across({ ...projection.x, domain: frame.x }, width),
    y: upward({ ...projection.y, domain: frame.y }),
    marks: [
      scene.hasSpokes ? spokes(scene) : null,
      rowMarks(rows, scene.ranks),
      dots(idle, IDLE_CENTER, { r: idle.length > 50 ? 2.5 : 6.5 }),
      centerMarks(centers, inPixels),
      rowNames(scene, inPixels, width),
    ],
  });
  return { picture, isStretched: frame.isStretched };
}

/** Ranges that hold `xs` and `ys`, on which equal distances have equal lengths if that can be read. */
export function frameOf(xs: Range, ys: Range, aspect: number, width: number): Frame {
  const ratio = (lengthOf(ys) * aspect) / lengthOf(xs);
  const isStretched = ratio > 0 && ratio < Infinity && Math.max(ratio, 1 / ratio) > FLATTEST;
  if (isStretched) return { x: padded(xs), y: padded(ys), height: 220, isStretched };
  const height = Math.round(Math.min(MOST_HEIGHT, Math.max(LEAST_HEIGHT, width * ratio || 0)));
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
  return Plot.link(links, { x1: '0', y1: '1', x2: '2', y2: '3', stroke: GREY, strokeWidth: 0.5 });
}

/** Above each row that has a name, unless that would cover another name or a center. */
function rowNames(
  { rows, centers }: Scene,
  inPixels: (spot: Spot) => Spot,
  width: number,
): Plot.Markish {
  const lift = 12;

  const taken = centers.map((center) => ({ ...inPixels(center), reach: DISC_RADIUS }));
  return rows.map((row) => {
    if (row.name === undefined) return null;
    const text = fitted(row.name, WIDEST_LABEL);
    const reach = textWidth(text) / 2;
    const own = inPixels(row);
    const box = { x: Math.min(width + 12 - reach, Math.max(reach, own.x)), y: own.y + lift, reach };
    const covers = (other: typeof box): boolean =>
      Math.abs(other.x - box.x) < other.reach + reach && Math.abs(other.y - box.y) < lift - 1;
    if (taken.some(covers)) return null;
    taken.push(box);
    const halo = { fill: 'currentColor', stroke: 'white', strokeWidth: 2 };
    return Plot.text([text], { x: row.x, y: row.y, dx: box.x - own.x, dy: -lift, ...halo });
  });
}
