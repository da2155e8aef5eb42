const PIECE_CHARACTERS = 65_536;

/**
 * JSON text in pieces, so that its size is not bound by the longest string. Any iterable is an
 * array; a field that is undefined is left out, and a number that is not finite is null. Plain
 * values in an array share one line.
 */
export function* jsonPieces(value: unknown): Generator<string> {
  let piece = '';
  for (const part of partsOf(value, '')) {
    piece += part;
    if (piece.length < PIECE_CHARACTERS) continue;
    yield piece;
    piece = '';
  }
  yield `${piece}\n`;
}

function* partsOf(value: unknown, indent: string): Generator<string> {
  if (!isContainer(value)) yield JSON.stringify(value);
  else if (Symbol.iterator in value) yield* arrayParts(value as Iterable<unknown>, indent);
  else yield* objectParts(value, indent);
}

function* objectParts(object: object, indent: string): Generator<string> {
  let separator = '';
  yield '{';
  for (const [key, value] of Object.entries(object)) {
    if (value === undefined) continue;
    yield `${separator}\n${indent}  ${JSON.stringify(key)}: `;
    yield* partsOf(value, `${indent}  `);
    separator = ',';
  }
  yield separator ? `\n${indent}}` : '}';
}

/** An item that is itself an array or object takes one line, and must be small. */
function* arrayParts(items: Iterable<unknown>, indent: string): Generator<string> {
  let text = '[';
  let separator = '';
  let end = ']';
  for (const item of items) {
    if (isContainer(item)) {
      text += `${separator}\n${indent}  ${JSON.stringify(item, typedAsPlain)}`;
      end = `\n${indent}]`;
    } else text += separator + JSON.stringify(item ?? null);
    separator = ',';
    if (text.length < PIECE_CHARACTERS) continue;
    yield text;
    text = '';
  }
  yield text + end;
}

function isContainer(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function typedAsPlain(_key: string, value: unknown): unknown {
  return ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value;
}
