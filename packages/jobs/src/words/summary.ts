import type { Outcome } from '@io/data/portable';
import type { Inputs } from '../instance/inputs';
import { rowCounts } from '../instance/sizes';
import { aligned, decimal, type Line, listed } from '../text/format';
import { tripsOf } from '../trips/figures';
import { hasUnit } from '../trips/parts';
import { checksText, type CheckWords } from './checks';
import { centerLines, inputLines } from './input';
import { listingText } from './listing';
import { profileListings } from './profiles';
import { groupsTable, sitesTable, tripLines } from './trips';

/** What a command adds to the summary. */
export interface Description extends CheckWords {
  /** In place of the lines on the clusters and their centers. */
  readonly centerLines?: readonly Line[];
  /** What comes first of all. */
  readonly leadLines?: readonly Line[];
  /** The table that comes before any other. */
  readonly leadTable?: string;
  /** In place of the siting rule as it was given. */
  readonly rule?: string;
  /** The lines on cost and method. */
  readonly lines: readonly Line[];
  /** Text that goes between those lines and the checks. */
  readonly table?: string;
}

export function summary(
  written: readonly string[],
  inputs: Inputs,
  result: Outcome,
  own: Description,
): string {
  const facts: Line[] = [
    ...inputLines(inputs, own.rule),
    ...(own.centerLines ?? [clusterLine(result), ...centerLines(inputs, result)]),
    ...own.lines,
  ];
  if (written.length > 0) facts.push(['Wrote', written.join(', ')]);
  const trips = hasUnit(inputs) ? tripsOf(inputs, result) : null;
  const lead = [...(own.leadLines ?? []), ...(trips ? tripLines(inputs, result, trips) : [])];
  const groups = result.groups && groupsTable(inputs, result);
  const profiles = profileListings(inputs, result).map(listingText);
  const blocks = trips
    ? [
        lead.length > 0 && aligned(lead),
        own.leadTable,
        sitesTable(inputs, result, trips),
        groups,
        aligned(facts),
        own.table,
        ...profiles,
      ]
    : [aligned([...lead, ...facts]), own.leadTable, ...profiles, own.table, groups];
  return [...blocks.filter(Boolean), checksText(result, own)].join('\n');
}

function clusterLine(result: Outcome): Line {
  const sizes = rowCounts(result);
  return ['Clusters', `${decimal(sizes.length)}, of ${listed(sizes.map(String))} rows`];
}
