import { boundFields, CENTER_SHAPES } from '@core/centers';
import { pointSet, requireArguments, type Rows } from '@core/metric';
import { omitted, RUN_SHAPES, type Shapes, startRun } from '@core/runtime';
import {
  conflictIn,
  fewestToHold,
  leavesCountOpen,
  linksOf,
  type Means,
  meansOf,
  requireAttribute,
  RULE_SHAPES,
  rulesFor,
  solveRules,
} from '@search/engine';
import { deal, kindsOf } from './deal';
import { enumerate } from './enumerate';
import { type Instance, instanceOf, requestOf } from './instance';
import { outcomeOf } from './outcome';
import { isAhead, Roster } from './roster';
import { Trading } from './trades';
import type { TeamsOptions, TeamsResult } from './types';

const RULES = omitted(RULE_SHAPES, ['maxDistance', 'split', 'useAll', 'exact']);
const SHAPES: Shapes<TeamsOptions> = {
  k: null,
  weight: CENTER_SHAPES.weight,
  categories: RULES.group,
  ...RULES,
  ...RUN_SHAPES,
};

/** The trades of one start: so many for each unit, within these ends. A small input gets several starts. */
const TRADES_PER_UNIT = 3000;
const MOST_TRADES = 24_000_000;
const FEWEST_TRADES = 1_500_000;
const PATIENCE_PER_UNIT = 100;
const MOST_PATIENCE = 2_000_000;
/** Means that agree to a millionth of a deviation need no more work. */
const CLOSE_ENOUGH = 1e-12;

/**
 * Teams that each look like the whole: under the hard rules, the categories are dealt as evenly as was
 * found possible, and then the features' means and spreads are made alike. The cost is that of
 * Papenberg, "K-plus anticlustering: an improved k-means criterion for maximizing between-group similarity".
 */
export async function teams(rows: Rows, options: TeamsOptions): Promise<TeamsResult> {
  requireArguments('teams', rows, options, SHAPES);
  requireAttribute(options);
  const means = meansOf(options, startRun(options));
  const { size } = pointSet(rows);
  const { space, request } = requestOf(size, options);
  const fewest = (): number =>
    fewestToHold(rulesFor(space, { ...request, equalSizes: false }, { k: 1, delta: null }).rules);
  const k = options.sizes?.length ?? (leavesCountOpen(request) ? Math.min(size, fewest()) : 1);

  let instance = instanceOf(rows, options, k);
  const hasConflict = conflictIn(instance.rules, linksOf(size, options)) !== null;
  let found = hasConflict ? null : await form(instance, means);
  let remedies: TeamsResult['rules']['remedies'] = [];
  if (!found?.keepsRules && !(found && means.run.stopped)) {
    // The general search packs harder, may need more teams, and proves and explains a conflict.
    const solved = await solveRules(space, request, means);
    instance = instanceOf(rows, options, solved.rules.problem.k);
    found = await form(instance, means, solved.answer.labels);
    remedies = solved.remedies;
  }
  const outcome = outcomeOf(instance, options, found.labels);
  const holds = outcome.checks.every((check) => check.holds);
  return {
    ...outcome,
    rules: { ...outcome.rules, remedies: holds ? [] : remedies },
    ...boundFields(
      { lowerBound: found.isOptimal && holds ? outcome.cost : null },
      outcome.cost,
      'Only a search of every way to form the teams proves it.',
    ),
    stopped: means.run.stopped ?? (holds ? null : 'search-limit'),
  };
}

interface Formed {
  readonly labels: Int32Array;
  readonly keepsRules: boolean;
  readonly isOptimal: boolean;
}

/** `start` has a label for each row. */
async function form(
  instance: Instance,
  { run, effort }: Means,
  start?: Int32Array,
): Promise<Formed> {
  const { rules, parts } = instance;
  const { unitOf, items, starts } = rules.units;
  const roster = new Roster(instance);
  const byRow = (labels: Int32Array): Int32Array => unitOf.map((unit) => labels[unit]);
  const optimum = enumerate(roster, parts);
  if (optimum) return { labels: byRow(optimum), keepsRules: true, isOptimal: true };

  const kinds = kindsOf(roster);
  const trading = new Trading(roster, kinds, run);
  const trades = effort * Math.min(MOST_TRADES, TRADES_PER_UNIT * roster.none);
  const patience = Math.max(1, effort) * Math.min(MOST_PATIENCE, PATIENCE_PER_UNIT * roster.none);
  const enough = CLOSE_ENOUGH * rules.problem.weights.reduce((sum, weight) => sum + weight);
  let best: { labels: Int32Array; standing: number[] } | undefined;
  do {
    roster.assign(
      start && !best
        ? roster.labels.map((_, unit) => start[items[starts[unit]]])
        : deal(roster, kinds, parts, run.random),
    );
    if (!start || best) await trading.mend(patience);
    if (roster.standing()[0] > 0) await trading.mend(patience, 1, 0);
    if (roster.standing()[0] === 0) await trading.mend(patience, 1e6, 1);
    trading.work += roster.none;
    await trading.refine(trades, enough);
    roster.recount();
    const standing = roster.standing();
    if (!best || isAhead(standing, best.standing))
      best = { labels: roster.labels.slice(), standing };
  } while (
    trading.work < effort * FEWEST_TRADES &&
    (best.standing[0] + best.standing[1] > 0 || best.standing[2] > enough) &&
    !run.stopped
  );
  return { labels: byRow(best.labels), keepsRules: best.standing[0] === 0, isOptimal: false };
}
