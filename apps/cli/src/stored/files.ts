// Finding the input files that a result names.
import { stat } from 'node:fs/promises';
import { dirname, join, win32 } from 'node:path';
import { OptionError } from '@core/runtime';
import type { StoredResult } from '@io/data';
import { Option } from 'commander';
import { INPUT_FILES, type InputFile } from '../read-options';

/** A path for each input file. As flags, these are the files that have moved. */
export type InputPaths = Readonly<Partial<Record<InputFile, string>>>;

export function movedFileOptions(): Option[] {
  return INPUT_FILES.map((name) =>
    new Option(`--${name} <file>`, `the ${name} file, if it has moved`).helpGroup(
      'Moved input files:',
    ),
  );
}

/** Where the result says that its input files are. No output may replace one. */
export function namedInputs({ input }: StoredResult): string[] {
  return INPUT_FILES.flatMap((name) => input[name]?.path ?? []);
}

/** Each file as it is given, or else where it was, or else under its name beside the result. */
export async function locateInputs(
  resultPath: string,
  { input }: StoredResult,
  moved: InputPaths,
): Promise<InputPaths> {
  const paths: Partial<Record<keyof InputPaths, string>> = {};
  for (const name of INPUT_FILES) {
    const former = input[name]?.path;
    if (former === undefined) {
      if (moved[name] === undefined) continue;
      throw new OptionError(name, `has no use, since ${resultPath} was made with no ${name} file.`);
    }
    // The Windows rule splits at either kind of slash.
    const places = [former, join(dirname(resultPath), win32.basename(former))];
    paths[name] = moved[name] ?? (await firstFile(places));
    if (paths[name] !== undefined) continue;
    throw new OptionError(
      name,
      `is needed: ${resultPath} names the ${name} file ${former}, which is neither there nor beside it.`,
    );
  }
  return paths;
}

/** A pipe or a device that a result names no longer holds its input. */
async function firstFile(paths: readonly string[]): Promise<string | undefined> {
  for (const path of paths) {
    const stats = await stat(path).catch(() => undefined);
    if (stats?.isFile() && !path.startsWith('/dev/')) return path;
  }
  return undefined;
}
