import { CHECK_TOLERANCE } from '@core/runtime';
import { type Outcome, resultFields, type RunRecord } from '../result';
import type { Source } from '../source';
import { pathText } from './read';
import type { StoredResult } from './schema';
import { sealOf } from './seal';

/** One figure of a result file that its input does not bear out. */
export interface Difference {
  /** Such as `labels[17]`. */
  readonly field: string;
  readonly stored: unknown;
  readonly recomputed: unknown;
}

/** These say what to recompute, and from which files. */
const GIVEN = ['options', 'path', 'fromRows'];
/** The figures beside these may be 0 but for rounding, so they are compared on the scale of these. */
const SCALES = ['bound', 'lower', 'upper'];

/** The first difference in each field between a result file and what this run would store, bar the `skipped` ones. */
export function compareResults(
  stored: StoredResult,
  run: RunRecord,
  outcome: Outcome,
  skipped: readonly string[] = [],
): Difference[] {
  return compareFields(stored, resultFields(run, outcome), run.points.source, skipped);
}

export function compareFields(
  stored: Readonly<Record<string, unknown>>,
  fields: object,
  { native }: Source,
  skipped: readonly string[] = [],
): Difference[] {
  const seal = sealOf(stored, native?.sha256Of);
  return Object.entries({ ...fields, seal }).flatMap(
    ([field, value]) => firstDifference(skipped, [field], stored[field], value) ?? [],
  );
}

function firstDifference(
  skipped: readonly string[],
  path: PropertyKey[],
  stored: unknown,
  recomputed: unknown,
  scale = 0,
): Difference | undefined {
  if (stored === recomputed || GIVEN.includes(String(path.at(-1)))) return undefined;
  const difference = { field: pathText(path), stored, recomputed };
  if (skipped.includes(difference.field)) return undefined;
  if (typeof recomputed === 'number')
    return agrees(stored, recomputed, scale) ? undefined : difference;
  if (!isObject(stored) || !isObject(recomputed)) return difference;
  if (!(Symbol.iterator in recomputed)) {
    for (const [key, value] of Object.entries(recomputed)) {
      const found = firstDifference(
        skipped,
        [...path, key],
        Reflect.get(stored, key),
        value,
        scaleOf(recomputed, key),
      );
      if (found) return found;
    }
    return undefined;
  }
  const items = stored as unknown[];
  let at = 0;
  for (const item of recomputed as Iterable<unknown>) {
    const found =
      items[at] !== item && firstDifference(skipped, [...path, at], items[at], item, scale);
    if (found) return found;
    at++;
  }
  return firstDifference(skipped, [...path, 'length'], items.length, at);
}

function scaleOf(fields: object, key: string): number {
  const sizes = SCALES.map((name) => Math.abs(Reflect.get(fields, name) as number));
  const scale = Math.max(0, ...sizes.filter(Number.isFinite));
  // An excess over 0 has no scale of its own. Whether it is too large shows in `holds`.
  const isExcess = /violation$/i.test(key) || (key === 'achieved' && scale === 0);
  return isExcess ? Math.max(1, scale) : scale;
}

/** JSON stores a number that is not finite as null. */
function agrees(stored: unknown, recomputed: number, scale: number): boolean {
  if (!Number.isFinite(recomputed)) return stored === null;
  const size = Math.max(Math.abs(recomputed), scale);
  return typeof stored === 'number' && Math.abs(stored - recomputed) <= CHECK_TOLERANCE * size;
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
