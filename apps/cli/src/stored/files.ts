// How a result names its input files, and finding them again.
import { existsSync, lstatSync, realpathSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, sep, win32 } from 'node:path';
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

/** Names files from the folder of a result, so that it can be moved with them and shows no other folder. */
export function pathsFrom(out: string | undefined): (path: string) => string {
  const printedTo = followed('/dev/stdout');
  const folder = folderOf(out ?? (/\.json$/i.test(printedTo) ? printedTo : '-'));
  return (path) => {
    if (!isAbsolute(path) || (path.startsWith('/dev/') && !isPlainFile(path))) return path;
    // The way through a linked folder may be the shorter one, or the way past it.
    const [way] = [path, join(followed(dirname(path)), basename(path))]
      .map((place) => relative(folder, place))
      .sort((one, other) => one.split(sep).length - other.split(sep).length);
    // No way leads to another drive.
    return isAbsolute(way) ? basename(path) : way.replaceAll(sep, '/');
  };
}

/** Where the input files of a result may be. No output may replace one. */
export function namedInputs(resultPath: string, { input }: StoredResult): string[] {
  return INPUT_FILES.flatMap((name) => (input[name] ? placesOf(resultPath, input[name].path) : []));
}

/** Each file as it is given, or else at the first of its places. */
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
    paths[name] = moved[name] ?? (await firstFile(placesOf(resultPath, former)));
    if (paths[name] !== undefined) continue;
    throw new OptionError(
      name,
      `is needed: ${resultPath} names the ${name} file ${former}, which is neither there nor beside it.`,
    );
  }
  return paths;
}

/** Where a path leads from the result, then beside the result, then from here for a result that was printed. */
function placesOf(resultPath: string, path: string): string[] {
  const folder = folderOf(resultPath);
  const fromResult = (way: string): string => relative('.', join(folder, way));
  // The Windows rule splits at either kind of slash.
  const beside = fromResult(win32.basename(path));
  return isAbsolute(path) ? [path, beside] : [fromResult(path), beside, path];
}

/** That of the file itself, past any links; the working folder for a pipe or a terminal. */
function folderOf(path: string): string {
  if (path === '-') return process.cwd();
  const file = followed(path);
  if (isPlainFile(file)) return dirname(file);
  return existsSync(path) ? process.cwd() : followed(dirname(path));
}

function followed(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

function isPlainFile(path: string): boolean {
  // After an ordinary stat of a pipe, Node 20 stops following links when it imports a module.
  return lstatSync(path, { bigint: true, throwIfNoEntry: false })?.isFile() ?? false;
}

/** A pipe or a device that a result names no longer holds its input. */
async function firstFile(paths: readonly string[]): Promise<string | undefined> {
  for (const path of paths) {
    const stats = await stat(path).catch(() => undefined);
    if (stats?.isFile() && !/^\/dev\/(std|fd\/)/.test(path)) return path;
  }
  return undefined;
}
