// The figures and checks of any labels, from the input alone.
import { type Rows, toInputUnits } from '@core/metric';
import { checkAtMost, InputError } from '@core/runtime';
import { checkRules, figuresOf, listAt, listsBy, range, rulesIn } from '@search/engine';
import { type Instance, instanceOf, momentsOf, quotaOf } from './instance';
import type { Likeness, TeamsOptions, TeamsResult } from './types';

type Outcome = Omit<TeamsResult, 'lowerBound' | 'proof' | 'stopped'>;

export function recomputeTeams(
  rows: Rows,
  options: TeamsOptions,
  { labels, k }: { readonly labels: Int32Array; readonly k: number },
): Outcome {
  const instance = instanceOf(rows, options, k);
  const count = instance.parts.length;
  if (labels.length !== instance.points.size || labels.some((it) => !(it >= 0 && it < count)))
    throw new InputError(`Each row needs the label of one of the ${count} teams.`);
  return outcomeOf(instance, options, labels);
}

export function outcomeOf(instance: Instance, options: TeamsOptions, labels: Int32Array): Outcome {
  const { rules, parts, points } = instance;
  const lists = listsBy(parts.length, (file) => labels.forEach(file));
  const members = parts.map((_, team) => listAt(lists, team));
  const meanOf = (rows: readonly number[], valueOf: (row: number) => number): number =>
    rows.reduce((sum, row) => sum + rules.problem.weights[row] * valueOf(row), 0) / weightOf(rows);
  const weightOf = (rows: readonly number[]): number =>
    rows.reduce((sum, row) => sum + rules.problem.weights[row], 0);

  const moments = momentsOf(instance);
  const width = 2 * points.dimensions;
  let cost = 0;
  for (const rows of members) {
    for (let column = 0; column < width; column++)
      cost += weightOf(rows) * meanOf(rows, (row) => moments[row * width + column]) ** 2 || 0;
  }

  const { coordinates, dimensions, scaling } = points;
  const spreads = [range(points.size), ...members].map((rows) => {
    const means = range(dimensions).map((axis) =>
      meanOf(rows, (row) => coordinates[row * dimensions + axis]),
    );
    const deviations = means.map(
      (mean, axis) =>
        Math.sqrt(meanOf(rows, (row) => (coordinates[row * dimensions + axis] - mean) ** 2)) *
        (scaling?.deviations[axis] ?? 1),
    );
    return { means: toInputUnits(points, means), deviations };
  });
  const known = (figure: number): number | null => (Number.isNaN(figure) ? null : figure);
  const likeness = {
    rows: members.map(({ length }) => length),
    features: range(dimensions).map((axis) => ({
      mean: spreads[0].means[axis],
      deviation: spreads[0].deviations[axis],
      means: spreads.slice(1).map(({ means }) => known(means[axis])),
      deviations: spreads.slice(1).map(({ deviations }) => known(deviations[axis])),
    })),
    categories: categoriesOf(instance, labels),
  };

  const clustering = { locations: range(parts.length), labels };
  // One column can always be dealt evenly into teams of fixed sizes. Anything more may stand in the way.
  const isSure =
    likeness.categories.length === 1 &&
    options.delta === undefined &&
    rulesIn(options).every((name) => ['group', 'equalSizes', 'sizes'].includes(name));
  const evenness = likeness.categories.map(({ column, unevenness }) =>
    checkAtMost(`even:${column}`, unevenness, 0),
  );
  return {
    labels,
    cost,
    likeness,
    rules: {
      k: parts.length,
      delta: options.delta ?? null,
      remedies: [],
      ...figuresOf(rules, clustering),
    },
    checks: [...checkRules(rules, clustering), ...(isSure ? evenness : [])],
  };
}

function categoriesOf({ dealt, parts }: Instance, labels: Int32Array): Likeness['categories'] {
  return dealt.map(({ column, names, codes, totals }) => {
    const groups = names.map((name) => ({ name, counts: parts.map(() => 0) }));
    codes.forEach((code, row) => code >= 0 && groups[code].counts[labels[row]]++);
    let unevenness = 0;
    groups.forEach(({ counts }, code) =>
      counts.forEach((count, team) => {
        const [least, most] = quotaOf(totals[code], parts[team]);
        unevenness += Math.max(0, least - count, count - most);
      }),
    );
    return { column, unevenness, groups };
  });
}
