// New rows go by price or distance, as far as the rules that they can keep allow.
import { distancesFrom, type Location } from '@core/centers';
import { quote } from '@io/data/portable';
import { chargesByPrices } from '@problems/probabilistic-fair';
import { placeRows, readPopulation, type RuleOptions } from '@search/engine';
import type { NewRows } from '../instance/new-rows';
import { byNearest, type Prediction, type Predictor } from '../problem/prediction';
import { counted, decimal, listed } from '../text/format';
import { type NewColumns, newColumns, newRoles, type RuledResult, statedIn } from './new-columns';

type Limits = RuleOptions & { readonly weight?: Float64Array };

export const BY_PRICES =
  "the stored prices, which weigh a row's distances against its own attributes";
export const NO_BOUND =
  'No bound on a share or a size is promised. Many rows that resemble the original ones come near the bounds; a few may not.';
const NO_LINK =
  'A new row may be separated from rows that it is linked to. Solve again with it included.';
const NO_APART =
  'A new row may join rows that it must stay apart from. Solve again with it included.';

export const predictor: Predictor<RuledResult> = { rolesOf: newRoles, predict };

async function predict(
  stored: RuledResult,
  rows: NewRows,
  centers: readonly Location[],
): Promise<Prediction> {
  const { link, apartBy, maxDistance } = statedIn(stored);
  const { pairs, links, apart } = stored.input;
  const hasLimits = (stored.loads ?? stored.balance) !== undefined;
  const lost = [
    ...(hasLimits ? [NO_BOUND] : []),
    ...((link ?? pairs ?? links) ? [NO_LINK] : []),
    ...((apartBy ?? apart) ? [NO_APART] : []),
  ];
  if (lost.length === 0 && typeof maxDistance !== 'number')
    return byNearest().predict(stored, rows, centers);
  if (isOriginal(stored, rows)) {
    const carried = ['These are the original rows, so every rule holds as it did.'];
    return { labels: Int32Array.from(stored.labels), rule: 'the stored labels', carried, lost: [] };
  }

  const columns = newColumns(stored, rows.points);
  const isPriced = stored.command === 'balance';
  const { charges, strays } = chargesOf(stored, rows, centers, columns);
  const among: RuleOptions = { link: columns.link?.values, apartBy: columns.apartBy?.values };
  const limits = limitsFor(stored, columns, rows.points.count);
  const limited = limits && (await placeRows(rows.problem, charges, { ...among, ...limits }));
  const hasPairs = (columns.link ?? columns.apartBy) !== undefined;
  const paired = limited ?? (hasPairs ? await placeRows(rows.problem, charges, among) : null);
  const labels = paired ?? cheapest(charges);
  const kept = [
    paired && columns.link && `New rows with the same ${columns.link.name} are together.`,
    paired && columns.apartBy && `New rows with the same ${columns.apartBy.name} are apart.`,
    limited &&
      'These rows add up as the original ones did, and keep the bounds on shares and sizes.',
    typeof maxDistance === 'number' &&
      `No row is farther than ${decimal(maxDistance)} from its center.`,
    !paired && !isPriced && strays.size === 0 && 'Each row is at its nearest center.',
  ];
  const warnings = [
    hasPairs &&
      !paired &&
      'No way was found to keep the new rows together and apart as their columns ask, so each was placed alone.',
    strays.size > 0 &&
      `No center is in reach of ${counted(strays.size, 'row')}, which have the cluster -1.`,
    unpricedWarning(stored, columns),
  ];
  return {
    labels: labels.map((label, row) => (strays.has(row) ? -1 : label)),
    rule: isPriced ? BY_PRICES : `the nearest center${paired ? ' that the rules allow' : ''}`,
    carried: kept.filter((line) => typeof line === 'string'),
    lost: lost.filter((line) => !(limited && line === NO_BOUND)),
    warnings: warnings.filter((line) => typeof line === 'string'),
  };
}

