import { rangesOf, sizeOf, tighten } from './limits';
import type { Cover } from './proof';
import { isNearlyWhole, pricesByRow } from './sites';
import { takeBestSites } from './siting';
import { type Statement, weightsOf } from './statement';
import { ROUNDING, Sum, sumOf } from './sums';

/** Each row pays a price for every site that it needs, and a site gains the prices in its reach. */
export function coverBound(statement: Statement, proof: Cover): number {
  const { sites, opening, cover, totals = [], isSplit } = statement;
  const load = proof.load === undefined ? [] : totals.slice(proof.load, proof.load + 1);
  if (!cover) return 0;
  const needs = weightsOf({ ...statement, weights: cover.needs }, proof.stakes);
  const times = proof.load === undefined ? cover.times : 1;
  const hopeless = new Map(proof.hopeless.map((row) => [row, 0]));
  // A row that may be left out pays no more than that loses.
  const prices = pricesByRow(statement, proof).map((price, row) =>
    hopeless.has(row) ? 0 : Math.max(0, Math.min(price, opening ? Infinity : needs[row] / times)),
  );
  const rangesAt = rangesOf(load);

  const gains = new Float64Array(sites.size).map((_, site) => {
    const reached = cover.reached(site);
    for (const row of reached)
      if (hopeless.has(row)) hopeless.set(row, (hopeless.get(row) ?? 0) + 1);
    const [range] = rangesAt(site);
    if (!range) return -reached.reduce((sum, row) => sum.add(-prices[row]), new Sum()).least;
    const rows = reached.filter((row) => isSplit || range.terms[row] <= range.upper);
    return bestLoad(
      rows.map((row) => prices[row]),
      rows.map((row) => range.terms[row]),
      range.upper,
    );
  });
  if ([...hopeless].some(([row, count]) => count >= cover.times || !(row in needs))) return 0;

  const lost = sumOf([...hopeless.keys()].map((row) => needs[row])).least;
  const sum = sumOf(prices.map((price) => times * price));
  if (!opening) sum.add(lost);
  else
    sum.add(-times * bestLoad(prices, needs, Math.max(0, cover.allowed * (1 + ROUNDING) - lost)));
  takeBestSites(statement, gains, sum);
  const isWhole =
    proof.whole && (opening ?? (statement.groups || isSplit ? null : needs))?.every(isNearlyWhole);
  return isWhole ? Math.ceil(sum.least) : sum.least;
}

/** At least the most that parts of some items are worth within a limit on their size. */
function bestLoad(values: ArrayLike<number>, sizes: ArrayLike<number>, room: number): number {
  const terms = Float64Array.from(values).map((value) => -value);
  const [ranges, charges] = [
    [{ terms: Float64Array.from(sizes), lower: -Infinity, upper: room }],
    new Float64Array(1),
  ];
  const { constant } = tighten(terms, ranges, charges, +(room < Infinity));
  // Rounding alone can make a load of nothing seem too large.
  if (constant === Infinity)
    return -sumOf(terms.filter((_, at) => sizes[at] === 0 || room > 0)).least;
  return (
    ROUNDING * sizeOf(ranges, charges) -
    terms.reduce((sum, term) => sum.add(Math.min(0, term)), new Sum().add(constant)).least
  );
}
