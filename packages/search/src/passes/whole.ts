// From the LP's moves to whole rows: a small MIP over the split rows, and those at clusters too small to round.
import { type Solver, sum } from '@core/lp-model';
import { keepsTerms, Ledger } from './ledger';
import { type Doubts, FINE_UNIT, type Moved } from './moves';

/** Of a row's weight. */
const NOISE = 1e-7;
/** Clear of each bound, so that the solver's tolerance breaks none. */
const SPARED = 1e-5;
/** A cluster in which some bound leaves less room than so many rows needs more to choose from. */
const ROOMY = 6;
/** So many for each such cluster, way and type. */
const CANDIDATES = 12;
/** The nearest cluster may be at its own bounds, so a row may leave for any of so many. */
const EXITS = 3;
const NODES = 3000;
/** Any answer will do that costs up to so many typical rows more than the best. */
const TOLERATED_ROWS = 20;

/** A label for each doubtful row, and the totals. Null unless they keep the rules. */
export async function wholeMoves(
  doubts: Doubts,
  { moves, prices }: Moved,
  solver: Solver,
): Promise<{ labels: Int32Array; totals: Float64Array } | null> {
  const { terms, survey } = doubts;
  const { weights } = survey.doubtful;
  const [labels, totals] = [survey.doubtful.labels.slice(), survey.totals.slice()];
  const place = (row: number, to: number): void => {
    doubts.shift(totals, { row, to, mass: weights[row] }, labels[row]);
    labels[row] = to;
  };
  const options = new Map<number, Set<number>>();
  const allow = (row: number, to: number): unknown =>
    options.set(row, (options.get(row) ?? new Set<number>()).add(to));
  for (const { row, to, mass } of moves) {
    if (mass > (1 - NOISE) * weights[row]) place(row, to);
    else if (mass > NOISE * weights[row]) allow(row, to);
  }
  for (const { row, to } of nearTightClusters(doubts, labels, totals, prices)) allow(row, to);
  if (options.size === 0 && keepsTerms(terms, totals)) return { labels, totals };

  const ledger = new Ledger(terms, totals);
  const { model } = ledger;
  ledger.spare(SPARED);
  const choices = [...options].flatMap(([row, centers]) => {
    const figures = doubts.figuresOf(row, weights[row]);
    const own = [...centers].map((to) => {
      const cost = weights[row] * doubts.costOf(row, labels[row], to);
      const column = ledger.entries(figures, labels[row], to);
      return {
        row,
        to,
        variable: model.variable('move', { upper: 1, integer: true, cost, column }),
      };
    });
    if (own.length > 1) model.constraint('once', sum(own.map((it) => it.variable)).atMost(1));
    return own;
  });
  // A gap is relative, so a constant sets its scale.
  const gap = 1e-4;
  model.variable('constant', { lower: 1, upper: 1, cost: TOLERATED_ROWS / FINE_UNIT / gap });
  const { solution } = await solver.solve(model, { gap, nodeLimit: NODES });
  if (!solution) return null;
  for (const { row, to, variable } of choices)
    if (solution.values[variable.index] > 0.5) place(row, to);
  return keepsTerms(terms, totals) ? { labels, totals } : null;
}

/** By center. */
export function tightClusters(doubts: Doubts, totals: Float64Array): boolean[] {
  const { population, isPinned } = doubts.terms;
  const { width, measures } = population;
  return Array.from({ length: doubts.count }, (_, center) =>
    measures.some(
      ({ lower, upper }, at) => !isPinned[at] && (upper - lower) * totals[center * width] < ROOMY,
    ),
  );
}

/** The cheapest moves into and out of them. */
function nearTightClusters(
  doubts: Doubts,
  labels: Int32Array,
  totals: Float64Array,
  prices: Float64Array,
): { row: number; to: number }[] {
  const isTight = tightClusters(doubts, totals);
  if (!isTight.includes(true)) return [];
  const lists = new Map<string, { row: number; to: number; loss: number }[]>();
  const { typeOf } = doubts.survey.doubtful;
  doubts.forEachRow(prices, (row, charges) => {
    const from = labels[row];
    const others = [...charges.keys()].filter((center) => center !== from);
    const exits = isTight[from]
      ? others.toSorted((a, b) => charges[a] - charges[b]).slice(0, EXITS)
      : [];
    for (const to of others) {
      if (!isTight[to] && !exits.includes(to)) continue;
      const key = `${isTight[from] ? from : ''}>${isTight[to] ? to : -1 - exits.indexOf(to)}:${typeOf[row]}`;
      const move = { row, to, loss: charges[to] - charges[from] };
      if (!lists.get(key)?.push(move)) lists.set(key, [move]);
    }
  });
  return [...lists.values()].flatMap((list) =>
    list.sort((one, other) => one.loss - other.loss).slice(0, CANDIDATES),
  );
}
