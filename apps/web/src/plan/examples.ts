// The files of the folder `examples` that the page offers, each with a form that is ready to run.
import type { Answers, QuestionName } from './questions';

export interface Example {
  readonly title: string;
  readonly file: string;
  readonly question: QuestionName;
  readonly answers: Answers;
  /** The other files, by their options. */
  readonly others?: Readonly<Record<string, string>>;
}

export const EXAMPLES: readonly Example[] = [
  {
    title: 'Segment 600 customers',
    file: 'customers.csv',
    question: 'segments',
    answers: { features: ['age', 'income', 'visits'], group: ['sex'], link: ['household'] },
  },
  {
    title: 'Form five classes',
    file: 'year-group.csv',
    question: 'teams',
    answers: { k: ['5'], features: ['score'], group: ['sex', 'support'], link: ['friends'] },
    others: { apart: 'rivals.csv' },
  },
  {
    title: 'Place clinics in Sardinia',
    file: 'sardinia.csv',
    question: 'trips',
    answers: { k: ['8'], weight: ['people'], maxSize: ['room'], split: ['on'], equity: ['kind'] },
    others: { sites: 'sardinia-sites.csv' },
  },
  { title: 'Plan 12 weeks of visits', file: 'sardinia.csv', question: 'calendar', answers: {} },
  {
    title: 'Audit loyalty tiers',
    file: 'customers.csv',
    question: 'audit',
    answers: { clusters: ['tier'], group: ['sex'] },
  },
];

export function filesOfExample({ file, others = {} }: Example): string[] {
  return [file, ...Object.values(others)];
}
