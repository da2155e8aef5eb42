// Taking a file from the user.
import { LIMIT_TEXT, MOST_MEGABYTES } from '../plan/limits';
import type { Problem } from '../plan/protocol';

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
  mainName: string,
  keep: (option: string, file: File | undefined) => void,
): OtherFiles {
  return {
    files,
    async choose(option, chosen) {
      const names = Object.entries(files).map(([own, file]) => own !== option && file?.name);
      // The command line could not tell the two apart.
      if (chosen && [mainName, ...names].includes(chosen.name))
        return {
          kind: 'input',
          message: `Another file here is called ${chosen.name}. Rename one.`,
        };
      const { file, problem }: Taken = chosen ? await take(chosen) : {};
      if (!problem) keep(option, file);
      return problem;
    },
  };
}
