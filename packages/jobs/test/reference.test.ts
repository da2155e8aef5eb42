// Writes the reference page from the declarations. After a change to one: npm test -- reference -u
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { expect, it } from 'vitest';
import { flagOf, JOBS } from '../src';
import { SHARED } from '../src/options/shared';
import { RULES } from '../src/rules/options';

const PAGE = join(import.meta.dirname, '../../../docs/reference/commands.md');

const withFlags = (text) => text.replace(/--[a-z][a-z-]*|(?<= )-k\b/g, '`$&`');
const sentence = (text) => withFlags(text).replace(/^[a-z]/, (first) => first.toUpperCase());
const cell = (text) => text.replaceAll('|', '\\|');
const typeOf = (takes) =>
  takes.length > 120
    ? 'one of the names that `--help` lists'
    : takes.replace(/(?<=such as ).*/, '`$&`');

function tableOf(declared) {
  const rows = Object.entries(declared).map(([name, { placeholder, takes, help, ...option }]) => [
    `\`${flagOf(name)}${placeholder ? ` <${placeholder}>` : ''}\``,
    `\`${name}\`: ${typeOf(takes)}`,
    sentence(help) + (option.default === undefined ? '' : ` (default: ${option.default})`),
  ]);
  const lines = [['Flag', 'In a program', 'Meaning'], ['-', '-', '-'], ...rows];
  return rows.length > 0
    ? lines.map((cells) => `| ${cells.map(cell).join(' | ')} |`).join('\n')
    : '';
}

/** The guide and the reference page of each command's topic. */
const TOPICS = {
  cluster: ['cluster', 'cluster'],
  pairwise: ['pairwise', 'pairwise'],
  'must-link': ['must-link', 'must-link'],
  community: ['community', 'community'],
  balance: ['balance', 'balance'],
  lottery: ['lottery', 'lottery'],
  determinize: ['lottery', 'lottery'],
  continuous: ['continuous', 'continuous'],
  cover: ['planning', 'planning'],
  teams: ['teams', 'analysis'],
  audit: ['audit', 'analysis'],
  sweep: ['segments', 'analysis'],
  verify: ['results', 'results'],
  sample: ['results', 'results'],
  predict: ['results', 'results'],
  profile: ['segments', 'analysis'],
  report: ['report', 'report'],
  worker: ['large'],
  lp: ['solvers', 'solvers'],
  solvers: ['solvers', 'solvers'],
};

function pagesOf(name) {
  if (!(name in TOPICS)) return '';
  const [guide, reference] = TOPICS[name];
  return `See the [guide](../guides/${guide}.md)${reference ? ` and the [details](${reference}.md)` : ''}.`;
}

function othersOf(groups, options) {
  const kinds = [
    'Hard rules' in groups && '[hard rules](#hard-rules)',
    'Large inputs' in groups && '[options for large inputs](#large-inputs)',
    '[shared options](#shared-options)',
  ].filter(Boolean);
  const lacking = Object.keys({ ...('Hard rules' in groups && RULES), ...SHARED })
    .filter((name) => !(name in options))
    .map((name) => `\`${flagOf(name)}\``);
  const listed = (items) => new Intl.ListFormat('en-GB').format(items);
  const exceptions = lacking.length > 0 ? ` It does not take ${listed(lacking)}.` : '';
  return `This command also takes ${listed(kinds.map((kind) => `the ${kind}`))}.${exceptions}`;
}

function sectionOf(name, { summary, notes, inputs, options, groups, json }) {
  return [
    `## ${name}`,
    `\`${['fairclust', name, ...Object.keys(inputs), '[options]'].join(' ')}\``,
    `${sentence(summary)}. ${pagesOf(name)}`,
    groups
      ? ''
      : Object.entries(inputs)
          .map(([input, help]) => `- \`${input}\` is ${withFlags(help)}.`)
          .join('\n'),
    sentence(notes.slice(0, notes.search(/Examples?:/)).trim()),
    tableOf(groups ? Object.values(groups)[0] : options),
    groups ? othersOf(groups, options) : json && `Add \`--json\` to ${json}.`,
  ];
}

it('the reference page has every option as it is declared', async () => {
  const jobs = await Promise.all(
    Object.entries(JOBS).map(async ([name, load]) => [name, (await load()).job]),
  );
  const [[, { groups, inputs, json }]] = jobs;
  const [, [rulesHeading, rules], [passesHeading, passes], ...shared] = Object.entries(groups);
  expect(shared.flatMap(([, declared]) => Object.keys(declared))).toEqual(Object.keys(SHARED));
  const page = [
    '<!-- Made from the declarations in packages/jobs by: npm test -- reference -u -->',
    '# Commands and options',
    'This page lists every option, in the words that `--help` prints. [Terms](../terms.md) explains the vocabulary.',
    "The middle column of each table gives the option's name and type [in a program](../guides/library.md). There, a table is a path, a file's bytes or an array of objects. A list may also be given as the text that you would type after the flag. `sweep` takes its command as the option `command`.",
    ...jobs.flatMap(([name, job]) => sectionOf(name, job)),
    `## ${rulesHeading}`,
    '`cluster`, `balance`, `must-link`, `teams` and `audit` take these rules, in any combination. See the [guide](../guides/rules.md) and the [details](rules.md).',
    tableOf(rules),
    `## ${passesHeading}`,
    '`cluster`, `balance` and `audit` take these options for tables that [do not fit in memory](../guides/large.md). With `--queue`, every worker must be able to see the work folder. If you give `--work-dir`, the environment variable `FAIRCLUST_QUEUE` can stand in for `--queue`.',
    tableOf(passes),
    '## Shared options',
    `The commands from \`cluster\` to \`audit\` take these options. \`[points]\` is ${withFlags(inputs['[points]'])}. Add \`--json\` to ${json}.`,
    ...shared.flatMap(([heading, declared]) => [`### ${heading}`, tableOf(declared)]),
  ];
  const text = await format(page.filter(Boolean).join('\n\n'), {
    ...(await resolveConfig(PAGE)),
    filepath: PAGE,
  });
  await expect(text).toMatchFileSnapshot(PAGE);
});
