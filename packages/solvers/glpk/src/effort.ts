import { type Answer, hasIntegers, type LinearProgram } from '@core/lp-model';
import type { Task } from '@solvers/worker-host';
import type { GLPK, Options } from 'glpk.js/node';

/** A simplex method that is not cycling needs a few pivots for each row and column. */
const MAX_PIVOTS_PER_LINE = 200;
/** GLPK warns each time that it starts over, and can do so for ever. */
const MAX_WARNINGS = 1000;
/** For a search with no time limit. Each step slows down as open nodes pile up. */
const SEARCH_LIMITS = { pivots: 2_000_000, openNodes: 30_000 };

/** A line of progress: the pivots so far, and in a search the open nodes. */
const PROGRESS = /^[*+# ]\s*(\d+):(?:.*\((\d+);)?/;
const CYCLING: Answer = {
  status: 'numerical-trouble',
  detail: 'it keeps pivoting without reaching an answer',
};

type Watcher = (line: string) => void;

/**
 * Loads GLPK so that a watcher can read what it prints. glpk.js offers a limit on pivots only
 * without the presolver, and none on a search, so its printed counts are all there is to go by.
 */
export async function loadWatched(load: () => Promise<GLPK>): Promise<(watcher: Watcher) => GLPK> {
  const { log } = console;
  let watch: Watcher | undefined;
  // The module keeps the function that it finds here as it starts.
  console.log = (line: string): void => {
    log(line);
    watch?.(line);
  };
  const glpk = await load().finally(() => (console.log = log));
  return (watcher) => ({
    ...glpk,
    solve(problem, options) {
      watch = watcher;
      return glpk.solve(problem, { ...(options as Options), msglev: glpk.GLP_MSG_ON });
    },
  });
}

/** Gives the task up once it has taken too much effort. An error thrown here would be swallowed. */
export function watcherOf(program: LinearProgram, task: Task): Watcher {
  const maxPivots = MAX_PIVOTS_PER_LINE * (program.costs.length + program.rowLower.length);
  const isSearch = hasIntegers(program);
  let warnings = 0;
  let isOver = false;
  return (line) => {
    const [pivots, openNodes] = PROGRESS.exec(line)?.slice(1).map(Number) ?? [0, 0];
    if (/^(Warning|Error)/.test(line)) warnings++;
    const isCycling = warnings > MAX_WARNINGS || (!isSearch && pivots > maxPivots);
    const isLong = pivots > SEARCH_LIMITS.pivots || openNodes > SEARCH_LIMITS.openNodes;
    if (isOver || !(isCycling || (isSearch && isLong && task.secondsLeft() === Infinity))) return;
    isOver = true;
    task.giveUp(isCycling ? CYCLING : { status: 'effort-limit' });
  };
}
