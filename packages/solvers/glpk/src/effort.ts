import { LimitError } from '@core/runtime';
import type { GLPK } from 'glpk.js/node';

/** A simplex method that is not cycling needs a few pivots for each row and column. */
const MAX_PIVOTS_PER_LINE = 200;
/** In one search. GLPK warns each time that it starts over, and can do so for ever. */
const MAX_WARNINGS = 10_000;
/** In one search that has no time limit. Each step slows down as open nodes pile up. */
const SEARCH_LIMITS = { pivots: 2_000_000, openNodes: 30_000 };
/** What glpk.js passes for no time limit. */
const NO_LIMIT = 2 ** 31 - 1;
const MESSAGES_ON = 2;

/** A line of progress: the pivots so far, and at its end the open nodes. */
const PROGRESS = /^\+\s*(\d+):.*\((\d+);/;

/** The functions of glpk.js's WebAssembly module that are needed here. */
interface Native {
  _solve_lp: (problem: number, messages: number, ms: number, presolve: number) => number;
  _solve_mip: (
    problem: number,
    messages: number,
    ms: number,
    presolve: number,
    gap: number,
  ) => number;
  _get_glp_smcp: (pivots: number, messages: number, ms: number, presolve: number) => number;
  _solve_lp_itlim: (problem: number, settings: number, morePivots: number) => number;
  _glp_get_num_rows: (problem: number) => number;
  _glp_get_num_cols: (problem: number) => number;
  _free: (pointer: number) => void;
}

/**
 * GLPK with a bound on each solve's effort. glpk.js offers a limit on pivots only without the
 * presolver, and none on a search, so its two calls are wrapped as its module starts. A search is
 * followed by what it prints, and ended by an error, which costs the worker.
 */
export function loadBounded(load: (module: object) => Promise<GLPK>): Promise<GLPK> {
  let search = { warnings: 0, isLimited: false };
  const module = {
    print(line: string): void {
      if (/^(Warning|Error)/.test(line) && ++search.warnings > MAX_WARNINGS) {
        throw new Error('it keeps pivoting without reaching an answer');
      }
      const [pivots, openNodes] = PROGRESS.exec(line)?.slice(1).map(Number) ?? [0, 0];
      if (
        search.isLimited &&
        (pivots > SEARCH_LIMITS.pivots || openNodes > SEARCH_LIMITS.openNodes)
      )
        throw new LimitError('The search is too long.');
      // The last lines say why GLPK crashed, if it does.
      if (!/^[+* ]|^(Warning|Long-step)/.test(line)) console.error(line);
    },
    onRuntimeInitialized(): void {
      const native = module as unknown as Native;
      const solveMip = native._solve_mip;
      native._solve_lp = (problem, _, ms, presolve) => {
        const lines = native._glp_get_num_rows(problem) + native._glp_get_num_cols(problem);
        const pivots = Math.min(NO_LIMIT, MAX_PIVOTS_PER_LINE * lines);
        const settings = native._get_glp_smcp(pivots, 0, ms, presolve);
        const code = native._solve_lp_itlim(problem, settings, 0);
        native._free(settings);
        return code;
      };
      native._solve_mip = (problem, _, ms, presolve, gap) => {
        search = { warnings: 0, isLimited: ms >= NO_LIMIT };
        return solveMip(problem, MESSAGES_ON, ms, presolve, gap);
      };
    },
  };
  return load(module);
}
