import type { Outcome } from '@io/data/portable';
import type { Inputs } from '../instance/inputs';
import { aligned, decimal, type Line, listed } from '../text/format';
import { checksText, type CheckWords } from './checks';
import { centerLines, inputLines } from './input';

/** What a command adds to the summary. */
export interface Description extends CheckWords {
  /** In place of the lines on the clusters and their centers. */
  readonly centerLines?: readonly Line[];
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
    ...inputLines(inputs),
    ...(own.centerLines ?? [clusterLine(result), ...centerLines(inputs, result)]),
    ...own.lines,
  ];
  if (written.length > 0) facts.push(['Wrote', written.join(', ')]);
  const table = own.table ? `${own.table}\n` : '';
  return `${aligned(facts)}\n${table}${checksText(result, own)}`;
}

function clusterLine({ centers, labels }: Outcome): Line {
  const sizes = centers.map(() => 0);
  for (const label of labels) if (label >= 0) sizes[label]++;
  return ['Clusters', `${decimal(centers.length)}, of ${listed(sizes.map(String))} rows`];
}
