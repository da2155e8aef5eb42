import type { Clustering } from '@core/centers';
import { isPointSet } from '@core/metric';
import { idOfCenter, quote } from '@io/data/portable';
import type { Inputs } from '../instance/inputs';
import { counted, decimal, type Line, listed } from '../text/format';

const KINDS = {
  symmetric: 'a symmetric table',
  table: 'a table from clients to sites',
  graph: 'shortest paths in a graph',
  coordinates: 'Euclidean, not rounded',
};

export function inputLines(inputs: Inputs, rule = ruleText(inputs)): Line[] {
  const { points, sites, sitePoints, weight } = inputs;
  const dropped = points.rows.total - points.count;
  const notes = [
    dropped > 0 ? ` (${decimal(dropped)} dropped for a missing value)` : '',
    weight ? `, weighted by ${weight.column}` : '',
  ];
  return linesWithText([
    ['Rows', decimal(points.count) + notes.join('')],
    ['Features', featureText(inputs)],
    ['Distances', distanceText(inputs)],
    ['Not used', listed(unusedColumns(inputs))],
    ['Sites', sites ? `${decimal(sites.size)}, from ${sitePoints.source.name}` : ''],
    ['Rule', rule],
  ]);
}

/** The centers by id and in the order of the clusters, if they are points or sites. */
export function centerLines(inputs: Inputs, { centers }: Pick<Clustering, 'centers'>): Line[] {
  const { points, sites, sitePoints, siting } = inputs;
  const names = centers.flatMap((center) => {
    const id = idOfCenter(center, points.rows, sitePoints.rows);
    const isOpen = siting.options.open?.includes(center.site ?? center.point ?? -1);
    return id === null ? [] : [quote(id) + (isOpen ? ' (open already)' : '')];
  });
  if (names.length < centers.length) return [];
  return [[sites ? 'Chosen sites' : 'Centers', listed(names)]];
}

function linesWithText(lines: readonly Line[]): Line[] {
  return lines.filter(([, text]) => text !== '');
}

function featureText({ points, space }: Inputs): string {
  if (!isPointSet(space)) return '';
  const { metric, scaling } = space;
  const names = points.features.map((name, at) => {
    const count = points.categories?.[at]?.length;
    return count ? `${name} [${count} ${count === 1 ? 'category' : 'categories'}]` : name;
  });
  const scale = scaling ? `${points.categories ? 'numbers ' : ''}standardised` : 'not scaled';
  const units = metric === 'haversine' ? 'km' : metric === 'gower' ? 'from 0 to 1' : scale;
  return `${listed(names)} (${metric}, ${units})`;
}

function distanceText({ distances, sites }: Inputs): string {
  if (!distances) return '';
  const gaps = sites?.unreachable === undefined ? '' : '; some sites cannot serve some clients';
  return `${distances.source.name} (${KINDS[distances.kind]}${gaps})`;
}

function unusedColumns({ points, sitePoints }: Inputs): string[] {
  // Where the points are the sites, `sitePoints` has their costs and groups too.
  const { numbers, groups } = sitePoints.rows === points.rows ? sitePoints : points;
  const roles = [...numbers, ...groups].map(({ column }) => column);
  const used = new Set(['', points.idColumn, ...points.features, ...roles]);
  return points.columns.filter((name) => !used.has(name));
}

/** Nothing for plain k on features, which the checks state well enough. */
function ruleText({
  siting: { options, costColumn, groupColumn },
  sites,
  distances,
}: Inputs): string {
  const { k, budget, quota, unrestricted, open } = options;
  const quotas = Object.entries(quota ?? {}).map(([group, limit]) => `${quote(group)} ${limit}`);
  const others = [
    budget !== undefined && `a budget of ${decimal(budget)} for ${costColumn}`,
    quota && `quotas by ${groupColumn}: ${listed(quotas)}`,
    unrestricted && 'any number of centers',
    open && `${counted(open.length, 'site')} open already`,
  ].filter((part) => typeof part === 'string');
  if (others.length === 0 && !sites && !distances) return '';
  return [...(k === undefined ? [] : [`at most ${counted(k, 'center')}`]), ...others].join('; ');
}
