// The parts of a workbook: its sheets, and what their cells refer to.
import { InputError } from '@core/runtime';
import { unzipSync } from 'fflate';
import { requireWithin } from '../limits';
import { type TimeFormat, timeFormatsOf } from './xlsx-dates';
import { elementsOf, isTrue, localName, visitXml } from './xml';

export interface Tab {
  readonly name: string;
  /** Undefined for a chart. */
  readonly xml: Uint8Array | undefined;
}

export interface Book {
  readonly name: string;
  readonly sheets: readonly Tab[];
  readonly strings: readonly string[];
  /** The strings that were written as CDATA. */
  readonly cdata: ReadonlySet<number>;
  readonly timeFormats: readonly (TimeFormat | undefined)[];
  readonly epoch: 1900 | 1904;
  /** Release 0.1 knew only one spelling of the flag for 1904. */
  readonly wasEpochSeen: boolean;
  /** The writer asks for every formula to be worked out when the workbook is opened. */
  readonly awaitsCalculation: boolean;
}

interface Relation {
  readonly id: string | undefined;
  readonly type: string;
  readonly path: string;
}

/** The XML files of the archive, by path in lower case. */
type Parts = ReadonlyMap<string, Uint8Array>;

export function bookOf(name: string, packed: Uint8Array): Book {
  const parts = partsOf(name, packed);
  const main = relationsOf(parts, '').find(({ type }) => type === 'officeDocument');
  const path = main?.path ?? 'xl/workbook.xml';
  const workbook = parts.get(path);
  if (elementsOf(workbook, 'workbook').length === 0) {
    throw new InputError(
      `${name} is a zip archive, but no xlsx workbook. Unpack it, or save the table as xlsx or CSV.`,
    );
  }
  const relations = relationsOf(parts, path);
  const partOf = (kind: string): Uint8Array | undefined =>
    parts.get(relations.find(({ type }) => type === kind)?.path ?? `xl/${kind.toLowerCase()}.xml`);
  const sheets = elementsOf(workbook, 'sheet').map((sheet) => {
    const id = Object.entries(sheet).find(([key]) => localName(key) === 'id')?.[1];
    const relation = relations.find((known) => known.id === id);
    // Old macro modules are listed as sheets with no part.
    const hasCells = Boolean(id) && (relation?.type ?? 'worksheet') === 'worksheet';
    const xml = hasCells ? parts.get(relation?.path ?? '') : undefined;
    if (hasCells && !xml) throw new Error(`the sheet ${sheet.name} is missing`);
    return { name: unescaped(sheet.name ?? ''), xml };
  });
  const flag = elementsOf(workbook, 'workbookPr').at(0)?.date1904;
  return {
    name,
    sheets,
    ...sharedStringsOf(partOf('sharedStrings')),
    timeFormats: timeFormatsOf(partOf('styles')),
    epoch: isTrue(flag) ? 1904 : 1900,
    wasEpochSeen: flag === '1' || !isTrue(flag),
    awaitsCalculation: isTrue(elementsOf(workbook, 'calcPr').at(0)?.fullCalcOnLoad),
  };
}

/** A character that XML cannot hold is written as in _x000D_. */
export function unescaped(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

function partsOf(name: string, packed: Uint8Array): Parts {
  let size = 0;
  const parts = unzipSync(packed, {
    filter(part) {
      const isNeeded = /\.(?:xml|rels)$/i.test(part.name);
      if (isNeeded) requireWithin('workbookBytes', (size += part.originalSize), name);
      return isNeeded;
    },
  });
  return new Map(Object.entries(parts).map(([path, bytes]) => [pathOf(path, ''), bytes]));
}

function relationsOf(parts: Parts, owner: string): Relation[] {
  const list = parts.get(owner.replace(/[^/]*$/, '_rels/$&.rels'));
  return elementsOf(list, 'Relationship').map(({ Id: id, Type = '', Target = '' }) => ({
    id,
    type: Type.slice(Type.lastIndexOf('/') + 1),
    path: pathOf(Target, owner),
  }));
}

/** Parts refer to each other by URL, in any letter case. */
function pathOf(target: string, owner: string): string {
  return new URL(target, `file:///${owner}`).pathname.slice(1).toLowerCase();
}

function sharedStringsOf(xml: Uint8Array | undefined): Pick<Book, 'strings' | 'cdata'> {
  const strings: string[] = [];
  const cdata = new Set<number>();
  let [text, isText, isPhonetic] = ['', false, false];
  visitXml(xml, {
    open(element) {
      if (element === 'rPh') isPhonetic = true;
      isText = element === 't' && !isPhonetic;
    },
    close(element) {
      isText = false;
      if (element === 'rPh') isPhonetic = false;
      if (element !== 'si') return;
      strings.push(unescaped(text));
      text = '';
    },
    text(piece, isCdata) {
      if (isText) text += piece;
      if (isText && isCdata) cdata.add(strings.length);
    },
  });
  return { strings, cdata };
}
