import { Parser } from 'htmlparser2';

export type Attributes = Readonly<Partial<Record<string, string>>>;

/** Elements come without their prefix, since writers choose it freely. */
export interface XmlVisitor {
  open(element: string, attributes: Attributes): void;
  close?(element: string): void;
  /** One text may come in several pieces. */
  text?(piece: string, isCdata: boolean): void;
}

/** Throws if the document is cut short. A part that is not there has no elements. */
export function visitXml(bytes: Uint8Array | undefined, visitor: XmlVisitor): void {
  if (!bytes) return;
  let [isCdata, isAtEnd] = [false, false];
  const parser = new Parser(
    {
      onopentag: (name, attributes) => visitor.open(localName(name), attributes),
      onclosetag(name) {
        if (isAtEnd) throw new Error(`<${name}> is never closed`);
        visitor.close?.(localName(name));
      },
      ontext: (piece) => visitor.text?.(piece, isCdata),
      oncdatastart: () => void (isCdata = true),
      oncdataend: () => void (isCdata = false),
    },
    { xmlMode: true },
  );
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  parser.write(new TextDecoder(encoding).decode(bytes));
  isAtEnd = true;
  parser.end();
}

/** The attributes of each element of this name. */
export function elementsOf(bytes: Uint8Array | undefined, name: string): Attributes[] {
  const found: Attributes[] = [];
  visitXml(bytes, { open: (element, attributes) => element === name && found.push(attributes) });
  return found;
}

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

export function isTrue(value: string | undefined): boolean {
  return value === '1' || value?.toLowerCase() === 'true';
}
