// From the options and what was learnt of a table to its rows, its rules and the fields of its result.
import { OptionError, type Run } from '@core/runtime';
import type { StoredScaling } from '@io/data/portable';
import {
  type Manifest,
  type Shelf,
  standardScaling,
  type StoredRows,
  storedRows,
} from '@io/shards/portable';
import {
  DEFAULT_DELTA,
  type Passed,
  requireAttribute,
  type RuleOptions,
  type ShareRules,
} from '@search/engine';
import { inNaturalOrder } from '../instance/names';
import { spelledAsHeader } from '../rules/bounds';
import type { StatedRules } from '../rules/read';
import type { PassedOptions } from './wanted';

export interface Frame {
  readonly manifest: Manifest;
  readonly stored: StoredRows;
  readonly scaling: StoredScaling | null;
  readonly rules: ShareRules;
  readonly stated: StatedRules;
  /** Null with no group, probability or value. */
  readonly delta: number | null;
  readonly weight: string | null;
  /** For an audit: its column, and the name of each cluster. */
  readonly audited?: { readonly column: string; readonly clusters: string[] };
}

/** An audit's table of clusters is no use beyond this. */
const MOST_AUDITED = 2000;

export function frameOf(manifest: Manifest, shelf: Shelf, options: PassedOptions, run: Run): Frame {
  const { groups, numbers, probabilities, figures } = manifest;
  const { equalSizes = false, sizes, useAll = false, clusters } = options;
  const [minSize, maxSize] = [options.minSize, options.maxSize] as (number | undefined)[];
  requireAttribute(options as RuleOptions);
  const bounds = options.bounds?.map((given) => ({
    ...given,
    name: spelledAsHeader(given.name, { groups, numbers: numbers.map((column) => ({ column })) }),
  }));
  const delta = typeof options.delta === 'number' ? options.delta : DEFAULT_DELTA;
  const scaling = options.scale === 'none' ? null : standardScaling(manifest);
  const given = clusters === undefined ? undefined : groups[groups.length - 1];
  const names = given && manifest.labels.map((code) => given.names[code]).sort(inNaturalOrder);
  if (names && names.length > MOST_AUDITED) {
    throw new OptionError(
      'clusters',
      `has ${names.length} values, past the limit of ${MOST_AUDITED} in passes. Check that it holds the labels.`,
    );
  }
  const recoded = given?.names.map((name) => names?.indexOf(name) ?? -1);
  const stored = storedRows(
    manifest,
    shelf,
    { scaling, delta, bounds: bounds ?? [], recoded },
    run,
  );
  const { totalWeight, weightUnit, measures } = stored.rows.population;
  const fewest =
    maxSize === undefined ? undefined : Math.ceil((totalWeight * weightUnit) / maxSize);
  const k = names?.length ?? options.k ?? sizes?.length ?? fewest;
  if (k === undefined) throw new OptionError('k', 'is missing. Give the number of clusters.');
  if (k > MOST_AUDITED)
    throw new OptionError('k', `is ${k}, past the limit of ${MOST_AUDITED} in passes.`);
  const some = (list: readonly string[]): readonly string[] | null =>
    list.length > 0 ? list : null;
  return {
    ...{ manifest, stored, scaling },
    rules: { k, minSize, maxSize, equalSizes, sizes, useAll },
    stated: {
      group: some(groups.slice(0, options.group?.length ?? 0).map(({ column }) => column)),
      probability: some(numbers.slice(0, probabilities)),
      value: some(numbers.slice(probabilities, figures)),
      ...{ bounds: bounds ?? null, minSize: minSize ?? null, maxSize: maxSize ?? null },
      ...{ equalSizes, sizes: sizes ?? null, useAll },
      ...{ capacity: null, link: null, apartBy: null, maxDistance: null, split: false },
    },
    delta: measures.length > 0 ? delta : null,
    weight: manifest.isWeighted ? numbers[figures] : null,
    audited: given && names && { column: given.column, clusters: names },
  };
}

/** The fields of a result that follow from the table, the centers and the labels alone. */
export function recomputedFields(
  { audited }: Frame,
  passed: Passed,
): Record<string, unknown> & { cost: number } {
  const { cost, checks, figures, rows, leastDelta } = passed;
  const { sizes, measures, loads } = figures;
  return {
    cost,
    checks: checks.map(({ name, bound, achieved, holds }) => ({ name, bound, achieved, holds })),
    clusterRows: rows,
    ...(measures.length > 0 && { balance: { sizes, measures } }),
    ...(loads.length > 0 && { loads }),
    ...(audited && { audit: { ...audited, rows, leastDelta } }),
  };
}
