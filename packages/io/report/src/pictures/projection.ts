import { geoCircle } from 'd3-geo';
import { axisNames } from '../axes';
import { figure, firstFew, percentage, shortened } from '../text';
import { extent } from '../thin';
import type { Features, Land } from '../types';
import { principalComponents, type Vector } from './components';
import type { Axis } from './draw';
import type { Spot } from './symbols';

/** How rows of two or more features are laid out on a page. */
export interface Projection {
  readonly place: (row: Vector) => Spot;
  readonly x: Omit<Axis, 'domain'>;
  readonly y: Omit<Axis, 'domain'>;
  /** How many units of x are as far as one unit of y. */
  readonly aspect: number;
  readonly caption: string;
  readonly land?: Land;
  /** The outline of all that is within a distance of a spot, where that is round. */
  readonly circle?: (center: Spot, radius: number) => Spot[];
}

/** Nearer to a pole, a degree of longitude would have no width. */
const HIGHEST_LATITUDE = 85;
const KILOMETRES_A_DEGREE = 111.195;
/** The features that are named for a direction make up this much of it. */
const MAIN_PART = 0.7;

export function projectionOf(features: Features, rows: readonly Vector[]): Projection {
  if (features.isGlobe) return globe(rows, features.land);
  return features.names.length === 2 && !features.categories
    ? plane(features)
    : components(features, rows);
}

function plane({ names, deviations }: Features): Projection {
  return {
    place: ([x, y]) => ({ x, y }),
    x: { label: names[0] },
    y: { label: names[1] },
    circle: ({ x, y }, radius) =>
      Array.from({ length: 37 }, (_, at) => ({
        x: x + radius * Math.cos((at * Math.PI) / 18),
        y: y + radius * Math.sin((at * Math.PI) / 18),
      })),
    aspect: deviations ? deviations[0] / deviations[1] : 1,
    caption: `The axes are in the units of the input${deviations ? '; in distances, each counts in its own standard deviations' : ''}.`,
  };
}

/** Equirectangular, true to scale at the middle latitude, and cut where there are no rows. */
function globe(rows: readonly Vector[], land: Land | undefined): Projection {
  const [south, north] = extent(rows.map(([latitude]) => latitude));
  const middle = Math.min(HIGHEST_LATITUDE, Math.abs(south + north) / 2);
  const spanFrom = (west: number): number => {
    const [least, most] = extent(rows.map(([, longitude]) => wrapped(longitude, west)));
    return Math.round(most - least);
  };
  const west = spanFrom(0) < 0.75 * spanFrom(-180) ? 0 : -180;
  return {
    place: ([latitude, longitude]) => ({ x: wrapped(longitude, west), y: latitude }),
    x: { label: 'Longitude', format: (value) => degrees(wrapped(value, -180), 'E', 'W') },
    y: { label: 'Latitude', format: (value) => degrees(value, 'N', 'S', 90) },
    aspect: 1 / Math.cos((middle * Math.PI) / 180),
    caption: `North is up, and the map is true to scale at its middle latitude.${land ? ' The coast is from Natural Earth, and rough.' : ''}`,
    land,
    circle: ({ x, y }, radius) =>
      geoCircle()
        .center([x, y])
        .radius(radius / KILOMETRES_A_DEGREE)
        .precision(10)()
        .coordinates[0].map(([east, north]) => ({ x: wrapped(east, x - 180), y: north })),
  };
}

function wrapped(longitude: number, west: number): number {
  return longitude - 360 * Math.floor((longitude - west) / 360);
}

function degrees(value: number, positive: string, negative: string, most = 180): string {
  const size = Math.abs(value);
  if (size > most) return '';
  return `${figure(size, 9)}°${size % 180 === 0 ? '' : value > 0 ? positive : negative}`;
}

function components(features: Features, rows: readonly Vector[]): Projection {
  const { names, deviations, categories } = features;
  const numbers = names.flatMap((_, at) => categories?.[at]?.map(() => false) ?? true);
  const scaled = (row: Vector): Vector => row.map((value, at) => value / (deviations?.[at] ?? 1));
  const { directions, shares, project } = principalComponents(rows.map(scaled));
  const [x, y] = ['First', 'Second'].map((rank, at) => ({
    label: `${rank} component (${percentage(shares[at], 2)} of variation)`,
  }));
  const meanings = ['To the right', 'Upward'].flatMap((side, at) =>
    shares[at] > 0
      ? `${side} mainly means ${mainFeatures(directions[at], axisNames(features), numbers)}.`
      : [],
  );
  return {
    place(row) {
      const [across, up] = project(scaled(row));
      return { x: across, y: up };
    },
    x,
    y,
    aspect: 1,
    caption: [
      `The ${figure(names.length)} features are flattened to the two directions in which these rows differ most (principal components, ${deviations ? 'after scaling' : 'in the units of the input'}).`,
      `That keeps ${percentage(shares[0] + shares[1], 2)} of their variation, so rows may be farther apart than they look.`,
      ...meanings,
    ].join(' '),
  };
}

function mainFeatures(
  direction: Vector,
  names: readonly string[],
  isNumber: readonly boolean[],
): string {
  const order = [...direction.keys()].sort((a, b) => direction[b] ** 2 - direction[a] ** 2);
  const main: string[] = [];
  for (let part = 0; part < MAIN_PART && main.length < order.length;) {
    const at = order[main.length];
    const [up, down] = isNumber[at] ? ['higher ', 'lower '] : ['', 'not '];
    main.push((direction[at] > 0 ? up : down) + shortened(names[at]));
    part += direction[at] ** 2;
  }
  return firstFew(main, 4);
}
