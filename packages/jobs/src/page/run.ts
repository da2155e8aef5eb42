import type { StoredResult } from '@io/data/portable';
import type { Inputs } from '../instance/inputs';
import type { Findings } from '../problem/problem';

export type CommandName = StoredResult['command'];

/** What a page says of a command. */
export interface Heading {
  readonly title: string;
  readonly introduction: string;
}

/** A run that was just solved, or recomputed from its result file. */
export interface ReportedRun {
  readonly command: CommandName;
  readonly heading: Heading;
  readonly seed: number;
  /** As the result file has them. */
  readonly options: Readonly<Record<string, unknown>>;
  readonly inputs: Inputs;
  readonly answer: Findings;
}
