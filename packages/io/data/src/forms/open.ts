// Tells the forms of table apart by content. Each reader's libraries load only when it is needed.
import { LIMITS } from '../limits';
import { isTableFormat, refuseIdleSettings, type TableFormat } from '../settings';
import type { Source } from '../source';
import { contentOf, signatureOf } from './bytes';
import { openCsv } from './csv';
import { startOf } from './decode';
import type { Batches, Grid, Warn } from './grid';
import { openJson, openJsonLines, RECORD_MARK } from './json';
import { oncePerSource } from './once';

const JSON_START = /^\s*(?:\[\s*(?:[[{]|\]\s*$|"|[-\d][\d.e+-]*\s*,)|\{\s*["}])/;
const START_CHARACTERS = 1024;
/** In one JSON value, a line that ends in a bracket is never followed by an opening one. */
const TWO_VALUES = /^\s*[[{][^\n]*[\]}][ \t]*\n\s*[[{]/;

const READERS: Readonly<Record<TableFormat, (source: Source, warn: Warn) => Promise<Grid>>> = {
  csv: openCsv,
  json: openJson,
  geojson: openJson,
  jsonl: openJsonLines,
  xlsx: async (source, warn) => (await import('./xlsx')).openWorkbook(source, warn),
  parquet: async (source) => (await import('./parquet')).openParquet(source),
};

/** The rows of a table in any form, from the header on if the settings say where that is. */
export async function openGrid(source: Source, warn: Warn): Promise<Grid> {
  if (source.grid) return source.grid();
  const { name, settings } = source;
  const format = await tableFormatOf(source);
  refuseIdleSettings(name, settings, format);
  const grid = await READERS[format](source, warn);
  const { headerRow } = settings;
  return headerRow === undefined ? grid : { ...grid, batches: fromLine(headerRow, grid.batches) };
}

export const tableFormatOf = oncePerSource(async (source): Promise<TableFormat> => {
  if (source.grid) return 'json';
  const { format } = source.settings;
  if (isTableFormat(format)) return format;
  for await (const bytes of contentOf(source)) {
    if (signatureOf(bytes).startsWith('PK\x03\x04')) return 'xlsx';
    if (signatureOf(bytes).startsWith('PAR1\x15')) return 'parquet';
    break;
  }
  const start = await startOf(source, showsFormat);
  if (start.startsWith(`${RECORD_MARK}{`)) return 'jsonl';
  if (!JSON_START.test(start)) return 'csv';
  const isNamedSo = /\.(?:jsonl|ndjson)(?:\.gz)?$/i.test(source.name) && !/^[[{]\s*\n/.test(start);
  return TWO_VALUES.test(start) || (isNamedSo && start.startsWith('{')) ? 'jsonl' : 'json';
});

function showsFormat(start: string): boolean {
  if (start.length < START_CHARACTERS) return false;
  return (
    !JSON_START.test(start) || /\S[ \t]*\n\s*\S/.test(start) || start.length > LIMITS.rowCharacters
  );
}

async function* fromLine(first: number, batches: Batches): Batches {
  for await (const rows of batches) yield rows.filter(({ line }) => line >= first);
}
