// Taking a file from the user.
import { useEffect } from 'preact/hooks';
import { LIMIT_TEXT, MOST_MEGABYTES } from '../plan/limits';
import type { Problem } from '../plan/protocol';
import { useErrand } from './worker';

export interface Taken {
  readonly file?: File;
  readonly problem?: Problem;
}

/** A copy, so that every run reads the bytes that the page has shown, whatever happens on the disk. */
export async function take(file: File): Promise<Taken> {
  if (file.size > MOST_MEGABYTES * 1e6) {
    const size = `${Math.ceil(file.size / 1e6).toLocaleString('en-US')} MB`;
    const message = `${file.name} has ${size}: the page takes ${LIMIT_TEXT}.`;
    return { problem: { kind: 'limit', message } };
  }
  try {
    return { file: new File([await file.arrayBuffer()], file.name) };
  } catch {
    const message = `${file.name} cannot be read. If it is a folder, choose a file in it.`;
    return { problem: { kind: 'input', message } };
  }
}

export async function exampleFile(name: string): Promise<File> {
  const response = await fetch(`examples/${name}`);
  if (!response.ok) throw new Error(response.statusText);
  return new File([await response.blob()], name);
}

/** The files beside the main one, by their options. */
export interface OtherFiles {
  readonly files: Readonly<Record<string, File | undefined>>;
  /** Resolves to why the file was refused, if it was. */
  readonly choose: (option: string, file: File | undefined) => Promise<Problem | undefined>;
}

export function otherFiles(
  files: OtherFiles['files'],
  main: File,
  keep: (option: string, file: File | undefined) => void,
): OtherFiles {
  return {
    files,
    async choose(option, chosen) {
      const taken: Taken = chosen ? await take(chosen) : {};
      const held = Object.entries(files).map(([own, file]) => (own === option ? undefined : file));
      const namesake = [main, ...held].find((own) => chosen && own?.name === chosen.name);
      // One workbook may serve twice, but the command line could not tell two files of one name apart.
      if (namesake && taken.file && !(await areSame(namesake, taken.file))) {
        const message = `A different file here is also called ${namesake.name}. Rename one, or drop this one as the main file.`;
        return { kind: 'input', message };
      }
      const { file, problem } = taken;
      if (!problem) keep(option, file);
      return problem;
    },
  };
}

async function areSame(...files: [File, File]): Promise<boolean> {
  const [one, other] = await Promise.all(
    files.map(async (own) => new Uint8Array(await own.arrayBuffer())),
  );
  return one.length === other.length && one.every((byte, at) => byte === other[at]);
}

/** Those of a workbook that has several. */
export function useSheetNames(file: File | undefined): readonly string[] | undefined {
  const { value = [], given, start, reset } = useErrand('sheets');
  useEffect(() => (file && /\.xls[xm]$/i.test(file.name) ? start(file) : reset()), [file]);
  return given?.[0] === file && value.length > 1 ? value : undefined;
}
