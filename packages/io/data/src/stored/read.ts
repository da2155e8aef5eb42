import { InputError } from '@core/runtime';
import { joined } from '../forms/binary';
import type { Source } from '../source';
import { firstMisfit } from './consistency';
import type { PassedResult, StoredResult } from './schema';

const REMEDY = 'Give the file as --out wrote it.';
/** In V8, whose limit is the lowest. */
const LONGEST_STRING = 2 ** 29 - 24;

/** Reads and validates a result file of format 1. Throws an InputError that names the field. */
export async function readResult(source: Source): Promise<StoredResult> {
  return checkResult(await jsonOf(source), source.name);
}

/** The same for a result that is parsed already. `name` is for messages. */
export async function checkResult(content: unknown, name: string): Promise<StoredResult> {
  const { stored, passed } = await checkAnyResult(content, name);
  if (!passed) return stored;
  throw new InputError(
    `${name} is from a run in passes, and has its labels in a file. Only verify and predict take it.`,
  );
}

/** Of format 2, `stored` is the result with no rows, and `passed` the result as it is. */
export async function checkAnyResult(
  content: unknown,
  name: string,
): Promise<{ stored: StoredResult; passed?: PassedResult }> {
  const format = (content as { format?: unknown } | null)?.format;
  if (typeof format !== 'number') throw new InputError(`${name} is no fairclust result. ${REMEDY}`);
  if (format > 2)
    throw new InputError(`${name} has the format ${format}. Open it with a later fairclust.`);
  // Only the commands that read a result should wait for the validator to load.
  const { resultSchema, passedSchema } = await import('./schema');
  const issue = (format === 2 ? passedSchema : resultSchema).safeParse(content).error?.issues[0];
  // The validator's own copy would lose a key named __proto__.
  const passed = format === 2 ? (content as PassedResult) : undefined;
  const stored = (passed ? { ...passed, ids: [], labels: [] } : content) as StoredResult;
  const misfit = issue ? `${pathText(issue.path)}: ${issue.message}` : firstMisfit(stored);
  if (misfit) throw new InputError(`${name}, ${misfit}. ${REMEDY}`);
  return { stored, passed };
}

/** Such as `checks[2].bound`. */
export function pathText(path: readonly PropertyKey[]): string {
  const steps = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`));
  return steps.join('').slice(1);
}

export async function jsonOf(source: Source): Promise<unknown> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of source.chunks()) {
    chunks.push(chunk);
    size += chunk.length;
    if (size <= LONGEST_STRING) continue;
    throw new InputError(
      `${source.name} is past the limit of ${LONGEST_STRING} bytes for reading a result. Use fewer rows or centers, or take the labels from --labels.`,
    );
  }
  const bytes = joined(chunks);
  // Windows PowerShell stores redirected output as UTF-16.
  const text = new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(
      `${source.name} is not valid JSON (${(error as Error).message}). ${REMEDY}`,
    );
  }
}
