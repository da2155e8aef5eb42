import { createHash } from 'node:crypto';

/** The choices of a result and the figures that cannot be recomputed, in the order in which they are sealed. */
const SEALED = [
  'cost',
  'baselineCost',
  'lowerBound',
  'lp',
  'centers',
  'labels',
  'distribution',
  'lottery',
  'prices',
];
const PIECE_CHARACTERS = 65_536;

/**
 * A SHA-256 that shows an edit even where it leaves a true result. It is of the values, so it survives
 * another layout, order of keys or spelling of numbers. Anyone can compute it: it is no signature.
 */
export function sealOf(fields: object): string {
  const hash = createHash('sha256');
  let piece = '';
  function add(value: unknown): void {
    if (typeof value !== 'object' || value === null) piece += `${JSON.stringify(value ?? null)},`;
    else if (Symbol.iterator in value) {
      piece += '[';
      for (const item of value as Iterable<unknown>) add(item);
      piece += ']';
    } else {
      const entries = Object.entries(value).filter(([, item]) => item !== undefined);
      add(entries.sort(([one], [other]) => (one < other ? -1 : 1)));
    }
    if (piece.length < PIECE_CHARACTERS) return;
    hash.update(piece);
    piece = '';
  }
  add(SEALED.map((field): unknown => Reflect.get(fields, field)));
  return hash.update(piece).digest('hex');
}
