import { InputError } from '@core/runtime';

const LONGEST_SHOWN = 60;
const MOST_LISTED = 30;

/** Users' text inside a message: quoted, on one line, and cut if it is long. */
export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text);
}

export function quoteAll(texts: readonly string[]): string {
  const rest = texts.length - MOST_LISTED;
  return texts.slice(0, MOST_LISTED).map(quote).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

/** A flag that names a column, as a user would type it. */
export function columnFlag(option: string, column: string): string {
  return `--${option} ${/^[\w.-]+$/.test(column) ? column : quote(column)}`;
}

/** A file or a sheet, and what its rows are counted in. */
export interface Origin {
  readonly name: string;
  readonly unit: 'line' | 'row' | 'record' | 'feature';
}

/** A line of a file, counted from 1 as an editor does, or one cell of it. Line 0 is no line. */
export function place(file: string | Origin, line: number, column?: string): string {
  const { name, unit } = typeof file === 'string' ? { name: file, unit: 'line' } : file;
  const row = line === 0 ? '' : `, ${unit} ${line}`;
  return `${name}${row}${column === undefined ? '' : `, column ${quote(column)}`}`;
}

export function changedError(name: string): InputError {
  return new InputError(`${name} changed during the run. Run again, and leave it as it is.`);
}

const FILE_PROBLEMS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder. Check the path',
  ENOTDIR: 'a part of the path is not a folder. Check the path',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  ELOOP: 'its links go round in a circle',
  ENAMETOOLONG: 'the name is too long',
};

/** Puts a refusal by the operating system into plain words. Other errors stay as they are. */
export function fileError(action: 'read' | 'write', path: string, error: unknown): unknown {
  if (!(error instanceof Error && 'syscall' in error && 'code' in error)) return error;
  const problem = FILE_PROBLEMS[String(error.code)] ?? error.message;
  return new InputError(`Cannot ${action} ${path}: ${problem}.`, { cause: error });
}
