// How a result names its input files, and finding them again.
import { existsSync, lstatSync, realpathSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, sep, win32 } from 'node:path';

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

/** Where a path leads from the result, then beside the result, then from here for a result that was printed. */
export function placesOf(resultPath: string, path: string): string[] {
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
export async function firstFile(paths: readonly string[]): Promise<string | undefined> {
  for (const path of paths) {
    const stats = await stat(path).catch(() => undefined);
    if (stats?.isFile() && !/^\/dev\/(std|fd\/)/.test(path)) return path;
  }
  return undefined;
}
