import type { Location } from '@core/centers';
import { quote, type StoredResult } from '@io/data/portable';
import { predictBalance } from '@problems/probabilistic-fair';
import type { NewRows } from '../../instance/new-rows';
import type { Prediction, Predictor } from '../../problem/prediction';
import { listed } from '../../text/format';
import { type Attributes, columnsOf, rolesOf } from './columns';

export const predictor: Predictor<StoredResult<'balance'>> = {
  rolesOf: (stored) => rolesOf(attributesOf(stored)),
  predict: byPrices,
};

function attributesOf({
  options: { group, probability, value },
}: StoredResult<'balance'>): Attributes {
  return {
    group: group ?? undefined,
    probability: probability ?? undefined,
    value: value ?? undefined,
  };
}

function byPrices(
  stored: StoredResult<'balance'>,
  { problem, points }: NewRows,
  centers: readonly Location[],
): Prediction {
  const attributes = attributesOf(stored);
  const read = columnsOf(attributes, points);
  // The prices know each column as the original header spelled it.
  const renamed = <Column>(
    columns: readonly Column[] | undefined,
    names: readonly string[] = [],
  ): Column[] | undefined => columns?.map((column, at) => ({ ...column, name: names[at] }));
  const columns = {
    group: renamed(read.group, attributes.group),
    probability: renamed(read.probability, attributes.probability),
    value: renamed(read.value, attributes.value),
  };
  const priced = new Set(stored.prices.measures);
  const unknown = points.groups
    .flatMap(({ names }, at) => names.map((name) => `${attributes.group?.[at]}:${name}`))
    .filter((name) => !priced.has(name));
  return {
    labels: predictBalance(problem, centers, stored.prices, columns),
    rule: "the stored prices, which weigh a row's distances against its own attributes",
    carried: [],
    lost: [
      'No bound on a share or a size is promised. Many rows that resemble the original ones come near the bounds; a few may not.',
    ],
    warnings:
      unknown.length > 0
        ? [
            `The result has no price for ${listed(unknown.map(quote))}, so such rows count as in no group. Check the spelling.`,
          ]
        : [],
  };
}
