// The public data sets as Esmaeili et al. use them, and the attributes balanced on each.
import { join } from 'node:path';
import { type PointSet, pointSet } from '@core/metric';
import { type Points, readPoints } from '@io/data';
import type { BalanceOptions } from '@problems/probabilistic-fair';

export const DELTA = 0.2;

export type Attributes = Pick<BalanceOptions, 'group' | 'probability' | 'value'>;

export interface Setting {
  readonly name: string;
  readonly space: PointSet;
  readonly attributes: Attributes;
}

/** The columns to balance, by their role. */
export interface AttributeColumns {
  readonly group?: readonly string[];
  readonly probability?: readonly string[];
  readonly value?: readonly string[];
}

const MONTHS = [1, 2, 3, 4, 5, 6];
const DATA_SETS = {
  Bank: ['age', 'balance', 'duration'],
  Adult: ['final-weight', 'education-num', 'capital-gain', 'hours-per-week'],
  Creditcard: [
    'AGE',
    ...['BILL_AMT', 'PAY_AMT'].flatMap((name) => MONTHS.map((month) => name + month)),
  ],
};

export async function loadSetting(
  data: string,
  dataSet: keyof typeof DATA_SETS,
  columns: AttributeColumns,
  moreFeatures: readonly string[] = [],
): Promise<Setting> {
  const path = join(data, 'uci', `${dataSet.toLowerCase()}.csv`);
  const features = [...moreFeatures, ...DATA_SETS[dataSet]];
  const { points, attributes } = await readAttributes(path, features, columns);
  const name = `${[dataSet, ...moreFeatures].join(' with ')} by ${Object.values(columns).flat().join(' and ')}`;
  return { name, space: pointSet(points, { scale: 'standard' }), attributes };
}

/** The paper's settings, each with the largest rooted price of fairness that it reports. */
export async function loadPaperSettings(data: string): Promise<(Setting & { price: number })[]> {
  const bank = await loadSetting(data, 'Bank', { group: ['marital'] });
  return [
    { ...uncertainlyMarried(bank, 0.7), price: 1.02 },
    { ...uncertainlyMarried(bank, 0.8), price: 1.02 },
    { ...(await loadSetting(data, 'Adult', { value: ['age'] })), price: 1.05 },
    { ...(await loadSetting(data, 'Creditcard', { value: ['LIMIT_BAL'] })), price: 1.25 },
  ];
}

export async function readAttributes(
  path: string,
  features: readonly string[] | undefined,
  { group = [], probability = [], value = [] }: AttributeColumns,
): Promise<{ points: Points; attributes: Attributes }> {
  const points = await readPoints(path, {
    features,
    groups: group.map((column) => ({ column, option: 'group', required: true })),
    numbers: [...probability, ...value].map((column) => ({ column, option: 'value' })),
  });
  const numeric = points.numbers.map(({ column, values }) => ({ name: column, values }));
  const attributes = {
    group: points.groups.map(({ column, codes, names }) => ({
      name: column,
      values: Array.from(codes, (code) => names[code]),
    })),
    probability: numeric.slice(0, probability.length),
    value: numeric.slice(probability.length),
  };
  return { points, attributes };
}

/** Each client has the probability `accuracy` of their own group. */
function uncertainlyMarried({ space, attributes }: Setting, accuracy: number): Setting {
  const probability = attributes.group?.map(({ values }) => ({
    name: 'married',
    values: Float64Array.from(values, (status) => (status === 'married' ? accuracy : 1 - accuracy)),
  }));
  return { name: `Bank, p_acc ${accuracy}`, space, attributes: { probability } };
}
