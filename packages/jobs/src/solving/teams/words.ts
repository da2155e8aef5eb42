import type { Check } from '@core/runtime';
import { quote } from '@io/data/portable';
import type { Listing } from '@io/report';
import type { Likeness } from '@problems/teams';
import type { Inputs } from '../../instance/inputs';
import { rowName } from '../../instance/names';
import type { Findings } from '../../problem/problem';
import type { Ruled } from '../../rules/ruled';
import { describeRules } from '../../rules/words';
import { counted, decimal, decimalsFor, type Line, listed, writer } from '../../text/format';
import { listingText } from '../../words/listing';
import type { Description } from '../../words/summary';

type Feature = Likeness['features'][number] & { readonly column: string };
type Teams = Omit<Likeness, 'features'> & { readonly features: readonly Feature[] };
export type Formed = Ruled & { readonly teams: Teams };
type Seen = Pick<Formed, 'teams' | 'labels'>;

const MOST_TEAMS = 30;
const MOST_MEMBERS = 100;
const MOST_FEATURES = 12;
const MOST_GROUPS = 24;

export function describeTeams(
  result: Formed,
  inputs: Inputs,
): Description & { warnings: string[] } {
  const { cost, lowerBound, teams, stopped } = result;
  const meaning = `how far the teams' means and spreads differ${lowerBound === null ? '; 0 is not at all' : '; no teams as evenly dealt do better'}`;
  const own: Line[] =
    teams.features.length > 0 ? [['Cost', `${decimal(cost, 3)} (${meaning})`]] : [];
  const { lines, table } = describeRules(result, inputs, [...gapLines(teams), ...own], 'team');
  const uneven = teams.categories.filter(({ unevenness }) => unevenness > 0);
  const cause =
    lowerBound === null
      ? `The rules and the other columns may forbid it; ${stopped ? 'a longer run' : 'a higher --effort'} may find a way.`
      : 'The rules and the other columns forbid it.';
  return {
    centerLines: [
      [
        'Teams',
        `${decimal(teams.rows.length)}, of ${[...new Set(extentOf(teams.rows))].map((it) => decimal(it)).join(' to ')} ${teams.rows.some((it) => it > 1) ? 'rows' : 'row'} each`,
      ],
    ],
    lines,
    table: [listingText(likenessListing(teams)), table].filter(Boolean).join('\n'),
    warnings: [
      ...(uneven.length > 0
        ? [
            `Not every team has its share of ${listed(uneven.map(({ column }) => quote(column)))}, rounded up or down. ${cause}`,
          ]
        : []),
      ...(teams.features.length + teams.categories.length === 0
        ? ['There is no feature or group to make alike, so the teams are dealt at random.']
        : []),
    ],
  };
}

export function findingsOf(result: Seen, inputs: Inputs): Omit<Findings, 'result'> {
  const gaps = gapLines(result.teams);
  return {
    describeCheck,
    listings: () => [
      ...(gaps.length > 0
        ? [
            {
              id: 'gaps',
              heading: 'How alike the teams are',
              rows: [['Column', 'Across the teams'], ...gaps],
            },
          ]
        : []),
      likenessListing(result.teams),
      membersListing(result, inputs),
    ],
  };
}

function describeCheck({ name, achieved, holds }: Check): string[] | undefined {
  if (!name.startsWith('even:')) return undefined;
  return [
    `${holds ? 'Every' : 'Not every'} team has its share of each ${name.slice('even:'.length)}, rounded up or down${holds ? '' : ` (off by ${counted(achieved, 'row')})`}.`,
  ];
}

function writerFor({ deviation, mean }: Feature): (value: number | null) => string {
  const write = writer(decimalsFor((deviation || Math.abs(mean) || 1) / 3));
  return (value) => (value === null ? '-' : write(value));
}

function gapLines({ features, categories }: Teams): Line[] {
  const ofNumbers = features.slice(0, MOST_FEATURES).map((feature): Line => {
    const [means, deviations] = [feature.means, feature.deviations].map((all) =>
      [...new Set(extentOf(all).map(writerFor(feature)))].join(' to '),
    );
    return [feature.column, `means ${means}, deviations ${deviations}`];
  });
  const ofGroups = categories.slice(0, MOST_FEATURES).map(({ column, groups }): Line => {
    const [, widest] = extentOf(
      groups.map(({ counts }) => extentOf(counts)).map(([least, most]) => most - least),
    );
    return [
      column,
      widest > 0 ? `counts differ by at most ${decimal(widest)}` : 'the same counts in every team',
    ];
  });
  return [...ofNumbers, ...ofGroups];
}

function extentOf(values: readonly (number | null)[]): [least: number, most: number] {
  const sorted = Float64Array.from(values.filter((value) => value !== null)).sort();
  return [sorted[0], sorted[sorted.length - 1]];
}

function likenessListing({ rows, features, categories }: Teams): Listing {
  const total = (counts: readonly number[]): string =>
    decimal(counts.reduce((sum, count) => sum + count));
  const shown = <Value>(values: readonly Value[]): Value[] => values.slice(0, MOST_TEAMS);
  const groups = categories.flatMap(({ column, groups: own }) =>
    own.map(({ name, counts }) => ({ name: `${column}: ${name}`, counts })),
  );
  const columns = [
    ['Team', 'All', ...shown([...rows.keys()]).map(String)],
    ['Rows', total(rows), ...shown(rows).map((count) => decimal(count))],
    ...features.slice(0, MOST_FEATURES).map((feature) => {
      const write = writerFor(feature);
      const cell = (mean: number | null, deviation: number | null): string =>
        `${write(mean)} (${write(deviation)})`;
      return [
        feature.column,
        cell(feature.mean, feature.deviation),
        ...shown(feature.means).map((mean, at) => cell(mean, feature.deviations[at])),
      ];
    }),
    ...groups
      .slice(0, MOST_GROUPS)
      .map(({ name, counts }) => [
        name,
        total(counts),
        ...shown(counts).map((count) => decimal(count)),
      ]),
  ];
  const hidden = Object.entries({
    team: rows.length - MOST_TEAMS,
    feature: features.length - MOST_FEATURES,
    group: groups.length - MOST_GROUPS,
  }).filter(([, count]) => count > 0);
  return {
    id: 'likeness',
    heading: 'The teams side by side',
    introduction:
      features.length > 0 ? 'Each mean has its standard deviation in brackets.' : undefined,
    rows: columns[0].map((_, at) => columns.map((cells) => cells[at])),
    hasFigures: true,
    note:
      hidden.length > 0
        ? `Only in the result file: ${listed(hidden.map(([noun, count]) => counted(count, `more ${noun}`)))}.`
        : undefined,
  };
}

function membersListing({ teams, labels }: Seen, { points }: Inputs): Listing {
  const members = teams.rows.slice(0, MOST_TEAMS).map((): string[] => []);
  labels.forEach((label, row) => members[label]?.push(rowName(points, points.rows.idOf(row))));
  return {
    id: 'members',
    heading: 'Who is in each team',
    rows: [
      ['Team', 'Members'],
      ...members.map((names, team) => [
        `Team ${team}`,
        ...names.slice(0, MOST_MEMBERS),
        ...(names.length > MOST_MEMBERS
          ? [`and ${decimal(names.length - MOST_MEMBERS)} more`]
          : []),
      ]),
    ],
    hasLists: true,
    note: teams.rows.length > MOST_TEAMS ? `These are the first ${MOST_TEAMS} teams.` : undefined,
  };
}
