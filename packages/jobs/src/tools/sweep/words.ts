// A sweep as a summary and as a page.
import type { Curves, Listing, Report } from '@io/report';
import { version } from '../../../package.json';
import { aligned, counted, decimal, type Line } from '../../text/format';
import { fileName, flagOf, withoutFolders } from '../../text/names';
import { SILHOUETTE_MEANING } from '../../words/silhouette';
import type { Point } from './grid';
import type { SweepRun, SweptCommand } from './points';
import type { Suggestion } from './suggest';

export interface Sweep {
  readonly command: SweptCommand;
  /** In the order of the grid, in which the last option varies fastest. */
  readonly runs: readonly SweepRun[];
  readonly suggested: Suggestion | null;
}

interface Figure {
  readonly name: string;
  readonly meaning: string;
  readonly of: (run: SweepRun) => number | null;
  readonly write: (value: number) => string;
}

const MOST_REMARKS = 10;
const MOST_ON_A_PAGE = 300;

const FIGURES: readonly Figure[] = [
  { name: 'Cost', meaning: 'Lower is better.', of: ({ cost }) => cost, write: decimal },
  {
    name: 'Price of fairness',
    meaning: 'The cost over that with no rule.',
    of: ({ cost, baselineCost }) =>
      cost === null || !baselineCost ? (cost === 0 ? 1 : null) : cost / baselineCost,
    write: (price) => price.toFixed(3),
  },
  {
    name: 'Silhouette',
    meaning: 'Higher means clusters that stand farther apart.',
    of: ({ silhouette }) => silhouette,
    write: (value) => value.toFixed(4),
  },
  { name: 'Smallest cluster', meaning: 'In rows.', of: ({ smallest }) => smallest, write: decimal },
];

export function sweepText(sweep: Sweep, written: readonly string[]): string {
  const { rows, note } = runsListing(sweep);
  const lines = [
    ...suggestionLines(sweep),
    ...(written.length > 0 ? [['Wrote', written.join(', ')]] : []),
  ];
  const failures = remarksOf(sweep, ({ message }) => (message ? [message] : []));
  return [
    aligned(rows) + (note ? `${note}\n` : ''),
    ...[failures, lines].filter(({ length }) => length > 0).map(aligned),
  ].join('\n');
}

export function sweepWarnings(sweep: Sweep): string[] {
  return remarksOf(sweep, ({ warnings }) => warnings).map(([where, text]) => `${where}: ${text}`);
}

export function sweepPage(
  sweep: Sweep,
  paths: readonly string[],
  settings: readonly Line[],
): Report {
  const listing = runsListing(sweep);
  const failures = remarksOf(sweep, ({ message }) =>
    message ? [withoutFolders(message, paths)] : [],
  );
  const rest = sweep.runs.length - MOST_ON_A_PAGE;
  return {
    title: ['Runs compared', ...paths.slice(0, 1).map(fileName)].join(': '),
    introduction: `The same rows were put through ${counted(sweep.runs.length, 'run')} of ${sweep.command}, with different settings.`,
    curves: curvesOf(sweep),
    listings: [
      {
        ...listing,
        rows: listing.rows.slice(0, 1 + MOST_ON_A_PAGE),
        introduction: rest > 0 ? `The first ${MOST_ON_A_PAGE} are listed.` : undefined,
      },
      ...(failures.length > 0
        ? [{ id: 'failures', heading: 'Runs that failed', rows: [['Run', 'Why'], ...failures] }]
        : []),
    ],
    facts: [...settings, ['Made by', `fairclust ${version}: sweep ${sweep.command}`]],
  };
}

function nameOf(option: string): string {
  return flagOf(option).replace(/^-+/, '');
}

function pointText(point: Point): string {
  return Object.entries(point)
    .map(([name, value]) => `${nameOf(name)}=${value}`)
    .join(' ');
}

/** A price of 1 in every run of a command with no rule would only take room. */
function figuresIn({ runs }: Sweep): Figure[] {
  const hasPrice = runs.some(({ cost, baselineCost }) => cost !== baselineCost);
  return FIGURES.filter(
    (figure) => (figure !== FIGURES[1] || hasPrice) && runs.some((run) => figure.of(run) !== null),
  );
}

function runsListing(sweep: Sweep): Listing {
  const { runs } = sweep;
  const figures = figuresIn(sweep);
  const sample = runs.find(({ silhouetteSample }) => silhouetteSample !== null)?.silhouetteSample;
  const cell = (value: number | null, write: Figure['write']): string =>
    value === null ? '-' : write(value);
  return {
    id: 'runs',
    heading: 'Every run',
    hasFigures: true,
    rows: [
      [
        ...Object.keys(runs[0].options).map(nameOf),
        ...figures.map(({ name }) => name),
        'Clusters',
        'Status',
      ],
      ...runs.map((run) => [
        ...Object.values(run.options).map(String),
        ...figures.map(({ of, write }) => cell(of(run), write)),
        cell(run.clusters, decimal),
        run.status,
      ]),
    ],
    note: figures.includes(FIGURES[2])
      ? `Silhouettes${sample ? `, sampled in ${counted(sample, 'row')},` : ''} go ${SILHOUETTE_MEANING}.`
      : undefined,
  };
}

function suggestionLines({ suggested }: Sweep): Line[] {
  return suggested ? [['Suggested k', `${suggested.k}: ${suggested.reason}`]] : [];
}

/** Each text once, with the first run that has it. */
function remarksOf({ runs }: Sweep, textsOf: (run: SweepRun) => readonly string[]): Line[] {
  const having = new Map<string, { first: Point; count: number }>();
  for (const run of runs) {
    for (const text of textsOf(run)) {
      const { first = run.options, count = 0 } = having.get(text) ?? {};
      having.set(text, { first, count: count + 1 });
    }
  }
  const lines = [...having].map(([text, { first, count }]): Line => [
    pointText(first) + (count > 1 ? ` and ${count - 1} more` : ''),
    text,
  ]);
  const rest = lines.length - MOST_REMARKS;
  return rest > 0 ? [...lines.slice(0, MOST_REMARKS), [`${rest} more`, 'see --json.']] : lines;
}

/** Against k if that varies, and else against the option with the most values. */
function curvesOf(sweep: Sweep): Curves | undefined {
  const { runs, suggested } = sweep;
  const spreadOf = (name: string): number => {
    const { size } = new Set(
      runs.map(({ options }) => options[name]).filter((it) => typeof it === 'number'),
    );
    return name === 'k' && size > 1 ? Infinity : size;
  };
  const [option] = Object.keys(runs[0].options).sort((a, b) => spreadOf(b) - spreadOf(a));
  const settings = new Map<string, number>();
  const placed = runs.flatMap((run) => {
    const { [option]: x, ...others } = run.options;
    if (run.status !== 'ok' || typeof x !== 'number') return [];
    const name = pointText(others);
    const setting = settings.get(name) ?? settings.size;
    settings.set(name, setting);
    return { run, x, setting };
  });
  if (placed.length === 0) return undefined;
  const charts = figuresIn(sweep).map(({ name, meaning, of }) => ({
    name,
    meaning,
    points: placed.flatMap(({ run, ...point }) => {
      const y = of(run);
      return y === null ? [] : { ...point, y };
    }),
  }));
  return {
    option: nameOf(option),
    headline: suggested ? `Suggested: k = ${suggested.k}, since ${suggested.reason}` : undefined,
    settings: [...settings.keys()],
    charts: charts.filter(({ points }) => points.length > 0),
  };
}
