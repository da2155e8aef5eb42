// read-excel-file takes quadratic time on a long sheet, and overflows the stack near 250,000 rows.
// So such a sheet is handed to it as many short ones, which are joined again afterwards.

export interface Sheet {
  readonly sheet: string;
  readonly data: readonly (readonly unknown[])[];
}

/** The files inside a workbook, by path. */
export type Parts = Record<string, Uint8Array>;

interface Slice {
  readonly name: string;
  readonly rowsAbove: number;
}

const SLICE_CHARACTERS = 1_000_000;
const ROW_NUMBER = /(<(?:\w+:)?(?:row|c)\s(?:[^>]*?\s)?r="[A-Z]*)(\d+)/g;
const WORKSHEET = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet';

/** Latin-1 keeps every byte as it is, and the markup is ASCII. */
export function xmlOf({ buffer, byteOffset, length }: Uint8Array): string {
  return Buffer.from(buffer, byteOffset, length).toString('latin1');
}

export function bytesOf(xml: string): Uint8Array<ArrayBuffer> {
  return Buffer.from(xml, 'latin1');
}

/** Cuts up the long sheets among `parts`, in place. Returns what undoes that once they are read. */
export function sliceLongSheets(
  parts: Parts,
  paths: readonly string[],
): (sheets: readonly Sheet[]) => Sheet[] {
  const slicesOf = new Map<unknown, Slice[]>();
  for (const [index, path] of paths.entries()) {
    if (parts[path].length <= SLICE_CHARACTERS) continue;
    // No sheet's name has a colon. The long sheet keeps only this key, in its first cell.
    const key = `sliced:${index}`;
    const slices = Array.from(rowRuns(xmlOf(parts[path])), (rows, at) =>
      addSheet(parts, `${key}:${at}`, rows),
    );
    slicesOf.set(key, slices);
    parts[path] = sheetOf(`<row r="1"><c r="A1" t="str"><v>${key}</v></c></row>`);
  }
  const names = new Set([...slicesOf.values()].flat().map(({ name }) => name));
  return (sheets) =>
    sheets.flatMap(({ sheet, data }) => {
      if (names.has(sheet)) return [];
      const slices = slicesOf.get(data.at(0)?.[0]);
      return [{ sheet, data: slices ? joined(slices, sheets) : data }];
    });
}

function* rowRuns(xml: string): Generator<string> {
  const rowStart = /<(?:\w+:)?row[\s>]/g;
  const end = xml.search(/<\/(?:\w+:)?sheetData>/);
  for (let start = rowStart.exec(xml)?.index ?? end; start < end;) {
    rowStart.lastIndex = start + SLICE_CHARACTERS;
    const next = Math.min(end, rowStart.exec(xml)?.index ?? end);
    yield xml.slice(start, next);
    start = next;
  }
}

function addSheet(parts: Parts, name: string, rows: string): Slice {
  let rowsAbove: number | undefined;
  const renumbered = rows.replace(ROW_NUMBER, (_, before: string, row: string) => {
    rowsAbove ??= Number(row) - 1;
    return `${before}${Number(row) - rowsAbove}`;
  });
  const id = name.replaceAll(':', '-');
  parts[`xl/worksheets/${id}.xml`] = sheetOf(renumbered);
  const insert = (path: string, closing: RegExp, element: string): void => {
    parts[path] = bytesOf(xmlOf(parts[path]).replace(closing, `${element}$&`));
  };
  insert('xl/workbook.xml', /<\/(?:\w+:)?sheets>/, `<sheet name="${name}" r:id="${id}"/>`);
  insert(
    'xl/_rels/workbook.xml.rels',
    /<\/(?:\w+:)?Relationships>/,
    `<Relationship Id="${id}" Type="${WORKSHEET}" Target="worksheets/${id}.xml"/>`,
  );
  return { name, rowsAbove: rowsAbove ?? 0 };
}

function sheetOf(rows: string): Uint8Array {
  return bytesOf(`<worksheet><sheetData>${rows}</sheetData></worksheet>`);
}

function joined(slices: readonly Slice[], sheets: readonly Sheet[]): Sheet['data'] {
  const rows: (readonly unknown[] | undefined)[] = [];
  let width = 0;
  for (const { name, rowsAbove } of slices) {
    const data = sheets.find(({ sheet }) => sheet === name)?.data;
    if (!data) throw new Error(`the rows from ${rowsAbove + 1} on are not found`);
    data.forEach((row, at) => (rows[rowsAbove + at] = row));
    width = Math.max(width, data.at(0)?.length ?? 0);
  }
  return Array.from(rows, (row) =>
    row?.length === width ? row : Array.from({ length: width }, (_, at) => row?.[at] ?? null),
  );
}
