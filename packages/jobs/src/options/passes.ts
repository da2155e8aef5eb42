// The options for rows that do not fit in memory, and for other machines.
import { OptionError } from '@core/runtime';
import type { Checked } from '../contracts/option';
import { number, optional, outputPath, unstored } from './kinds';

export const QUEUE = {
  workDir: {
    ...outputPath(
      'a folder for the working files of a large run, from which it can resume (default: a temporary folder)',
    ),
    placeholder: 'folder',
  },
  queue: unstored(
    optional<string>({
      placeholder: 'url',
      help: 'the address of a Redis server through which other machines share the work, such as redis://host:6379',
      takes: "a URL, such as 'redis://host:6379'",
      check(name, given) {
        if (typeof given === 'string') return given;
        // It may hold a password, so it is not shown.
        throw new OptionError(name, "must be a text, such as 'redis://host:6379'.");
      },
    }),
  ),
};

export const PASSES = {
  memory: unstored(
    number(
      'MB',
      'work from disk if the rows need more than this many megabytes, or always if it is 0 (default: most of the memory)',
      { min: 0 },
    ),
  ),
  ...QUEUE,
};
export type PassOptions = Partial<Checked<typeof PASSES>>;

export const PASS_GROUP = { 'Large inputs': PASSES };

/** Where a run with --queue and its workers meet. */
export function meetingOf({
  queue,
  workDir,
}: PassOptions): { url: string; workDir: string } | undefined {
  if (queue === undefined) return undefined;
  if (workDir !== undefined) return { url: queue, workDir };
  throw new OptionError('workDir', 'is needed with --queue: a folder that every worker sees too.');
}
