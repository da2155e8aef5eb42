// From a column of names to labels, and to the centers or sites that they stand for.
import { OptionError } from '@core/runtime';
import { type Grouping, pointWithId, quote } from '@io/data/portable';
import { hasDistances } from '../../instance/geometry';
import type { Inputs } from '../../instance/inputs';
import { inNaturalOrder } from '../../instance/names';
import { counted } from '../../text/format';

export interface Named {
  readonly labels: Int32Array;
  readonly names: readonly string[];
  /** Where the centers are settled without a search. */
  readonly sites?: readonly number[];
}

export function namedLabels({ column, codes, names: all }: Grouping, inputs: Inputs): Named {
  const present = [...new Set(codes)].map((code) => all[code]).sort(inNaturalOrder);
  const count = inputs.centers?.centers.length;
  const names =
    count === undefined ? present : Array.from({ length: count }, (_, at) => String(at));
  const places = new Map(names.map((name, at) => [name, at]));
  const placeOf = (name: string): number => places.get(count ? String(Number(name)) : name) ?? -1;
  const stray = present.find((name) => placeOf(name) < 0);
  if (stray !== undefined) {
    throw new OptionError(
      'centers',
      `has ${counted(names.length, 'center')}, so the column ${quote(column)} must number them from 0; it has ${quote(stray)}.`,
    );
  }
  const recoded = all.map(placeOf);
  const labels = codes.map((code) => recoded[code]);
  if (!hasDistances(inputs)) {
    const firsts = names.map(() => 0);
    for (let row = labels.length - 1; row >= 0; row--) firsts[labels[row]] = row;
    return { labels, names, sites: firsts };
  }
  const sites = inputs.sites && names.map((name) => pointWithId(inputs.sitePoints.rows, name));
  return { labels, names, sites: sites && !sites.includes(-1) ? sites : undefined };
}
