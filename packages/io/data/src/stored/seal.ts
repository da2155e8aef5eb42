import { sha256Of } from '../sha256';
import type { Sha256 } from '../source';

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
/** Sealed only where they are, so that the seals of results without them stay as they were. */
const OPTIONAL = ['shares', 'schedule', 'groups', 'proof', 'baselineCenters', 'labelsFile'];
const PIECE_CHARACTERS = 65_536;

/**
 * A SHA-256 that shows an edit even where it leaves a true result. It is of the values, so it survives
 * another layout, order of keys or spelling of numbers. Anyone can compute it: it is no signature.
 */
export function sealOf(fields: object, hash: Sha256 = sha256Of): string {
  const sealed = [
    ...SEALED,
    ...OPTIONAL.filter((field) => Reflect.get(fields, field) !== undefined),
  ];
  return hash(piecesOf(sealed.map((field): unknown => Reflect.get(fields, field))));
}

function* piecesOf(values: Iterable<unknown>): Generator<string> {
  let piece = '';
  function* add(items: Iterable<unknown>): Generator<string> {
    piece += '[';
    for (const item of items) {
      if (typeof item !== 'object' || item === null) piece += `${JSON.stringify(item ?? null)},`;
      else yield* add(Symbol.iterator in item ? (item as Iterable<unknown>) : sortedEntries(item));
      if (piece.length < PIECE_CHARACTERS) continue;
      yield piece;
      piece = '';
    }
    piece += ']';
  }
  yield* add(values);
  yield piece;
}

function sortedEntries(object: object): [string, unknown][] {
  const entries = Object.entries(object).filter(([, item]) => item !== undefined);
  return entries.sort(([one], [other]) => (one < other ? -1 : 1));
}
