import type { Load, SplitRow } from '@io/report';
import type { LoadFigures } from '@search/engine';
import { centerNames, clusterName, rowName } from '../instance/names';
import { isOutside } from '../words/checks';
import type { ReportedRun } from './run';

export function loadsOf({ inputs, answer: { result } }: ReportedRun): Load[] | undefined {
  const names = centerNames(inputs, result).map(
    (name, at) =>
      (result.audit || result.teams ? null : name) ??
      `${result.teams ? 'Team' : 'Cluster'} ${clusterName(result, at)}`,
  );
  const used = new Set([...result.labels, ...(result.shares ?? []).map(({ center }) => center)]);
  const loads = result.loads as readonly LoadFigures[] | undefined;
  const most = loads?.find(({ kind, name }) => kind === 'size' && name === 'max-size');
  const hasLeast = loads?.some(({ kind, name }) => kind === 'size' && name === 'min-size');
  // The two limits on size are one picture.
  return loads
    ?.filter((load) => !(hasLeast && load === most) && !(result.teams && load.kind === 'rows'))
    .map((load) => {
      const { kind, totals, lower } = load;
      const { upper } = kind === 'size' ? (most ?? load) : load;
      const clusters = totals.map((total, at) => {
        const limit = upper[at] ?? Infinity;
        return {
          name: names[at],
          total,
          lower: lower[at],
          upper: limit,
          isOutside: isOutside(total, lower[at], limit),
        };
      });
      const size = (kind === 'size' && inputs.weight?.column) || 'Rows';
      return {
        name: kind === 'capacity' ? load.name : size,
        clusters: clusters.filter((_, at) => used.has(at)),
      };
    });
}

export function splitRowsOf({ inputs, answer: { result } }: ReportedRun): SplitRow[] | undefined {
  if (!result.shares) return undefined;
  const { points } = inputs;
  const names = centerNames(inputs, result).map((name, at) => name ?? `Cluster ${at}`);
  const byRow = new Map<number, SplitRow['parts']>();
  for (const { row, center, share } of result.shares) {
    byRow.set(row, [...(byRow.get(row) ?? []), { cluster: names[center], share }]);
  }
  return [...byRow].map(([row, parts]) => ({
    name: rowName(points, points.rows.idOf(row)),
    parts,
  }));
}
