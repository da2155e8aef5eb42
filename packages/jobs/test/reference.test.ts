// Writes the reference page from the declarations. After a change to one: npm test -- reference -u
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { expect, it } from 'vitest';
import { flagOf, JOBS } from '../src';
import { SHARED } from '../src/options/shared';
import { RULES } from '../src/rules/options';

const PAGE = join(import.meta.dirname, '../../../docs/reference/commands.md');

const sentence = (text) =>
  text.replace(/--[a-z][a-z-]*/g, '`$&`').replace(/^[a-z]/, (first) => first.toUpperCase());
const cell = (text) => text.replaceAll('|', '\\|');

function tableOf(declared) {
  const rows = Object.entries(declared).map(([name, { placeholder, takes, help, ...option }]) => [
    `\`${flagOf(name)}${placeholder ? ` <${placeholder}>` : ''}\``,
    `\`${name}\`: ${takes.replace(/(?<=such as ).*/, '`$&`')}`,
    sentence(help) + (option.default === undefined ? '' : ` (default: ${option.default})`),
  ]);
  const lines = [['Flag', 'In a program', 'Meaning'], ['-', '-', '-'], ...rows];
  return rows.length > 0
    ? lines.map((cells) => `| ${cells.map(cell).join(' | ')} |`).join('\n')
    : '';
}

function without(all, options) {
  const flags = Object.keys(all)
    .filter((name) => !(name in options))
    .map((name) => `\`${flagOf(name)}\``);
  return flags.length > 0 ? ` (but for ${flags.join(', ')})` : '';
}

function sectionOf(name, { summary, notes, inputs, options, groups, json }) {
  return [
    `## ${name}`,
    `${summary}: \`${['fairclust', name, ...Object.keys(inputs), '[options]'].join(' ')}\`.`,
    groups
      ? ''
      : Object.entries(inputs)
          .map(([input, help]) => `- \`${input}\`: ${help}.`)
          .join('\n'),
    sentence(notes.slice(0, notes.search(/Examples?:/)).trim()),
    tableOf(groups ? Object.values(groups)[0] : options),
    groups
      ? `It also takes the ${'Hard rules' in groups ? `[hard rules](#hard-rules)${without(RULES, options)} and the ` : ''}${'Large inputs' in groups ? 'options for [large inputs](#large-inputs) and the ' : ''}[shared options](#shared-options)${without(SHARED, options)}.`
      : json
        ? `\`--json\`: ${json}.`
        : '',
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
    "A flag and its name in a program mean the same. There, a table is a path, a file's bytes or an array of objects, and a list may also be given as the text of one flag.",
    ...jobs.flatMap(([name, job]) => sectionOf(name, job)),
    `## ${rulesHeading}`,
    '`cluster`, `balance`, `must-link`, `teams` and `audit` take these. Any of them [combine](../guides/rules.md).',
    tableOf(rules),
    `## ${passesHeading}`,
    '`cluster`, `balance` and `audit` take these, for rows that [do not fit in memory](../guides/large.md).',
    tableOf(passes),
    '## Shared options',
    `The solving commands take these. \`[points]\` is ${inputs['[points]']}. With \`--json\` they ${json}.`,
    ...shared.flatMap(([heading, declared]) => [`### ${heading}`, tableOf(declared)]),
  ];
  const text = await format(page.filter(Boolean).join('\n\n'), {
    ...(await resolveConfig(PAGE)),
    filepath: PAGE,
  });
  await expect(text).toMatchFileSnapshot(PAGE);
});
