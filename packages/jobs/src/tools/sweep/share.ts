// Runs the points of a sweep on the calling thread, and on others where each can hold the input.
import { isPointSet } from '@core/metric';
import type { Progress } from '@core/runtime';
import { type Files, memorySource } from '@io/data/portable';
import type { Crew, Host } from '../../contracts/host';
import type { Inputs } from '../../instance/inputs';
import { isObject } from '../../options/kinds';
import { sideTables } from '../../options/reading';
import { type Plan, pointRunner, type SweepRun, unanswered } from './points';

/** Above these, the threads share the passes of one run instead. */
const MOST_HELD_BYTES = 2 ** 25;
const MOST_NUMBERS = 5e6;
/** The same for other machines, which have memory of their own. */
const MOST_SENT_BYTES = 500e6;

export async function runAll(
  plan: Plan,
  host: Host,
  onProgress?: (progress: Progress) => void,
  remote?: Pick<Host, 'crew'>,
): Promise<SweepRun[]> {
  const { points, options } = plan;
  const runs = new Map<number, SweepRun>();
  const signal = host.signal();
  let [taken, isFirst] = [0, true];
  let crew: Crew | undefined;
  let firstError: unknown;
  let wake = (): void => undefined;
  const report = (): void =>
    onProgress?.({
      phase: `${runs.size} of ${points.length} runs`,
      fraction: runs.size / points.length,
    });

  function hear(at: number, run: unknown): void {
    runs.set(at, run as SweepRun);
    report();
    if (runs.size === points.length) wake();
  }
  function onLoaded(inputs: Inputs): Inputs {
    if (isFirst && canHandOn(plan, inputs, remote ? Infinity : MOST_NUMBERS)) {
      const threads = typeof options.threads === 'number' ? options.threads : undefined;
      crew = (remote ?? host).crew?.({ plan, first: taken, count: points.length, threads }, hear);
    } else if (isFirst && remote) {
      host.warn(
        `The workers take only tables from files of up to ${MOST_SENT_BYTES / 1e6} MB, so the sweep ran here.`,
      );
    }
    isFirst = false;
    return crew ? { ...inputs, executor: undefined } : inputs;
  }
  const runAt = await pointRunner(
    plan,
    {
      ...host,
      files: holding(host.files, plan.held, remote ? MOST_SENT_BYTES : MOST_HELD_BYTES),
      watch: (step) => step(onProgress && report),
    },
    { onLoaded, onError: (error) => (firstError ??= error) },
  );

  const onAbort = (): void => wake();
  signal?.addEventListener('abort', onAbort);
  try {
    for (let at; !signal?.aborted && (at = crew?.take() ?? taken++) < points.length;)
      hear(at, await runAt(at));
    if (crew && runs.size < points.length && !signal?.aborted)
      await Promise.race([crew.ended, new Promise<void>((resolve) => (wake = resolve))]);
  } finally {
    signal?.removeEventListener('abort', onAbort);
    await crew?.close();
  }
  // A thread that died has left its point undone.
  for (const at of points.keys()) if (!runs.has(at) && !signal?.aborted) hear(at, await runAt(at));
  // What stops every run is a fault of the tables or of the other options.
  if (isFirst && firstError instanceof Error) throw firstError;
  if ([...runs.values()].every(({ status }) => status === 'invalid') && firstError instanceof Error)
    throw firstError;
  return points.map(
    (point, at) =>
      runs.get(at) ??
      unanswered(point, 'stopped', 'The sweep was interrupted before this run ended.'),
  );
}

/** Objects of the caller's own, such as rows or a solver, would not be the same in another thread. */
function canHandOn(
  { table, options, held }: Plan,
  { space, sites }: Inputs,
  most: number,
): boolean {
  const tables = [table, ...Object.values(sideTables(options))];
  const numbers = space.size * (isPointSet(space) ? space.dimensions : (sites ?? space).size);
  return (
    numbers <= most &&
    !isObject(options.solver) &&
    tables.every((own) => (typeof own === 'string' ? held.has(own) : !Array.isArray(own)))
  );
}

/** Keeps the bytes of each small file that it opens. */
function holding(files: Files, held: Plan['held'], most: number): Files {
  return {
    ...files,
    async open(path, options) {
      const source = await files.open(path, options);
      const chunks: Uint8Array[] = [];
      let length = 0;
      for await (const chunk of source.chunks()) {
        if ((length += chunk.length) > most) return source;
        chunks.push(new Uint8Array(chunk));
      }
      const bytes = new Uint8Array(length);
      chunks.reduce((start, chunk) => (bytes.set(chunk, start), start + chunk.length), 0);
      held.set(path, { name: source.name, bytes });
      return memorySource(bytes, source.name, options);
    },
  };
}
