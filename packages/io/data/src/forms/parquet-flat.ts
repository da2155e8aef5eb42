// The usual column of a Parquet file, page by page. The library would make a list of its cells even where none is null.
import type { ColumnMetaData, SchemaElement } from 'hyparquet';
import { parquetHeader } from 'hyparquet/src/column.js';
import { decompressPage } from 'hyparquet/src/datapage.js';
import { readRleBitPackedHybrid } from 'hyparquet/src/encoding.js';
import { readPlain } from 'hyparquet/src/plain.js';
import { compressors } from 'hyparquet-compressors';

type Cells = Float64Array | BigInt64Array | unknown[];

const readerOf = ({
  buffer,
  byteOffset,
  length,
}: Uint8Array): { view: DataView; offset: number } => ({
  view: new DataView(buffer, byteOffset, length),
  offset: 0,
});

/** From the bytes of its chunk. Null unless it is of bare numbers or text, with no null, in plain or dictionary pages. */
export function flatColumn(
  bytes: Uint8Array,
  { type, codec }: ColumnMetaData,
  element: SchemaElement,
  count: number,
): ArrayLike<unknown> | null {
  const cells = cellsFor(element, count);
  if (!cells) return null;
  const decoder = new TextDecoder();
  const reader = readerOf(bytes);
  let dictionary: ArrayLike<unknown> = [];
  for (let row = 0; row < count;) {
    const header = parquetHeader(reader);
    const { data_page_header: data, dictionary_page_header: listed } = header;
    if (!data && !listed) return null;
    const packed = bytes.subarray(reader.offset, (reader.offset += header.compressed_page_size));
    const page = readerOf(
      decompressPage(packed, header.uncompressed_page_size, codec, compressors),
    );
    const plain = (length: number): ArrayLike<unknown> => {
      const values = readPlain(page, type, length, undefined);
      return type === 'BYTE_ARRAY'
        ? (values as Uint8Array[]).map((it) => decoder.decode(it))
        : values;
    };
    if (!data) {
      dictionary = plain(listed?.num_values ?? 0);
      continue;
    }
    const { num_values: length, encoding } = data;
    if (element.repetition_type === 'OPTIONAL') {
      const levels = new Uint8Array(length);
      readRleBitPackedHybrid(page, 1, levels);
      if (levels.includes(0)) return null;
    }
    if (encoding === 'PLAIN') put(cells, row, plain(length));
    else if (encoding.endsWith('_DICTIONARY')) {
      const [codes, width] = [new Int32Array(length), page.view.getUint8(page.offset++)];
      if (width > 0) readRleBitPackedHybrid(page, width, codes, page.view.byteLength - page.offset);
      for (let at = 0; at < length; at++) (cells as unknown[])[row + at] = dictionary[codes[at]];
    } else return null;
    row += length;
  }
  return cells;
}

function cellsFor(element: SchemaElement, count: number): Cells | null {
  const { type, converted_type: converted, logical_type: logical } = element;
  if (element.num_children || element.repetition_type === 'REPEATED') return null;
  if (type === 'BYTE_ARRAY')
    return converted === 'UTF8' ? new Array<unknown>(count).fill('') : null;
  const isSigned = logical?.type === 'INTEGER' ? logical.isSigned : !logical;
  if (!isSigned || (converted && !converted.startsWith('INT_'))) return null;
  if (type === 'INT64') return new BigInt64Array(count);
  return type === 'DOUBLE' || type === 'INT32' || type === 'FLOAT' ? new Float64Array(count) : null;
}

function put(cells: Cells, start: number, values: ArrayLike<unknown>): void {
  if (cells instanceof Float64Array) cells.set(values as ArrayLike<number>, start);
  else for (let at = 0; at < values.length; at++) (cells as unknown[])[start + at] = values[at];
}
