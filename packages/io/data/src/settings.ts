// What a user can say about how a file is written, where the file does not show it.
import { InputError } from '@core/runtime';

const TABLE_FORMATS = ['csv', 'xlsx', 'json', 'jsonl', 'parquet', 'geojson'] as const;
export type TableFormat = (typeof TABLE_FORMATS)[number];

export const FORMATS = [...TABLE_FORMATS, 'pmed', 'tsplib', 'edges'] as const;
export type Format = (typeof FORMATS)[number];

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** Whatever is left out is found from the file. */
export interface Settings {
  readonly format?: Format;
  /** A sheet's name or its number from 1; in JSON, the key of one of several arrays. */
  readonly sheet?: string;
  /** Any name that iconv-lite knows. A byte-order mark overrules it. */
  readonly encoding?: string;
  /** One character. A space stands for any run of spaces. */
  readonly delimiter?: string;
  readonly decimal?: DecimalMark;
  /** The header's line, or its row in a sheet, from 1. */
  readonly headerRow?: number;
  /**
   * Whether GeoJSON features become rows of their properties and their place, as they do under the
   * format `geojson`. Otherwise they are records like any other, with columns such as `properties.name`.
   */
  readonly readsFeatures?: boolean;
  /** What goes before a flag's value to aim it at this file, such as `pairs=`. For messages. */
  readonly flagPrefix?: string;
  /** Hears, in a sentence, of each thing in use that an earlier release read wrongly. */
  readonly onMisreading?: (reason: string) => void;
}

const FLAGS = {
  sheet: '--sheet',
  encoding: '--encoding',
  delimiter: '--delimiter',
  decimal: '--decimal',
  headerRow: '--header-row',
};
type Setting = keyof typeof FLAGS;

const USED_BY: Readonly<Record<TableFormat, readonly Setting[]>> = {
  csv: ['encoding', 'delimiter', 'decimal', 'headerRow'],
  xlsx: ['sheet', 'decimal', 'headerRow'],
  json: ['sheet', 'encoding', 'decimal', 'headerRow'],
  jsonl: ['encoding', 'decimal', 'headerRow'],
  parquet: ['decimal'],
  geojson: ['encoding', 'decimal'],
};

export function isTableFormat(format: Format | undefined): format is TableFormat {
  return TABLE_FORMATS.some((known) => known === format);
}

/** The words to type to give a file this setting. */
export function flagFor({ flagPrefix = '' }: Settings, setting: Setting, value: string): string {
  return `${FLAGS[setting]} ${flagPrefix}${value}`;
}

/** A setting with no effect was probably meant for another file of the run. */
export function refuseIdleSettings(name: string, settings: Settings, format: TableFormat): void {
  for (const setting of Object.keys(FLAGS) as Setting[]) {
    if (settings[setting] === undefined || USED_BY[format].includes(setting)) continue;
    throw new InputError(
      `${FLAGS[setting]} has no use with ${name}, which is ${format}. Leave it out, or name the ` +
        `file that it is for, as in ${FLAGS[setting]} sites=VALUE.`,
    );
  }
}
