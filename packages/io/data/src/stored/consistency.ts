// What a schema cannot say: that a result's lists fit each other.
import { axisNames, categoriesOf } from '../categories';
import type { StoredResult } from './schema';

type Misfit = string | undefined;

/** The first field that does not fit the others, and why. */
export function firstMisfit(result: StoredResult): Misfit {
  const { ids, labels, centers, options, input } = result;
  const features = options.features ?? [];
  const dimensions = axisNames(features, categoriesOf(features, input.categories)).length;
  return (
    wrongLength('labels', labels, ids.length) ??
    strayIndex('labels', labels, centers.length) ??
    (input.scaling
      ? wrongLength('input.scaling.means', input.scaling.means, dimensions)
      : undefined) ??
    (input.scaling
      ? wrongLength('input.scaling.deviations', input.scaling.deviations, dimensions)
      : undefined) ??
    firstOf(centers, ({ coordinates }, at) =>
      wrongLength(`centers[${at}].coordinates`, coordinates ?? [], dimensions),
    ) ??
    firstOf(result.loads ?? [], (load, at) =>
      firstOf(['totals', 'lower', 'upper'] as const, (name) =>
        wrongLength(`loads[${at}].${name}`, load[name], centers.length),
      ),
    ) ??
    strayIndex(
      'the centers of shares',
      (result.shares ?? []).map(({ center }) => center),
      centers.length,
    ) ??
    strayIndex(
      'the rows of shares',
      (result.shares ?? []).map(({ row }) => row),
      ids.length,
    ) ??
    ownMisfit(result)
  );
}

function ownMisfit(result: StoredResult): Misfit {
  const count = result.centers.length;
  switch (result.command) {
    case 'pairwise':
      return wrongLength(
        'distribution.probabilities',
        result.distribution.probabilities,
        result.ids.length,
      );
    case 'community': {
      const { anchors, radii } = result.distribution;
      const { drawnBalls } = result.community;
      return (
        wrongLength('distribution.radii', radii, anchors.length) ??
        wrongLength('community.drawnBalls', drawnBalls, count) ??
        strayIndex('community.drawnBalls', drawnBalls, anchors.length)
      );
    }
    case 'balance': {
      const { offsets, coefficients, measures } = result.prices;
      return (
        wrongLength('prices.offsets', offsets, count) ??
        wrongLength('prices.coefficients', coefficients, count) ??
        firstOf(coefficients, (row, at) =>
          wrongLength(`prices.coefficients[${at}]`, row, measures.length),
        )
      );
    }
    case 'lottery':
      return (
        firstOf(result.lottery, (set, at) =>
          strayIndex(`lottery[${at}].centers`, set.centers, count),
        ) ?? firstOf(result.schedule ?? [], (set, at) => strayIndex(`schedule[${at}]`, set, count))
      );
    default:
      return undefined;
  }
}

function wrongLength(field: string, { length }: readonly unknown[], expected: number): Misfit {
  return length === expected
    ? undefined
    : `${field}: it has ${length} items, and must have ${expected}`;
}

function strayIndex(field: string, indices: readonly number[], count: number): Misfit {
  const at = indices.findIndex((index) => index >= count);
  return at < 0 ? undefined : `${field}[${at}]: it is ${indices[at]}, and must be below ${count}`;
}

function firstOf<Item>(
  items: readonly Item[],
  misfitOf: (item: Item, at: number) => Misfit,
): Misfit {
  return items.map(misfitOf).find((misfit) => misfit !== undefined);
}
