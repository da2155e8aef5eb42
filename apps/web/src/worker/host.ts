// What a job is handed in a browser: the dropped files, HiGHS, and a place for what it writes.
import { InputError } from '@core/runtime';
import type { Host, Option, Watcher } from '@fairclust/jobs';
import { type Files, memorySource } from '@io/data/portable';
import { highs } from '@solvers/highs';
import { confined } from '../plan/confined';
import type { Flag } from '../plan/protocol';
import { pathOf } from '../plan/request';

export interface Desk {
  readonly host: Host;
  readonly warnings: readonly string[];
  /** By path. */
  readonly written: ReadonlyMap<string, File>;
}

export function deskFor(dropped: readonly File[], watcher: Omit<Watcher, 'warn'>): Desk {
  const warnings: string[] = [];
  const written = new Map<string, File>();
  const solver = highs({ workerUrl: confined(new URL('highs-worker.js', import.meta.url)) });
  const host: Host = {
    ...watcher,
    warn: (message) => warnings.push(message),
    files: filesOver(new Map(dropped.map((file) => [pathOf(file), file])), written),
    solver: (name) => Promise.resolve(name === 'highs' ? solver : null),
    executor: () => undefined,
  };
  return { host, warnings, written };
}

/** The options that the command line makes of these flags. */
export function optionsOf(
  declared: Readonly<Record<string, Option>>,
  flags: readonly Flag[],
): Record<string, unknown> {
  const options: Record<string, unknown> = {};
  for (const [name, text] of flags) {
    options[name] =
      text === undefined ? true : (declared[name].fromText?.(name, text, options[name]) ?? text);
  }
  return options;
}

/** One flat folder, so a result names each input by its name alone. */
function filesOver(dropped: ReadonlyMap<string, File>, written: Map<string, File>): Files {
  return {
    async open(path, options) {
      const file = dropped.get(path);
      if (!file) throw new InputError(`${path} has not been given to this page. Choose it.`);
      const source = await memorySource(await file.arrayBuffer(), path, options);
      return { ...source, digest: () => ({ ...source.digest(), path }) };
    },
    checkOutputs(outputs, inputs) {
      const taken = outputs.find((path) => inputs.includes(path));
      if (taken === undefined) return Promise.resolve();
      return Promise.reject(new InputError(`${taken} has the name of a download. Rename it.`));
    },
    async write(outputs) {
      for (const { path, pieces } of outputs) {
        const parts: Blob[] = [];
        // A writer may fill the same bytes again, so each piece is copied at once.
        for await (const piece of pieces) parts.push(new Blob([piece]));
        written.set(path, new File(parts, path.replace('./', '')));
      }
    },
    pathsFrom: () => (path) => path,
    placesOf: () => [],
    firstFile: () => Promise.resolve(undefined),
  };
}
