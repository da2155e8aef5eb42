// The options that say how a file is written. Each value is for one file of the run.
import { OptionError, requireChoice, requireInteger } from '@core/runtime';
import { DECIMAL_MARKS, FORMATS, type Settings, type Table } from '@io/data/portable';
import type { Checked } from '../contracts/option';
import { choice, texts } from './kinds';

export const INPUT_FILES = [
  'points',
  'distances',
  'sites',
  'centers',
  'pairs',
  'links',
  'apart',
  'assignments',
] as const;
export type InputFile = (typeof INPUT_FILES)[number];
export type Tables = Readonly<Partial<Record<InputFile, Table>>>;

/** The tables that come as options, which is all but the points. */
export function sideTables(options: Tables): Tables {
  const names = INPUT_FILES.filter((name) => name !== 'points');
  return Object.fromEntries(names.map((name) => [name, options[name]]));
}

const PER_FILE = ['sheet', 'encoding', 'delimiter', 'decimal', 'headerRow'] as const;
type PerFileOption = (typeof PER_FILE)[number];

const DELIMITER_NAMES = new Map(
  Object.entries({ comma: ',', semicolon: ';', tab: '\t', '\\t': '\t', pipe: '|', space: ' ' }),
);

/** Its values are kept as they were typed: `Towns`, or `sites=Depots` for another file. */
function perFile(placeholder: string, help: string, example: string): ReturnType<typeof texts> {
  return texts({ placeholder, help, takes: `a text or several, such as '${example}'` });
}

export const READING = {
  format: choice(
    'name',
    'the format of the distances file or, without one, of your table (default: detected)',
    FORMATS,
  ),
  sheet: perFile(
    'name',
    'the workbook sheet to read, by name or number (for another file, such as the sites, write sites=Depots)',
    'Towns',
  ),
  encoding: perFile(
    'name',
    'the character set of a text file that is not Unicode, such as windows-1250',
    'latin1',
  ),
  delimiter: perFile(
    'mark',
    'what separates the columns: comma, semicolon, tab, pipe, space or any one character',
    'tab',
  ),
  decimal: perFile(
    'mark',
    'the decimal mark in your numbers: point for 1.5, or comma for 1,5',
    'comma',
  ),
  headerRow: perFile(
    'number',
    'the line that holds the column names, such as 3 if two title lines come first',
    '2',
  ),
};
export type ReadingOptions = Partial<Checked<typeof READING>>;

export function settingsFor(options: ReadingOptions, tables: Tables, file: InputFile): Settings {
  // The file that a value with no `file=` is for.
  const plain = tables.points === undefined ? 'distances' : 'points';
  const [sheet, encoding, delimiter, decimal, headerRow] = PER_FILE.map(
    (flag) => aimed(options, flag).findLast(([target = plain]) => target === file)?.[1],
  );
  return {
    format:
      file === (tables.distances === undefined ? 'points' : 'distances')
        ? options.format
        : undefined,
    sheet,
    encoding,
    delimiter: delimiter === undefined ? undefined : delimiterOf(delimiter),
    decimal: decimal === undefined ? undefined : requireChoice('decimal', decimal, DECIMAL_MARKS),
    headerRow: headerRow === undefined ? undefined : lineOf(headerRow),
    flagPrefix: file === plain ? '' : `${file}=`,
  };
}

/** Refuses a value for a file that the run does not have. */
export function refuseStrayValues(options: ReadingOptions, tables: Tables): void {
  for (const flag of PER_FILE) {
    const [file] = aimed(options, flag).find(([file]) => file && tables[file] === undefined) ?? [];
    if (file) throw new OptionError(flag, `has a value for the ${file} file, but there is none.`);
  }
}

function aimed(options: ReadingOptions, flag: PerFileOption): [InputFile | undefined, string][] {
  return (options[flag] ?? []).map((text) => {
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
