// From a form's answers to a command line.
import { flagOf, shellWord } from '@fairclust/jobs/flags';
import type { Declarations, Declared, Flag, Request } from './protocol';
import type { Answers, Question } from './questions';

export type TableForm = 'csv' | 'geojson';

/** By option: the end of the file's name, and the words on its button. */
export const OUTPUTS: Readonly<Record<string, readonly [suffix: string, title: string]>> = {
  labels: ['labels', 'Your rows, labelled'],
  centersOut: ['centers', 'The chosen sites'],
  calendar: ['calendar', 'The calendar'],
  report: ['report.html', 'The report'],
  out: ['result.json', 'The result, to verify'],
};

/** A name that starts with a hyphen would pass for a flag, or for standard input. */
export function pathOf({ name }: Pick<File, 'name'>): string {
  return name.startsWith('-') ? `./${name}` : name;
}

export function requestFor(
  question: Question,
  input: string,
  flags: readonly Flag[],
  tableForm: TableForm = 'csv',
): Request {
  const stem = input.replace(/(?<=[^/])\.\w+(?:\.gz)?$/, '');
  const named = (option: string, end = ''): Flag => [option, `${stem}-${OUTPUTS[option][0]}${end}`];
  return {
    command: question.command,
    input,
    flags: [
      ...(question.fixed ?? []),
      ...flags,
      ...question.tables.map((option) => named(option, `.${tableForm}`)),
      named('report'),
      named('out'),
    ],
  };
}

/** In the order of the declarations. An answer that is blank is none. */
export function flagsOf(declarations: Declarations, answers: Answers): Flag[] {
  return Object.entries(declarations).flatMap(([option, declared]) => {
    const texts = (answers[option] ?? []).filter((text) => text.trim() !== '');
    return texts.length === 0 ? [] : usesOf(option, declared, texts);
  });
}

/** Under which the answers hold the sheet of an option's workbook. */
export function sheetKey(option: string): string {
  return `${option} sheet`;
}

export function sheetFlags(options: readonly string[], answers: Answers): Flag[] {
  return options.flatMap((option): Flag[] => {
    const name = answers[sheetKey(option)]?.[0];
    return name ? [['sheet', `${option}=${name}`]] : [];
  });
}

function usesOf(option: string, declared: Declared, texts: readonly string[]): Flag[] {
  if (declared.placeholder === undefined) return [[option]];
  if (declared.repeats !== 'commas' || declared.names !== 'column')
    return texts.map((text) => [option, text]);
  // A comma or a quote in one column's name must not run into the next.
  const isPlain = (name: string): boolean => !/[,"]/.test(name);
  return texts.every(isPlain)
    ? [[option, texts.join(',')]]
    : texts.map((name) => [option, isPlain(name) ? name : `"${name}"`]);
}

export function commandLineOf({ command, input, flags }: Request): string {
  const words = flags.flatMap(([option, text]) => [flagOf(option), ...(text ? [text] : [])]);
  return ['fairclust', command, input, ...words]
    .map((word) => (/^[\w.,:=/-]+$/.test(word) ? word : shellWord(word)))
    .join(' ');
}
