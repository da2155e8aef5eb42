import { isPointSet } from '@core/metric';
import type { RunRecord } from '@io/data/portable';
import type { Inputs } from '../instance/inputs';

/** What a command adds to the record of a run. */
export interface OwnRecord {
  /** Its own options for the result file, with defaults resolved. */
  readonly options: RunRecord['options'];
  /** Where the limits were left to settle k. */
  readonly foundK?: number;
  readonly sideFiles?: RunRecord['sideFiles'];
}

/** The run as its tables settled it: columns as their header spells them, and defaults that depend on them. */
export function recordOf(
  { command, seed }: Pick<RunRecord, 'command' | 'seed'>,
  inputs: Inputs,
  own: OwnRecord,
): RunRecord {
  const { points, space, sites, sitePoints, distances, weight, centers, siting, reader } = inputs;
  const pointSet = isPointSet(space) ? space : undefined;
  return {
    command,
    seed,
    options: {
      ...own.options,
      features: pointSet ? points.features : null,
      categories: points.categories && points.features.filter((_, at) => points.categories?.[at]),
      id: points.idColumn,
      weight: weight?.column ?? null,
      metric: pointSet?.metric ?? null,
      scale: pointSet?.scaling && pointSet.metric !== 'gower' ? 'standard' : 'none',
      format: inputs.format,
      distanceColumns: distances?.columns ?? null,
      // The library's k is the size of the largest allowed set, even if no k was given.
      k: siting.options.k ?? centers?.centers.length ?? own.foundK ?? null,
      siteCost: siting.costColumn ?? null,
      siteGroup: siting.groupColumn ?? null,
      unrestricted: siting.options.unrestricted ?? false,
      open: siting.options.open?.map((site) => sitePoints.rows.idOf(site)) ?? null,
      ...(inputs.by && { by: inputs.by.column }),
      siteId: reader.has('sites') ? sitePoints.idColumn : null,
    },
    points,
    sites: sites ? sitePoints.rows : undefined,
    sideFiles: {
      distances: reader.has('distances') ? distances?.source : undefined,
      sites: reader.has('sites') ? sitePoints.source : undefined,
      centers: centers?.source,
      ...own.sideFiles,
    },
    scaling: pointSet?.scaling ?? null,
  };
}
