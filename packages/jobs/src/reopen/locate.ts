// A stored result, and finding the tables that it names.
import { InputError, OptionError } from '@core/runtime';
import {
  checkAnyResult,
  checkResult,
  jsonOf,
  type PassedResult,
  type StoredResult,
  type Table,
} from '@io/data/portable';
import type { Host } from '../contracts/host';
import { openTable } from '../instance/reader';
import { isBytes, isObject, table } from '../options/kinds';
import { INPUT_FILES, type InputFile, type Tables } from '../options/reading';

export const RESULT_INPUT = { '<result>': 'a result file, as saved by --out' };

const moved = (name: InputFile): ReturnType<typeof table> =>
  table(`where the ${name} file is, if it has moved`);
export const MOVED = {
  points: moved('points'),
  distances: moved('distances'),
  sites: moved('sites'),
  centers: moved('centers'),
  pairs: moved('pairs'),
  links: moved('links'),
  apart: moved('apart'),
  assignments: moved('assignments'),
};

export interface Loaded {
  readonly stored: StoredResult;
  /** Of a run in passes: the result as it is. `stored` then has no rows. */
  readonly passed?: PassedResult;
  /** "-" if it has none. */
  readonly path: string;
  /** For messages. */
  readonly name: string;
}

/** From an object, a path or a file's bytes. One of a run in passes is refused unless it `mayBePassed`. */
export async function loadResult(host: Host, given: unknown, mayBePassed = false): Promise<Loaded> {
  const [path, name] = typeof given === 'string' ? [given, given] : ['-', 'the result'];
  const checked = async (content: unknown): Promise<Loaded> => ({
    ...(mayBePassed
      ? await checkAnyResult(content, name)
      : { stored: await checkResult(content, name) }),
    path,
    name,
  });
  if (typeof given === 'string' || isBytes(given)) {
    return host.watch(async (report) => {
      const onProgress = (fraction: number): void => report?.({ phase: 'reading', fraction });
      return checked(await jsonOf(await openTable(host, given, name, { onProgress })));
    });
  }
  if (isObject(given) && 'format' in given) return checked(given);
  throw new InputError(
    "The result must be what run() resolves to, as in await run('cluster', table, { k: 3 }), or the path or bytes of a result file.",
  );
}

/** Where a result and its tables may be. No output may replace one. */
export function filesOf({ files }: Host, { stored, path }: Loaded, tables: Tables): Table[] {
  const named = INPUT_FILES.flatMap((name) => stored.input[name]?.path || []);
  const places = named.flatMap((own) => files.placesOf(path, own));
  return [path, ...Object.values(tables), ...places].filter((file) => file !== '-');
}

/** Each table as it is given, or else at the first of its places. */
export async function locateInputs(
  { files }: Host,
  { stored, path, name: result }: Loaded,
  given: Tables,
): Promise<Tables> {
  const tables: Partial<Record<InputFile, Table>> = {};
  for (const name of INPUT_FILES) {
    const former = stored.input[name]?.path;
    if (former === undefined) {
      if (given[name] === undefined) continue;
      throw new OptionError(name, `has no use, since ${result} was made with no ${name} file.`);
    }
    tables[name] =
      given[name] ??
      (former === '' ? undefined : await files.firstFile(files.placesOf(path, former)));
    if (tables[name] !== undefined) continue;
    throw new OptionError(
      name,
      former === ''
        ? `is needed: ${result} was made from a table that a program held in memory. Give that table, or a file with the same rows.`
        : `is needed: ${result} names the ${name} file ${former}, which is neither there nor beside it.`,
    );
  }
  return tables;
}
