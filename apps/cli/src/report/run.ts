import type { StoredResult } from '@io/data';
import type { Inputs } from '../inputs';
import type { Findings } from '../problem';

export type CommandName = StoredResult['command'];

/** A run that was just solved, or recomputed from its result file. */
export interface ReportedRun {
  readonly command: CommandName;
  readonly seed: number;
  /** As the result file has them. */
  readonly options: Readonly<Record<string, unknown>>;
  readonly inputs: Inputs;
  readonly answer: Findings;
}
