// The flags that say how a file is written. Each value is for one file of the run.
import { OptionError, requireChoice, requireInteger } from '@core/runtime';
import { DECIMAL_MARKS, type Format, FORMATS, type Settings } from '@io/data';
import type { Option } from 'commander';
import { choice, repeatable } from './option-kinds';

export const INPUT_FILES = ['points', 'distances', 'sites', 'centers', 'pairs'] as const;
export type InputFile = (typeof INPUT_FILES)[number];

const PER_FILE = ['sheet', 'encoding', 'delimiter', 'decimal', 'headerRow'] as const;
type PerFileFlag = (typeof PER_FILE)[number];

/** Each list holds values as they were typed: `Towns`, or `sites=Depots` for another file. */
export interface ReadFlags extends Readonly<Partial<Record<PerFileFlag, readonly string[]>>> {
  /** Of the distances file if there is one, and otherwise of the points file. */
  readonly format?: Format;
  readonly distances?: string;
  /** No flag: it is set where a stored result's files are read again. */
  readonly onMisreading?: Settings['onMisreading'];
}

const DELIMITER_NAMES = new Map(
  Object.entries({ comma: ',', semicolon: ';', tab: '\t', '\\t': '\t', pipe: '|', space: ' ' }),
);

export function readOptions(): Option[] {
  const perFile = (flags: string, description: string): Option =>
    repeatable(flags, description, String);
  return [
    choice(
      '--format <name>',
      'of --distances, or else of the points file (default: guessed)',
      FORMATS,
    ),
    perFile(
      '--sheet <name>',
      "a workbook's sheet, by name or number. This and the next four are for the points file; " +
        'for another, start the value with distances=, sites=, centers= or pairs=',
    ),
    perFile('--encoding <name>', 'of text that is not Unicode, such as windows-1250'),
    perFile('--delimiter <mark>', 'one character, or comma, semicolon, tab, pipe or space'),
    perFile('--decimal <mark>', 'point or comma; the other one then separates thousands'),
    perFile('--header-row <number>', 'the line that names the columns, from 1'),
  ];
}

/** `plain` is the file that a value with no `file=` is for. */
export function settingsFor(
  flags: ReadFlags,
  file: InputFile,
  plain: InputFile = 'points',
): Settings {
  const [sheet, encoding, delimiter, decimal, headerRow] = PER_FILE.map(
    (flag) => aimed(flags, flag).findLast(([target = plain]) => target === file)?.[1],
  );
  return {
    format:
      file === (flags.distances === undefined ? 'points' : 'distances') ? flags.format : undefined,
    sheet,
    encoding,
    delimiter: delimiter === undefined ? undefined : delimiterOf(delimiter),
    decimal: decimal === undefined ? undefined : requireChoice('decimal', decimal, DECIMAL_MARKS),
    headerRow: headerRow === undefined ? undefined : lineOf(headerRow),
    flagPrefix: file === plain ? '' : `${file}=`,
    onMisreading: flags.onMisreading,
  };
}

/** Refuses a value for a file that the run does not have. `paths` has the files by name. */
export function refuseStrayValues(
  flags: ReadFlags,
  paths: Readonly<Partial<Record<InputFile, string>>>,
): void {
  for (const flag of PER_FILE) {
    const [file] = aimed(flags, flag).find(([file]) => file && paths[file] === undefined) ?? [];
    if (file) throw new OptionError(flag, `has a value for the ${file} file, but there is none.`);
  }
}

/** For a result's `options`. */
export function recordedReadFlags(flags: ReadFlags): Record<string, readonly string[] | null> {
  return Object.fromEntries(PER_FILE.map((flag) => [flag, flags[flag] ?? null]));
}

function aimed(flags: ReadFlags, flag: PerFileFlag): [InputFile | undefined, string][] {
  return (flags[flag] ?? []).map((text) => {
    const file = INPUT_FILES.find((name) => text.startsWith(`${name}=`));
    return [file, file ? text.slice(file.length + 1) : text];
  });
}

function delimiterOf(text: string): string {
  const mark = DELIMITER_NAMES.get(text.toLowerCase()) ?? text;
  if (/^[^"\r\n]$/.test(mark)) return mark;
  throw new OptionError(
    'delimiter',
    `must be one character other than a quote, or comma, semicolon, tab, pipe or space; got "${text}".`,
  );
}

function lineOf(text: string): number {
  return requireInteger('headerRow', /^\d+$/.test(text) ? Number(text) : text, { min: 1 });
}
