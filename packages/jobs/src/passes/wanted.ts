// What passes read of a table, and the options that they cannot honour.
import { OptionError } from '@core/runtime';
import type { Head } from '@io/data/portable';
import type { Wanted } from '@io/shards/portable';
import { amountRole, role } from '../instance/columns';
import type { PassOptions } from '../options/passes';
import type { SharedOptions } from '../options/shared';
import { isGeoJson } from '../problem/labels';
import { rolesOf } from '../rules/columns';
import type { RuleFlags } from '../rules/options';

export type PassedOptions = Partial<SharedOptions & RuleFlags> &
  PassOptions & {
    readonly objective?: string;
    readonly clusters?: string;
    readonly effort?: number;
  };

const OF_ROWS = ['features', 'id', 'weight', 'scale', 'clusters'];
const OF_FILES = ['format', 'sheet', 'encoding', 'delimiter', 'decimal', 'headerRow'];
const OF_RULES = ['k', 'group', 'probability', 'value', 'bounds', 'equalSizes', 'sizes', 'useAll'];
const OF_RUNS = ['seed', 'solver', 'strategy', 'gap', 'effort', 'timeLimit', 'threads', 'verbose'];
const KEPT = [
  ...OF_ROWS,
  ...OF_FILES,
  ...OF_RULES,
  ...OF_RUNS,
  'out',
  'memory',
  'workDir',
  'queue',
];

/** Any other option is refused, so that a new one is never passed over in silence. */
const KEPT_IF: Readonly<Record<string, (value: unknown) => boolean>> = {
  objective: (value) => value === 'means',
  missing: (value) => value !== 'fill',
  metric: (value) => value === 'euclidean',
  guarantee: (value) => value === 'strict',
  centersAt: (value) => value === 'anywhere',
  delta: (value) => typeof value === 'number',
  minSize: (value) => typeof value === 'number',
  maxSize: (value) => typeof value === 'number',
  labels: (value) => !isGeoJson(value as string),
};

const REMEDY = 'Leave it out, or give the run enough --memory for all rows and no --queue.';

export function refusalOf(options: PassedOptions, head?: Head): OptionError | undefined {
  const [name, value] =
    Object.entries(options).find(
      ([own, given]) => given !== undefined && !KEPT.includes(own) && !KEPT_IF[own]?.(given),
    ) ?? [];
  if (name) {
    const shown = name in KEPT_IF && typeof value === 'string' ? `${value} ` : '';
    return new OptionError(name, `${shown}cannot be honoured in passes over shards. ${REMEDY}`);
  }
  if (options.weight !== undefined && (options.equalSizes || options.sizes))
    return new OptionError(
      options.sizes ? 'sizes' : 'equalSizes',
      `cannot be kept beside --weight in passes over shards. ${REMEDY}`,
    );
  if (head && head.features.length === 0)
    return new OptionError('features', 'must name some numbers, for passes over shards.');
  const category = head?.categories.at(0);
  return category === undefined
    ? undefined
    : new OptionError(
        'features',
        `has the categories of "${category}", and passes over shards take only numbers. ${REMEDY}`,
      );
}

export function wantedBy(
  options: PassedOptions,
): Omit<Wanted, 'features'> & Partial<Pick<Wanted, 'features'>> {
  const { numbers = [], groups = [] } = rolesOf(options);
  const { features, id, missing, weight, clusters, probability = [] } = options;
  return {
    ...{ features, id, missing },
    numbers: [...numbers, ...amountRole('weight', weight)],
    groups: [...groups, ...role('clusters', clusters).map((it) => ({ ...it, required: true }))],
    probabilities: probability.length,
    isWeighted: weight !== undefined,
    hasLabels: clusters !== undefined,
  };
}
