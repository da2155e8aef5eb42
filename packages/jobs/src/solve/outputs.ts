// The files that a solving command writes.
import {
  axisNames,
  type Figures,
  idOfCenter,
  labelledColumns,
  type Outcome,
  type Output,
  resultPieces,
  type RunRecord,
} from '@io/data/portable';
import type { Host } from '../contracts/host';
import type { Inputs } from '../instance/inputs';
import { type Atlas, atlasOf } from '../instance/places';
import type { SharedOptions } from '../options/shared';
import type { CommandName, Heading } from '../page/run';
import { type Cell, isGeoJson, labelsOutput, requirePlaces, tableOutput } from '../problem/labels';
import type { Answer } from '../problem/problem';
import { counted } from '../text/format';
import { tripsOf } from '../trips/figures';
import { ownDistances } from '../trips/parts';

/** Only a lottery has a calendar. */
export type OutputOptions = SharedOptions & { readonly calendar?: string };

interface Finished {
  readonly command: CommandName;
  readonly heading: Heading;
  readonly options: OutputOptions;
  readonly record: RunRecord;
  readonly inputs: Inputs;
  readonly atlas: Atlas | undefined;
  readonly answer: Answer;
}

/** Before solving, so that no work is lost to a file that cannot be made. */
export async function atlasFor(
  host: Host,
  options: OutputOptions,
  inputs: Inputs,
): Promise<Atlas | undefined> {
  const mapped = (['labels', 'centersOut', 'calendar'] as const).find((name) =>
    isGeoJson(options[name]),
  );
  if (mapped) return requirePlaces(host, mapped, await atlasOf(inputs));
  const isWanted =
    inputs.points.features.length === 0 && (options.centersOut ?? options.calendar) !== undefined;
  return (isWanted && (await atlasOf(inputs))) || undefined;
}

export async function outputsOf(host: Host, run: Finished): Promise<Output[]> {
  const { command, heading, options, record, inputs, atlas, answer } = run;
  const { out, labels, details, centersOut, calendar, report } = options;
  const { result, figures } = answer;
  const outputs: Output[] = [];
  if (out !== undefined) outputs.push({ path: out, pieces: resultPieces(record, result) });
  if (labels !== undefined) {
    const isDetailed = details || isGeoJson(labels);
    if (!isDetailed) warnOfParts(host, labels, result);
    const all = isDetailed ? { ...detailsOf(run), ...figures } : figures;
    outputs.push(
      labelsOutput(host, labels, { points: record.points, places: atlas }, result.labels, all),
    );
  }
  if (centersOut !== undefined) outputs.push(centersOutput(host, centersOut, run));
  if (calendar !== undefined) outputs.push(calendarOutput(host, calendar, run));
  if (report === undefined) return outputs;
  const { pageOf, reportOf } = await import('../page/content');
  const page = await pageOf(await reportOf({ ...record, command, heading, inputs, answer }));
  return [...outputs, { path: report, pieces: [page] }];
}

function idsOf({ inputs: { points, sitePoints }, answer }: Finished): (string | null)[] {
  return answer.result.centers.map((center) => idOfCenter(center, points.rows, sitePoints.rows));
}

function warnOfParts(host: Host, path: string, { shares = [] }: Outcome): void {
  const { size } = new Set(shares.map(({ row }) => row));
  if (size === 0) return;
  host.warn(
    `${path} gives only the cluster of the largest part for ${counted(size, 'split row')}. Add --details for every part, with its center and share.`,
  );
}

/** A split row has the center of its largest part, that part's share, and a list of the others. */
function detailsOf(run: Finished): Figures {
  const { result } = run.answer;
  const { labels, shares } = result;
  const ids = idsOf(run);
  const parts = Array.from(shares ? labels : [], (label): Cell => (label < 0 ? null : 1));
  const others = parts.map((): string | null => null);
  for (const { row, center, share } of shares?.toSorted((a, b) => b.share - a.share) ?? []) {
    const name = ids[center] ?? `${center}`;
    const part = `${/[;="]/.test(name) ? JSON.stringify(name) : name}=${share}`;
    if (center === labels[row]) parts[row] = share;
    else others[row] = others[row] === null ? part : `${others[row]}; ${part}`;
  }
  return {
    center_id: Array.from(labels, (label) => ids[label] ?? null),
    distance: Array.from(ownDistances(run.inputs, result), known),
    ...(shares && { share: parts, other_parts: others }),
  };
}

function centersOutput(host: Host, path: string, run: Finished): Output {
  const { centers, rooms, capacities, whole } = tripsOf(run.inputs, run.answer.result);
  const columns: [string, readonly Cell[]][] = [
    ['load', centers.map(({ weight }) => weight)],
    ['share', centers.map(({ weight }) => weight / whole)],
    ...(rooms ? [['capacity', rooms] as [string, readonly Cell[]]] : []),
    ...capacities.flatMap(({ name, totals, upper }): [string, readonly Cell[]][] => [
      [`load_${name}`, totals],
      [`capacity_${name}`, upper],
    ]),
    ['mean_distance', centers.map(({ mean }) => known(mean))],
    ['longest_distance', centers.map(({ longest }) => known(longest))],
  ];
  const every = [...centers.keys()];
  return ofCenters(host, path, run, every, [['cluster', every], ...columns]);
}

/** A row for each period and each site that is open in it. */
function calendarOutput(host: Host, path: string, run: Finished): Output {
  const schedule = run.answer.result.schedule ?? [];
  const periods = schedule.flatMap((centers, period) => centers.map(() => period + 1));
  return ofCenters(host, path, run, schedule.flat(), [['period', periods]]);
}

/** The first column, then each listed center's id and coordinates, and then the other columns. */
function ofCenters(
  host: Host,
  path: string,
  run: Finished,
  listed: readonly number[],
  [first, ...others]: readonly (readonly [string, readonly Cell[]])[],
): Output {
  const { inputs, atlas, answer } = run;
  const { centers } = answer.result;
  const ids = idsOf(run);
  const places = listed.map((center) => atlas?.placeOf(centers[center]) ?? []);
  const features = axisNames(inputs.points.features, inputs.points.categories ?? []);
  const own = [first[0], 'id', ...others.map(([name]) => name.toLowerCase())];
  const axes = labelledColumns(features.length > 0 ? features : (atlas?.names ?? []), own);
  const rows = listed.map((center, at) => [
    first[1][at],
    ids[center],
    ...(features.length > 0 ? (centers[center].coordinates ?? []) : places[at].map(known)),
    ...others.map(([, cells]) => cells[at]),
  ]);
  const header = [first[0], 'id', ...axes, ...others.map(([name]) => name)];
  return tableOutput(
    host,
    path,
    [header, ...rows],
    atlas && { places, projection: atlas.projection },
  );
}

function known(figure: number): number | null {
  return Number.isNaN(figure) ? null : figure;
}
