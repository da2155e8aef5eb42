import { CHECK_TOLERANCE } from '@core/runtime';
import { type Outcome, resultFields, type RunRecord } from '../result';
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

/** These say what to recompute, and where the files are. */
const GIVEN = ['options', 'path'];
/** Their figures are often 0 but for rounding, which no relative tolerance covers. */
const NEAR_ZERO = ['checks', 'balance'];

/** The first difference in each field between a result file and what this run would store. */
export function compareResults(
  stored: StoredResult,
  run: RunRecord,
  outcome: Outcome,
): Difference[] {
  return Object.entries({ ...resultFields(run, outcome), seal: sealOf(stored) }).flatMap(
    ([field, value]) => firstDifference([field], stored[field], value) ?? [],
  );
}

function firstDifference(
  path: PropertyKey[],
  stored: unknown,
  recomputed: unknown,
): Difference | undefined {
  if (stored === recomputed || GIVEN.includes(String(path.at(-1)))) return undefined;
  const difference = { field: pathText(path), stored, recomputed };
  if (typeof recomputed === 'number')
    return agrees(stored, recomputed, NEAR_ZERO.includes(String(path[0]))) ? undefined : difference;
  if (!isObject(stored) || !isObject(recomputed)) return difference;
  if (!(Symbol.iterator in recomputed)) {
    for (const [key, value] of Object.entries(recomputed)) {
      const found = firstDifference([...path, key], Reflect.get(stored, key), value);
      if (found) return found;
    }
    return undefined;
  }
  const items = stored as unknown[];
  let at = 0;
  for (const item of recomputed as Iterable<unknown>) {
    const found = items[at] !== item && firstDifference([...path, at], items[at], item);
    if (found) return found;
    at++;
  }
  return firstDifference([...path, 'length'], items.length, at);
}

/** JSON stores a number that is not finite as null. */
function agrees(stored: unknown, recomputed: number, mayBeNearZero: boolean): boolean {
  if (!Number.isFinite(recomputed)) return stored === null;
  const size = Math.max(Math.abs(recomputed), mayBeNearZero ? 1 : 0);
  return typeof stored === 'number' && Math.abs(stored - recomputed) <= CHECK_TOLERANCE * size;
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
