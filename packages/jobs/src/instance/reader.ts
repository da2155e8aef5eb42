import { PointError } from '@core/metric';
import { InputError } from '@core/runtime';
import {
  memorySource,
  type Origin,
  place,
  type Points,
  type ReadOptions,
  type Source,
  type Table,
} from '@io/data/portable';
import type { Host } from '../contracts/host';
import { isObject } from '../options/kinds';
import {
  INPUT_FILES,
  type InputFile,
  type ReadingOptions,
  settingsFor,
  type Tables,
} from '../options/reading';

/** The tables of one run, each read as the options describe it. */
export interface Reader {
  has(which: InputFile): boolean;
  open(which: InputFile): Promise<Source>;
  /** The same as a step of its own, with progress, and passing on the file's warnings. A second call gives the first one's file. */
  read<File extends { warnings: readonly string[] }>(
    which: InputFile,
    parse: (source: Source) => Promise<File>,
  ): Promise<File>;
}

export function readerOf(
  host: Host,
  tables: Tables,
  options: ReadingOptions & { readonly features?: readonly string[]; readonly threads?: number },
  onMisreading?: ReadOptions['onMisreading'],
  readsFeatures = !namesNestedColumn(options),
): Reader {
  function open(which: InputFile, onProgress?: ReadOptions['onProgress']): Promise<Source> {
    const table = tables[which];
    if (table === undefined) throw new Error(`There is no ${which} table to read.`);
    return openTable(host, table, `the ${which} table`, {
      ...settingsFor(options, tables, which),
      readsFeatures,
      onMisreading,
      onProgress,
      executor: host.executor(options.threads),
    });
  }
  const files = new Map<InputFile, Promise<unknown>>();
  return {
    has: (which) => tables[which] !== undefined,
    open,
    read<File extends { warnings: readonly string[] }>(
      which: InputFile,
      parse: (source: Source) => Promise<File>,
    ) {
      const first = async (): Promise<File> => {
        const file = await host.watch(async (report) =>
          parse(await open(which, (fraction) => report?.({ phase: 'reading', fraction }))),
        );
        file.warnings.forEach((warning) => host.warn(warning));
        return file;
      };
      if (!files.has(which)) files.set(which, first());
      return files.get(which) as Promise<File>;
    },
  };
}

/** Options with a column such as `properties.name` read GeoJSON as any other JSON, where that is its name. */
function namesNestedColumn(options: object): boolean {
  const isNested = (value: unknown): boolean =>
    typeof value === 'string' && /^(?:properties\.|geometry\.(?:coordinates|type))/i.test(value);
  return Object.entries(options)
    .filter(([name]) => !INPUT_FILES.some((file) => file === name))
    .flatMap(([, value]): unknown => value)
    .some((value) => isNested(value) || (isObject(value) && isNested(value.load)));
}

/** `name` stands in messages for a table that has no path. */
export function openTable(
  { files }: Host,
  table: Table,
  name: string,
  options: ReadOptions = {},
): Promise<Source> {
  return typeof table === 'string'
    ? files.open(table, options)
    : memorySource(table, name, options);
}

/** Refuses, before any work, files that cannot be read together or would be written over. */
export async function checkFiles(
  { files }: Host,
  inputs: readonly unknown[],
  outputs: readonly (string | undefined)[],
): Promise<void> {
  const paths = inputs.filter((input) => typeof input === 'string');
  if (paths.filter((path) => path === '-').length > 1) {
    throw new InputError('Only one file can come from standard input. Give the others by path.');
  }
  const written = outputs.filter((path) => path !== undefined);
  if (written.length > 0) await files.checkOutputs(written, paths);
}

/** Runs `step`, and turns the indices of a PointError into a file's line and column. */
export async function locating<Value>(
  points: Points,
  step: () => Value | Promise<Value>,
  lineOf = (point: number): [Origin, number] => [points.origin, points.rows.lineOf(point)],
): Promise<Value> {
  try {
    return await step();
  } catch (error) {
    if (!(error instanceof PointError)) throw error;
    const column = error.dimension === null ? undefined : points.features[error.dimension];
    const subject = column === undefined ? 'row' : 'value';
    throw new InputError(
      `${place(...lineOf(error.point), column)}: the ${subject} ${error.problem}`,
    );
  }
}
