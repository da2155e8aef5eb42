// The questions that the page asks, and the few options that each puts first.
import type { ColumnOverview, Overview } from '@io/data/portable';
import type { CommandName, Flag } from './protocol';

/** The texts of each option that has been filled in. A switch that is on has one, whatever it is. */
export type Answers = Readonly<Record<string, readonly string[]>>;

export interface Question {
  readonly title: string;
  readonly purpose: string;
  readonly command: CommandName;
  /** Options, each with its label. The hint, the control and the validation come from its declaration. */
  readonly fields: Readonly<Record<string, string>>;
  /** Where a declaration's help, which serves every command, would mislead. */
  readonly hints?: Readonly<Record<string, string>>;
  /** Flags that the question itself implies. */
  readonly fixed?: readonly Flag[];
  /** The options that write a table, beside the result and the report. */
  readonly tables: readonly string[];
  /** Whether the rows are places, so that distances keep their units and tables can be maps. */
  readonly hasPlaces?: boolean;
  /** What its form holds at first. */
  readonly start: Answers;
  /** What a command cannot do without, in capitals where the reader must fill it in. */
  readonly needs: Answers;
}

const FEATURES = 'What makes two rows alike?';
const MISSING = 'What if a cell is empty?';
const PLACES = {
  id: 'Which column names the places?',
  features: 'Which columns hold the coordinates?',
  metric: 'How is distance measured?',
};
const ABOUT_PLACES = {
  hasPlaces: true,
  hints: {
    features: 'latitude and longitude, or x and y on a flat map',
    sites: 'a table with the same coordinate columns; without one, any of your rows may be a site',
  },
};
const SITES = {
  weight: 'How many people does each row stand for?',
  sites: 'A file of candidate sites',
  siteId: 'Which of its columns names the sites?',
  maxSize: 'How many people can one site serve?',
  split: 'May a place be shared among sites?',
};

export const QUESTIONS = {
  segments: {
    title: 'Fair segments',
    purpose: 'Put similar people together, with a fair share of each group in every segment.',
    command: 'balance',
    fields: {
      k: 'How many segments?',
      features: FEATURES,
      group: 'Which groups must be in balance?',
      delta: 'How far may a share stray?',
      link: 'Who stays together?',
      missing: MISSING,
    },
    tables: ['labels'],
    start: { k: ['4'] },
    needs: { group: ['COLUMN'] },
  },
  teams: {
    title: 'Even teams',
    purpose: 'Form classes or teams of equal size that are as alike as they can be.',
    command: 'teams',
    fields: {
      k: 'How many teams?',
      features: 'What should be even across the teams?',
      group: 'Which groups are spread evenly?',
      link: 'Who stays together?',
      apart: 'A file of pairs to keep apart',
      id: 'Which column has the names that those pairs use?',
      missing: MISSING,
    },
    hints: {
      features: 'columns such as a test score (default: every numeric column not used otherwise)',
      group: 'columns such as sex, whose groups every team gets a like number of',
    },
    tables: ['labels'],
    start: { k: ['4'] },
    needs: {},
  },
  trips: {
    title: 'Place sites: trips',
    purpose: 'Choose where clinics, schools or depots go, so that people travel little.',
    command: 'cluster',
    fixed: [['objective', 'median'], ['details']],
    fields: {
      k: 'How many sites?',
      ...SITES,
      equity: 'Which groups must travel fairly?',
      ...PLACES,
    },
    tables: ['labels', 'centersOut'],
    ...ABOUT_PLACES,
    start: { k: ['4'] },
    needs: {},
  },
  reach: {
    title: 'Place sites: reach',
    purpose: 'Find the fewest sites that reach everyone, or the few that reach the most people.',
    command: 'cover',
    fixed: [['details']],
    fields: {
      radius: 'How far does a site reach?',
      k: 'How many sites at most?',
      ...SITES,
      ...PLACES,
    },
    tables: ['labels', 'centersOut'],
    ...ABOUT_PLACES,
    start: {},
    needs: { radius: ['DISTANCE'] },
  },
  calendar: {
    title: 'A calendar',
    purpose: 'Move a mobile service from week to week, so that nobody is always far from it.',
    command: 'lottery',
    fields: {
      k: 'How many sites are open at a time?',
      periods: 'How many weeks, or other periods?',
      sites: SITES.sites,
      siteId: SITES.siteId,
      ...PLACES,
    },
    tables: ['calendar', 'labels'],
    ...ABOUT_PLACES,
    start: { k: ['2'], periods: ['12'] },
    needs: {},
  },
  audit: {
    title: 'Audit',
    purpose: 'Check groupings that were made elsewhere for balance, and describe them.',
    command: 'audit',
    fields: {
      clusters: 'Which column holds the labels?',
      assignments: 'Or a separate file of labels',
      id: 'Which column matches the two files?',
      group: 'Which groups should be in balance?',
      delta: 'How far may a share stray?',
      link: 'Who should be together?',
      features: FEATURES,
    },
    tables: [],
    start: {},
    needs: { clusters: ['COLUMN'], group: ['COLUMN'] },
  },
} as const satisfies Record<string, Question>;

export type QuestionName = keyof typeof QUESTIONS;

/** A number that only tells rows apart. */
const IDENTIFIER = /(?:^|[ _.-])(?:id|no|nr|number|code)\.?$|^unnamed: |^$/i;

/** What a form holds for this table until the user says otherwise. The features are ticked, so that none is used unseen. */
export function firstAnswers(question: Question, overview: Overview, given: Answers): Answers {
  const { columns, rows, globe } = overview;
  const start = { ...question.start, id: 'id' in question.fields ? namingColumn(overview) : [] };
  const namesOf = (test: (column: ColumnOverview) => boolean): string[] =>
    columns.filter(test).map(({ name }) => name);
  if (!question.hasPlaces) {
    const inRoles = [...Object.values(given).flat(), 'cluster'];
    const features = namesOf(
      ({ name, range, missing }) =>
        range !== null && missing < rows / 2 && !IDENTIFIER.test(name) && !inRoles.includes(name),
    );
    return { ...start, features };
  }
  // Places are measured in kilometres or in their own units, and never in standard deviations.
  if (globe) return { ...start, features: globe, metric: ['haversine'] };
  const axes = namesOf(({ name }) => /^[xy]$/i.test(name));
  return { ...start, scale: ['none'], features: axes.length === 2 ? axes : [] };
}

/** The first column of texts that all differ, unless the commands would find the ids by themselves. */
export function namingColumn({ columns, rows }: Overview): string[] {
  if (columns.some(({ name }) => /^id$/i.test(name))) return [];
  const found = columns.find(({ name, range, distinct }) => name && !range && distinct === rows);
  return found ? [found.name] : [];
}