function isOriginal({ input, ids, options }: RuledResult, { points }: NewRows): boolean {
  // With a table of distances, the same points file may come with other distances.
  if (!options.features || input.points?.sha256 !== points.source.digest().sha256) return false;
  return ids.length === points.count && ids.every((id, row) => id === points.rows.idOf(row));
}

/** By center. A row with no center in reach is a stray, and pays nothing anywhere. */
function chargesOf(
  stored: RuledResult,
  { problem }: NewRows,
  centers: readonly Location[],
  columns: NewColumns,
): { charges: Float64Array[]; strays: Set<number> } {
  const { size } = problem.space;
  const reach = Math.min(
    statedIn(stored).maxDistance ?? Infinity,
    (problem.sites?.unreachable ?? Infinity) / 2,
  );
  const distances = centers.map((center) => distancesFrom(problem, center, new Float64Array(size)));
  const charges =
    stored.command === 'balance'
      ? chargesByPrices(problem, distances, stored.prices, columns)
      : distances.map((column) =>
          column.map((it) => (problem.objective === 'means' ? it * it : it)),
        );
  const strays = new Set<number>();
  for (let row = 0; row < size; row++) {
    charges.forEach(
      (column, at) => distances[at][row] > reach * (1 + 1e-9) && (column[row] = Infinity),
    );
    const least = charges.reduce((it, column) => Math.min(it, column[row]), Infinity);
    if (least === Infinity) strays.add(row);
    for (const column of charges) column[row] = least < Infinity ? column[row] - least : 0;
  }
  return { charges, strays };
}

function cheapest(charges: readonly Float64Array[]): Int32Array {
  return Int32Array.from(charges[0], (_, row) => charges.findIndex((column) => column[row] === 0));
}

/** The stored limits, if the new rows have the same totals as the original ones. */
function limitsFor(stored: RuledResult, columns: NewColumns, count: number): Limits | null {
  const { loads = [], balance, options, ids } = stored;
  const weight =
    options.weight === null ? new Float64Array(count).fill(1) : columns.amounts(options.weight);
  if (count !== ids.length || !weight?.some((it) => it > 0) || (!balance && loads.length === 0))
    return null;
  const isSame = (one: number, other: number): boolean =>
    Math.abs(one - other) <= 1e-9 * Math.abs(other);
  const sum = (figures: Iterable<number>): number => [...figures].reduce((a, b) => a + b, 0);
  const capacity = loads.map(({ kind, name, totals, lower, upper }, at) => {
    const values =
      kind === 'capacity' ? columns.amounts(name) : kind === 'size' ? weight : weight.map(() => 1);
    const limit = { name: `${at}`, lower, upper: upper.map((it) => it ?? Infinity) };
    return values && isSame(sum(values), sum(totals)) ? { ...limit, values } : null;
  });
  const { group, probability, value } = columns;
  const figures = new Map(
    readPopulation({ group, probability, value }, weight).measures.map((it) => [
      it.name,
      it.origin + it.range * it.population,
    ]),
  );
  const bounds = balance?.measures ?? [];
  const isAlike = bounds.every(({ name, population }) =>
    isSame(figures.get(name) ?? NaN, population),
  );
  if (!isAlike || figures.size !== bounds.length || !capacity.every((it) => it !== null))
    return null;
  const { minSize, maxSize } = stored.loads ? {} : statedIn(stored);
  const sizes = { minSize: Number(minSize ?? 0), maxSize: Number(maxSize ?? Infinity) };
  return { group, probability, value, bounds, capacity, weight, ...sizes };
}

function unpricedWarning(stored: RuledResult, { group = [] }: NewColumns): string | false {
  if (stored.command !== 'balance') return false;
  const priced = new Set(stored.prices.measures);
  const unknown = group
    .flatMap(({ name, values }) =>
      [...new Set(Array.from(values))].flatMap((it) => (it === null ? [] : `${name}:${it}`)),
    )
    .filter((name) => !priced.has(name));
  return (
    unknown.length > 0 &&
    `The result has no price for ${listed(unknown.map(quote))}, so such rows count as in no group. Check the spelling.`
  );
}
