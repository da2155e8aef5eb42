// glpk.js has no limit on nodes, and keeps its best solution only when it stops by its own clock.
// So under a node limit that clock counts GLPK's looks at it, and runs out when the nodes do.
import type { Task } from '@solvers/worker-host';

/** GLPK prints its count of nodes every five seconds, which makes that every hundred looks. */
const MS_PER_LOOK = 50;
/** Nearly as much as GLPK can count. */
const LIMIT_MS = 1_900_000_000;
/** The end of a line of progress: the open nodes and the closed ones. */
const NODES = /\((\d+); (\d+)\)/;

export class NodeClock {
  readonly seconds = LIMIT_MS / 1000;
  #ms = 0;

  constructor(private readonly task: Task) {}

  get hasRunOut(): boolean {
    return this.#ms >= LIMIT_MS;
  }

  /** Runs a search on this clock, with `seconds` as its time limit. */
  during<Result>(search: () => Result): Result {
    const { now } = Date;
    const start = now();
    Date.now = (): number => start + (this.#ms += MS_PER_LOOK);
    try {
      return search();
    } finally {
      Date.now = now;
    }
  }

  /** Takes each line that GLPK prints. */
  read(line: string): void {
    const { nodeLimit, secondsLeft } = this.task;
    const counts = NODES.exec(line);
    if (!nodeLimit || !counts || this.hasRunOut) return;
    if (Number(counts[1]) + Number(counts[2]) > nodeLimit || secondsLeft() === 0)
      this.#ms = 1.05 * LIMIT_MS;
  }
}
