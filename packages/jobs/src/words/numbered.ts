import { namingFlag, type Outcome } from '@io/data/portable';
import type { Inputs } from '../instance/inputs';
import { centerNames } from '../instance/names';
import { hasUnit } from '../trips/parts';

/** Where the answer lists rows or sites by number, though their table has names. */
export function numberedWarnings(inputs: Inputs, result: Outcome): string[] {
  const { points, sitePoints, distances, reader, siting } = inputs;
  // Rows that are matched to distances by number have a warning of their own.
  if (distances || (!result.teams && centerNames(inputs, result).includes(null))) return [];
  const hasSites = reader.has('sites');
  const namesRows = !hasSites || hasUnit(inputs) || (result.lottery ?? result.coverage);
  const found = Object.entries({
    rows: namesRows ? namingFlag(points) : undefined,
    sites: hasSites ? namingFlag(sitePoints) : undefined,
  }).filter(([, flag]) => flag !== undefined);
  if (found.length === 0) return [];
  const files = ['pairs', 'links', 'apart'] as const;
  const isReferredTo = siting.options.open !== undefined || files.some((file) => reader.has(file));
  return [
    `The ${found.map(([noun]) => noun).join(' and ')} are shown by their numbers. ` +
      `To see their names, add ${found.map(([, flag]) => flag).join(' ')}.` +
      (isReferredTo ? ' Whatever refers to them by number must then use the names too.' : ''),
  ];
}
