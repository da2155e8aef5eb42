import { InputError } from '@core/runtime';
import { requireRoom } from '../limits';
import { type Origin, quote, quoteAll } from '../messages';
import { flagFor } from '../settings';
import type { Source } from '../source';
import { decode, linesOf } from './decode';
import { featuresIn, gridOfFeatures, isFeature } from './geojson';
import { type Grid, gridOfValues, numbered, type ValueRow, type Warn } from './grid';
import { frameOf } from './json-frames';
import { type JsonRecord, RecordColumns } from './json-records';
import { entriesOf, isList, isObject, type JsonObject, parseJson } from './json-text';
import { oncePerSource } from './once';

/** How deep an array of records is looked for. */
const DEEPEST_WRAPPING = 3;

/** What a JSON text sequence puts before each record. */
export const RECORD_MARK = '\x1e';

/** Reads a file that is one JSON value. All of it is in memory at once. */
export async function openJson(source: Source, warn: Warn): Promise<Grid> {
  const { value, warnings } = await documentOf(source);
  warnings.forEach(warn);
  const { name, settings } = source;
  const origin: Origin = { name, unit: 'record' };
  const features = readsFeatures(source) ? featuresIn(value) : undefined;
  if (features)
    return gridOfFeatures(name, features, isObject(value) ? value.crs : undefined, warn);
  if (settings.format === 'geojson') {
    throw new InputError(`${name} is no GeoJSON FeatureCollection or Feature. Leave out --format.`);
  }
  const frame = isObject(value) && settings.sheet === undefined ? frameOf(value, name) : undefined;
  if (frame) return gridOfValues(origin, [[[0, frame.columns]], numbered(frame.rows)]);
  const records = recordsIn(source, value).map((record, at): JsonRecord => [at + 1, record]);
  const columns = new RecordColumns(origin);
  records.forEach((record) => columns.note(record));
  const grid = gridOfValues(origin, [columns.header(), columns.rowsOf(records)]);
  return { ...grid, kinds: kindsIn(value) };
}

function readsFeatures({ settings }: Source): boolean {
  return (
    settings.format === 'geojson' ||
    (settings.readsFeatures === true && settings.sheet === undefined)
  );
}

/** What a Table Schema says. pandas makes its row index the key. */
function kindsIn(value: unknown): Grid['kinds'] {
  const schema = isObject(value) ? value.schema : undefined;
  if (!isObject(schema) || !isList(schema.fields)) return undefined;
  const key = [schema.primaryKey].flat();
  return new Map(
    schema.fields.filter(isObject).map(({ name, type }) => {
      const isDate = /^(?:date|time|datetime|year|yearmonth)$/.test(String(type));
      return [String(name), key.includes(name) ? 'index' : isDate ? 'date' : undefined];
    }),
  );
}

/** Reads a record a line, in one pass for the keys and another for the values. */
export async function openJsonLines(source: Source, warn: Warn): Promise<Grid> {
  const columns = await columnsOfLines(source);
  if (readsFeatures(source) && columns.areFeatures) {
    const features: unknown[] = [];
    for await (const records of recordLines(source, warn))
      features.push(...records.map(([, record]) => record));
    return gridOfFeatures(source.name, features, undefined, warn);
  }
  async function* parts(): AsyncGenerator<Iterable<ValueRow>> {
    yield columns.header();
    for await (const records of recordLines(source, warn)) yield columns.rowsOf(records);
  }
  return gridOfValues({ name: source.name, unit: 'line' }, parts());
}

const documentOf = oncePerSource(async (source) => {
  const warnings: string[] = [];
  let [text, bytes] = ['', 0];
  for await (const piece of decode(source, (warning) => warnings.push(warning))) {
    text += piece;
    requireRoom('jsonBytes', (bytes += new TextEncoder().encode(piece).length), source);
  }
  return { value: parseJson(text.replace(/^\ufeff+/, ''), source.name), warnings };
});

const columnsOfLines = oncePerSource(async (source) => {
  const columns = new RecordColumns({ name: source.name, unit: 'line' });
  let areFeatures: boolean | undefined;
  for await (const records of recordLines(source)) {
    records.forEach((record) => columns.note(record));
    if (records.length > 0) areFeatures ??= isFeature(records[0][1]);
  }
  return Object.assign(columns, { areFeatures });
});

async function* recordLines(source: Source, warn?: Warn): AsyncGenerator<JsonRecord[]> {
  let line = 0;
  for await (const texts of linesOf(source, warn)) {
    yield texts.flatMap((text): JsonRecord[] => {
      line++;
      const record = (text.startsWith(RECORD_MARK) ? text.slice(1) : text).trim();
      return record === '' ? [] : [[line, parseJson(record, source.name, line)]];
    });
    requireRoom('rows', line, source);
  }
}

/** The array itself, the one that an object wraps, or an object as the only record. */
function recordsIn({ name, settings }: Source, value: unknown): readonly unknown[] {
  const arrays = new Map(isObject(value) ? wrappedArrays(value) : []);
  const { sheet } = settings;
  if (sheet === undefined && arrays.size === 0) return isList(value) ? value : [value];
  const keys = [...arrays.keys()];
  const records = arrays.get(sheet ?? keys[0]);
  if (records && (sheet !== undefined || keys.length === 1)) return records;
  const problem = sheet === undefined ? 'has several tables' : `has no table ${quote(sheet)}`;
  const remedy =
    keys.length === 0
      ? 'Leave out --sheet.'
      : `Choose among ${quoteAll(keys)} with ${flagFor(settings, 'sheet', 'KEY')}.`;
  throw new InputError(`${name} ${problem}. ${remedy}`);
}

function wrappedArrays(
  object: JsonObject,
  depth = 1,
): [path: string, records: readonly unknown[]][] {
  // pandas describes its columns in an array too, and adds its row numbers to the records.
  if (isObject(object.schema) && isList(object.schema.fields) && isList(object.data)) {
    const isNumbered = object.data.every((record, at) => isObject(record) && record.index === at);
    const unnumbered = (record: unknown): JsonObject =>
      Object.fromEntries(Object.entries(record as JsonObject).filter(([key]) => key !== 'index'));
    return [['data', isNumbered ? object.data.map(unnumbered) : object.data]];
  }
  return entriesOf(object).flatMap(([key, value]): [string, readonly unknown[]][] => {
    if (isList(value)) return isObject(value[0]) || isList(value[0]) ? [[key, value]] : [];
    if (!isObject(value) || depth === DEEPEST_WRAPPING) return [];
    return wrappedArrays(value, depth + 1).map(([path, records]) => [`${key}.${path}`, records]);
  });
}
