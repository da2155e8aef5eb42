// A line on what sets each cluster apart.
import type { Outcome } from '@io/data/portable';
import type { Listing } from '@io/report';
import type { Inputs } from '../instance/inputs';
import { clusterName } from '../instance/names';
import { rowCounts } from '../instance/sizes';
import { describedColumns } from '../profiles/columns';
import { type Trait, traitsOf } from '../profiles/traits';
import { counted, decimal, decimalsFor, writer } from '../text/format';

const MOST_CLUSTERS = 20;
const MOST_TRAITS = 4;
const LONGEST_NAME = 40;

/**
 * None where the labels are no lasting segments, or where nothing sets any cluster apart.
 * The names of `sites` take the place of the clusters' numbers.
 */
export function profileListings(
  inputs: Inputs,
  result: Outcome,
  sites?: readonly (string | null)[],
): Listing[] {
  const { labels, audit } = result;
  const sizes = rowCounts(result);
  const used = [...sizes.keys()].filter((label) => sizes[label] > 0);
  if (result.teams || result.lottery || used.length < 2) return [];
  const shown = used
    .toSorted((a, b) => sizes[b] - sizes[a])
    .slice(0, MOST_CLUSTERS)
    .sort((a, b) => a - b);
  const columns = describedColumns(inputs, audit?.column);
  const traits = traitsOf(columns, labels, shown, inputs.weight?.values);
  const rows = shown.flatMap((label, at) =>
    traits[at].length === 0
      ? []
      : [[sites?.[label] ?? clusterName(result, label), profileText(traits[at])]],
  );
  if (rows.length === 0) return [];
  const sampled = columns.find(({ points }) => points && points.length < labels.length)?.points;
  const notes = [
    rows.length < shown.length &&
      `Nothing stands out in ${counted(shown.length - rows.length, 'other cluster')}.`,
    used.length > shown.length &&
      `Not shown: ${counted(used.length - shown.length, 'smaller cluster')}.`,
    sampled && `Columns that are no features were sampled, in ${counted(sampled.length, 'row')}.`,
  ];
  return [
    {
      id: 'profiles',
      heading: 'What sets each cluster apart',
      introduction: `Means and shares${inputs.weight ? ` by ${inputs.weight.column}` : ''}, the strongest first, with those of all rows in brackets.`,
      rows: [[sites?.some(Boolean) ? 'Site' : 'Cluster', 'Profile'], ...rows],
      note: notes.filter(Boolean).join(' '),
    },
  ];
}

export function profileText(traits: readonly Trait[]): string {
  return traits.slice(0, MOST_TRAITS).map(traitText).join('; ');
}

function traitText({ column, category, own, whole, deviation }: Trait): string {
  if (category !== null)
    return `${clipped(column)}: ${own < whole ? 'only ' : ''}${share(own)} ${clipped(category)} (${share(whole)})`;
  const [ours, all] = [own, whole].map(writer(decimalsFor(deviation)));
  return `${own > whole ? 'high' : 'low'} ${clipped(column)}: ${ours} (${all})`;
}

/** Only all of it reads 100%. */
function share(part: number): string {
  return part >= 0.995 && part < 1 - 1e-9 ? 'over 99%' : `${decimal(100 * part, 2)}%`;
}

function clipped(name: string): string {
  const letters = [...name];
  return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join('')}…` : name;
}
