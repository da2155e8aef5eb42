// One table, saved in each of the ways that the readers take.
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';
import { parquetWriteBuffer } from 'hyparquet-writer';
import iconv from 'iconv-lite';

export type Cells = (string | number | null)[][];

export function csv(rows: Cells, delimiter = ',', number = (value: number) => String(value)) {
  const quoted = (text: string) =>
    /["\n]/.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
  const cell = (value: Cells[0][0]) =>
    quoted(typeof value === 'number' ? number(value) : (value ?? ''));
  return rows.map((row) => `${row.map(cell).join(delimiter)}\n`).join('');
}

export const inLocale = (locale: string) => (value: number) =>
  value.toLocaleString(locale, { maximumFractionDigits: 10 });

/** By hand, since an object would put keys such as "7" first. */
const objectText = (keys: Cells[0], values: string[]) =>
  `{${keys.map((key, at) => `${JSON.stringify(String(key))}: ${values[at]}`).join(', ')}}`;
const texts = (values: unknown[]) => values.map((value) => JSON.stringify(value));
export const records = ([names, ...rows]: Cells) =>
  rows.map((row) => objectText(names, texts(row)));
const columnsOf = ([names, ...rows]: Cells) => names.map((_, at) => rows.map((row) => row[at]));

/** Number formats, by code or built-in id. A style's number is its place here. */
const FORMATS = [
  0,
  14,
  20,
  45,
  46,
  'yyyymmdd',
  'hhmm',
  '[hh]:mm:ss',
  'mm:ss.0',
  '[$-409]d-mmm-yy h:mm AM/PM;@',
  'mmmm',
  '0.0 "days"',
  '[Red]0.00E+00',
  '0 \\m',
  'General" hours"',
];

export const formatted = (value: number, format: (typeof FORMATS)[0]) => ({
  xml: ` s="${FORMATS.indexOf(format)}"><v>${value}</v>`,
});

/**
 * A cell may also be `{ xml }`: its attributes and content as they stand. `flags` are elements
 * for the workbook, and `edit` may change the parts before they are packed.
 */
export function workbook(
  sheets: Record<string, (Cells[0][0] | { xml: string })[][]>,
  flags = '',
  edit = (parts: Record<string, string>) => parts,
) {
  const escaped = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const content = (value: string | number | { xml: string }) => {
    if (typeof value === 'object') return value.xml;
    if (typeof value === 'number') return `><v>${value}</v>`;
    return ` t="inlineStr"><is><t>${escaped(value)}</t></is>`;
  };
  const rowXml = (row: (typeof sheets)[string][0], at: number) =>
    `<row r="${at + 1}">${row
      .map((value, column) =>
        value === null
          ? ''
          : `<c r="${String.fromCharCode(65 + column)}${at + 1}"${content(value)}</c>`,
      )
      .join('')}</row>`;
  const names = Object.keys(sheets);
  const base = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const each = (text: (name: string, at: number) => string) => names.map(text).join('');
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${base}">${flags}<sheets>${each((name, at) => `<sheet name="${name}" r:id="s${at}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, at) => `<Relationship Id="s${at}" Type="${base}/worksheet" Target="worksheets/${at}.xml"/>`)}</Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts>${FORMATS.map((code, at) => (typeof code === 'string' ? `<numFmt numFmtId="${164 + at}" formatCode='${code}'/>` : '')).join('')}</numFmts><cellXfs>${FORMATS.map((code, at) => `<xf numFmtId="${typeof code === 'string' ? 164 + at : code}"/>`).join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/worksheets/${at}.xml`,
        `<worksheet><sheetData>${sheets[name].map(rowXml).join('')}</sheetData></worksheet>`,
      ]),
    ),
  };
  return zipSync(
    Object.fromEntries(Object.entries(edit(parts)).map(([path, xml]) => [path, strToU8(xml)])),
  );
}

export function parquet(
  rows: Cells,
  options: Partial<Parameters<typeof parquetWriteBuffer>[0]> = {},
  numberType: 'DOUBLE' | 'FLOAT' = 'DOUBLE',
) {
  const columnData = columnsOf(rows).map((data, at) => ({
    name: String(rows[0][at]),
    data,
    type: data.some((value) => typeof value === 'number') ? numberType : ('STRING' as const),
  }));
  return new Uint8Array(parquetWriteBuffer({ columnData, rowGroupSize: 2, ...options }));
}

/** A column `x` of 1, 2, …, and a column `c` of this type. `pandas` is added to that program's notes. */
export function typedParquet(element: object, data: unknown[], pandas: object = {}) {
  return new Uint8Array(
    parquetWriteBuffer({
      columnData: [
        { name: 'x', data: data.map((_, row) => row + 1) },
        { name: 'c', data },
      ],
      schema: [
        { name: 'root', num_children: 2 },
        { name: 'x', type: 'DOUBLE', repetition_type: 'OPTIONAL' },
        { name: 'c', repetition_type: 'OPTIONAL', ...element },
      ],
      kvMetadata: [{ key: 'pandas', value: JSON.stringify(pandas) }],
      rowGroupSize: 2,
      statistics: false,
    }),
  );
}

export const FORMS: Record<string, (rows: Cells) => string | Uint8Array> = {
  tabs: (rows) => csv(rows, '\t'),
  'German numbers': (rows) => csv(rows, ';', inLocale('de')),
  'French numbers': (rows) => csv(rows, ';', inLocale('fr')),
  'Swiss numbers': (rows) => csv(rows, ';', inLocale('de-CH')),
  'English numbers': (rows) => csv(rows, ',', inLocale('en')),
  'Indian numbers': (rows) => csv(rows, ',', inLocale('en-IN')),
  'a title': (rows) => `Survey, spring\n\n${csv(rows, ';')}`,
  'a padded title': (rows) => csv([rows[0].map((_, at) => (at ? null : 'Survey')), ...rows]),
  'Windows-1252': (rows) => iconv.encode(csv(rows), 'windows-1252'),
  'UTF-16 with tabs': (rows) => iconv.encode(csv(rows, '\t').replaceAll('\n', '\r\n'), 'utf-16'),
  'UTF-32': (rows) => iconv.encode(csv(rows), 'utf-32'),
  gzip: (rows) => gzipSync(csv(rows)),
  xlsx: (rows) => workbook({ Data: rows, Empty: [] }),
  'xlsx with a title and a margin': (rows) =>
    workbook({
      Notes: [['Read me'], ['Later']],
      Data: [['Survey'], [], ...rows].map((row) => [null, ...row]),
    }),
  'JSON records': (rows) => `\ufeff[\n${records(rows).join(',\n')}\n]`,
  'JSON arrays': (rows) => JSON.stringify(rows, null, 1),
  'JSON in a wrapper': (rows) => `{"count": 3, "result": {"items": [${records(rows).join()}]}}`,
  'JSON lists by column': (rows) => objectText(rows[0], texts(columnsOf(rows))),
  'JSON objects by column': (rows) =>
    objectText(rows[0], texts(columnsOf(rows).map((values) => ({ ...values })))),
  'JSON objects by row': (rows) => objectText([...rows.slice(1).keys()], records(rows)),
  'JSON split': ([columns, ...data]) => JSON.stringify({ columns, index: [...data.keys()], data }),
  'JSON with a schema': (rows) =>
    `{"schema": {"fields": [{"name": "index"}]}, "data": [${records(rows.map((row, at) => [at ? at - 1 : 'index', ...row])).join()}]}`,
  'JSON Lines': (rows) => `${records(rows).join('\r\n')}\r\n\r\n`,
  'JSON Lines of arrays': (rows) => texts(rows).join('\n'),
  'JSON Lines in gzip': (rows) => gzipSync(records(rows).join('\n')),
  Parquet: (rows) => parquet(rows),
  'Parquet with gzip': (rows) =>
    parquet(rows, { codec: 'GZIP', compressors: { GZIP: (bytes) => gzipSync(bytes) } }),
  'Parquet with Brotli': (rows) =>
    parquet(rows, {
      codec: 'BROTLI',
      compressors: { BROTLI: (bytes) => brotliCompressSync(bytes) },
    }),
};
