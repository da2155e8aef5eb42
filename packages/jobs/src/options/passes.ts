// The options for rows that do not fit in memory, and for other machines.
import { OptionError } from '@core/runtime';
import type { Checked } from '../contracts/option';
import { number, optional, outputPath, unstored } from './kinds';

export const QUEUE = {
  workDir: {
    ...outputPath(
      'the folder for the shards, from which a killed run resumes; with --queue, one that every worker sees (default: among the temporary files)',
    ),
    placeholder: 'folder',
  },
  queue: unstored(
    optional<string>({
      placeholder: 'url',
      help: 'have the workers on this Redis do the work, such as redis://host:6379; with --work-dir, FAIRCLUST_QUEUE stands in for it',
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
      "work in passes over shards if the rows need more than this, or always for 0 (default: most of the machine's)",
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
