import { isPointSet } from '@core/metric';
import type { RunRecord } from '@io/data';
import type { Inputs } from './inputs';
import type { SharedFlags } from './options';
import { recordedReadFlags } from './read-options';

/** What a command adds to the record of a run. */
export interface OwnRecord {
  /** Its own options for the result file, with defaults resolved. */
  readonly options: RunRecord['options'];
  readonly sideFiles?: RunRecord['sideFiles'];
}

export function recordOf(
  command: string,
  flags: SharedFlags,
  inputs: Inputs,
  own: OwnRecord,
): RunRecord {
  const { points, space, sites, sitePoints, distances, weight, centers, siting } = inputs;
  const pointSet = isPointSet(space) ? space : undefined;
  return {
    command,
    seed: flags.seed,
    options: {
      features: pointSet ? points.features : null,
      id: points.idColumn,
      weight: weight?.column ?? null,
      missing: flags.missing,
      metric: pointSet?.metric ?? null,
      scale: pointSet?.scaling ? 'standard' : 'none',
      format: inputs.format,
      ...recordedReadFlags(flags),
      distanceColumns: distances?.columns ?? null,
      timeLimit: flags.timeLimit ?? null,
      ...own.options,
      // The library's k is the size of the largest allowed set, even if no k was given.
      k: siting.options.k ?? centers?.centers.length ?? null,
      budget: flags.budget ?? null,
      siteCost: siting.costColumn ?? null,
      quota: siting.options.quota ?? null,
      siteGroup: siting.groupColumn ?? null,
      unrestricted: flags.unrestricted ?? false,
      open: siting.options.open?.map((site) => sitePoints.rows.idOf(site)) ?? null,
      siteId: flags.sites === undefined ? null : sitePoints.idColumn,
    },
    points,
    sites: sites ? sitePoints.rows : undefined,
    sideFiles: {
      distances: flags.distances === undefined ? undefined : distances?.source,
      sites: flags.sites === undefined ? undefined : sitePoints.source,
      centers: centers?.source,
      ...own.sideFiles,
    },
    scaling: pointSet?.scaling ?? null,
  };
}
