import { InputError, type NumberRange, requireChoice } from '@core/runtime';
import {
  type Categories,
  CategoryColumn,
  knownCategories,
  ownCategories,
  requireCategories,
  requireRoomForAxes,
} from './categories';
import { BLANK_GROUP } from './cells';
import {
  type Attribute,
  type Column,
  GroupColumn,
  type Grouping,
  IdColumn,
  NumberColumn,
  RequiredGroupColumn,
  RequiredNumberColumn,
} from './columns';
import { groupWarning, lookAlikeWarning, totalWarning } from './doubts';
import { defaultFeatures, type FeatureColumn, namedFeatures } from './features';
import { keptRows, MISSING_RULES, type MissingRule } from './gaps';
import {
  globeColumnsOf,
  isLongitudeFirst,
  namesOnGlobe,
  requireDegrees,
  swappedAxes,
} from './globe';
import { withRoom } from './growing';
import { LIMITS, requireRoom } from './limits';
import { type Origin, place, quote } from './messages';
import { reportMisreading } from './misreadings';
import { type DistinctColumn, type OtherColumns, RowSample } from './others';
import { batchesFor } from './parts/batches';
import { linkRows, type Rows } from './rows';
import type { ReadOptions, Source } from './source';
import { firstColumn, originOf, requireColumn, type Table, withTable } from './table';

/** Of the rows that a file's size suggests. */
const SPARE = 1.05;

/** A column with a job of its own, which keeps it out of the default features. */
export interface Role {
  readonly column: string;
  /** The option that named the column, for messages. */
  readonly option: string;
  /** Whether the rule `fill` applies to it. Otherwise a gap in it is an error under that rule. */
  readonly isFillable?: boolean;
}

export interface PointsOptions extends ReadOptions {
  /** Default: every numeric column with no other role. Null for none. */
  readonly features?: readonly string[] | null;
  /**
   * The features are a latitude and a longitude. Columns that are named so are the default, and are
   * put in that order. With a `featurePurpose` the order stays, and `lng` may stand for `longitude`.
   */
  readonly isGlobe?: boolean;
  /** Says who asks for the features, if not --features. */
  readonly featurePurpose?: string;
  /**
   * Features that hold categories, whatever they look like. With this option, even empty, a named
   * feature that holds text does too. Without it, that is an error.
   */
  readonly categories?: readonly string[];
  /** In place of that: the categories of each named feature, as another table had them. */
  readonly knownCategories?: Categories;
  /** Whether a row may have a category that is not among those. */
  readonly allowsNew?: boolean;
  /** Whether it is no error that no column is a feature by default. */
  readonly mayLackFeatures?: boolean;
  /** Default: a column named id in any letter case, or else the data row's number from 1. */
  readonly id?: string;
  /** The option that names the column of ids, for messages. Default `id`. */
  readonly idOption?: string;
  /** The names under which the ids are looked for by default, in order. Default `['id']`. */
  readonly idNames?: readonly string[];
  /**
   * What a missing feature, numeric role or required group leads to. Default `error`. `fill` makes a
   * number its column's mean, and a group or category "missing". It fills no place on the globe, and no
   * feature with a `featurePurpose`, whose mean would be another table's.
   */
  readonly missing?: MissingRule;
  /** Numeric roles, such as a weight or a probability. */
  readonly numbers?: readonly (Role & { readonly range?: NumberRange })[];
  /**
   * Text roles. A missing value means no group. In a `required` one it follows `missing` instead,
   * and "None" and "nil" are groups. One that `isOptional` is passed over if the table lacks it.
   */
  readonly groups?: readonly (Role & {
    readonly required?: boolean;
    readonly isOptional?: boolean;
    /** It is only looked at, so it may still be a default feature. */
    readonly isAside?: boolean;
  })[];
}

/** The rows of a table as points. `pointSet` takes it as it is. */
export interface Points {
  readonly source: Source;
  /** For `place`, with a line from `rows`. */
  readonly origin: Origin;
  readonly count: number;
  readonly dimensions: number;
  /** The features in input units, one point after another. A category is an index into its list. */
  readonly values: Float64Array;
  /** As the header spells them. */
  readonly features: readonly string[];
  /** Left out if every feature is a number. */
  readonly categories?: Categories;
  /** Empty if the points come from no table, but from a file of distances or a graph. */
  readonly columns: readonly string[];
  /** Null if the rows are numbered. */
  readonly idColumn: string | null;
  /** The option that names the column of ids, if that is not `id`. */
  readonly idOption?: string;
  readonly rows: Rows;
  /** In the order of the option of the same name. */
  readonly numbers: readonly Attribute[];
  /** In the order of the option of the same name. */
  readonly groups: readonly Grouping[];
  /** The columns that are neither features nor ids, to describe the rows by. */
  readonly others?: () => OtherColumns;
  /** The columns that could be ids, and are not. */
  readonly distinctColumns?: () => readonly DistinctColumn[];
  readonly warnings: readonly string[];
}

/**
 * Reads a table in any form, in linear time. It keeps 8 bytes a
 * number, and each distinct text once. Whatever it cannot read for certain is an InputError.
 */
export async function readPoints(source: Source, options: PointsOptions = {}): Promise<Points> {
  const missing = requireChoice('missing', options.missing ?? 'error', MISSING_RULES);
  return withTable(source, async (table) => {
    const named = options.isGlobe ? featuresOnGlobe(table, options) : options.features;
    const present = options.groups?.filter(
      (it) => !it.isOptional || table.columns.includes(it.column),
    );
    const { id, numbers, groups, candidates, lines, sample } = await readColumns(source, table, {
      ...options,
      features: named,
      groups: present,
    });
    const warnings = [...table.warnings];
    const found =
      named === undefined
        ? defaultFeatures(table, candidates, lines.length, warnings, options.mayLackFeatures)
        : candidates;
    found.filter((column) => column instanceof CategoryColumn).forEach(requireCategories);
    const features =
      options.isGlobe && options.featurePurpose === undefined ? latitudeFirst(table, found) : found;
    const required = groups.filter((role) => role instanceof RequiredGroupColumn);
    const measures = features.filter((column) => column instanceof NumberColumn);
    // Before any gap is filled, which would spoil the sums.
    const ofTotal = totalWarning(place(table, lines[lines.length - 1]), measures, lines.length);
    const needed = {
      all: [...features, ...numbers, ...required],
      fillable: [
        ...(options.isGlobe || options.featurePurpose !== undefined ? [] : features),
        ...numbers.filter((_, at) => options.numbers?.[at].isFillable),
        ...required.filter((role) => present?.[groups.indexOf(role)].isFillable),
      ],
      byDefault: named === undefined ? measures : [],
    };
    const kept = keptRows(table, needed, lines.length, missing, warnings);
    const coded = features.map((column, at) => {
      if (!(column instanceof CategoryColumn)) return null;
      const names = options.knownCategories?.[at];
      return names
        ? knownCategories(column, kept, { names, allowsNew: options.allowsNew }, warnings)
        : ownCategories(column, kept, warnings);
    });
    requireRoomForAxes(
      table.name,
      kept.length,
      coded.filter((own) => own !== null),
    );
    const values = interleave(features, kept);
    coded.forEach((own, at) =>
      own?.codes.forEach((code, point) => (values[point * features.length + at] = code)),
    );
    const rows = linkRows(kept, lines, id?.ids);
    const groupings = groups.map((role) => grouping(role, kept));
    warnings.push(
      ...ofTotal,
      ...groups.filter((role) => !(role instanceof RequiredGroupColumn)).flatMap(groupWarning),
      ...groupings.flatMap(({ column, names }) =>
        lookAlikeWarning(`${table.name}, column ${quote(column)}`, names),
      ),
    );
    return {
      source,
      origin: originOf(table),
      count: kept.length,
      dimensions: features.length,
      values,
      features: features.map(({ name }) => name),
      ...(coded.some(Boolean) && { categories: coded.map((own) => own?.names ?? null) }),
      columns: table.columns,
      idColumn: id?.name ?? null,
      idOption: options.idOption,
      rows,
      numbers: numbers.map((role) => ({ column: role.name, values: interleave([role], kept) })),
      groups: groupings,
      others: sample.columnsOf(rows, features),
      distinctColumns: sample.distinctColumns([...features, ...numbers, ...groups]),
      warnings: [...new Set(warnings)],
    };
  });
}

function featuresOnGlobe(table: Table, options: PointsOptions): PointsOptions['features'] {
  const { features, featurePurpose } = options;
  requireDegrees(table);
  if (features === undefined) return globeColumnsOf(table);
  return features && featurePurpose !== undefined ? namesOnGlobe(table, features) : features;
}

function latitudeFirst(table: Table, features: FeatureColumn[]): FeatureColumn[] {
  const names = features.map(({ name }) => name);
  if (!isLongitudeFirst(names)) return features;
  reportMisreading(table.settings, table.name, swappedAxes(names));
  return features.toReversed();
}

interface Columns {
  readonly id: IdColumn | undefined;
  readonly numbers: NumberColumn[];
  readonly groups: GroupColumn[];
  /** The features if they were named, and otherwise every column with no role. */
  readonly candidates: FeatureColumn[];
  readonly sample: RowSample;
  readonly lines: Int32Array;
}

/** The columns that the options ask for, with no rows yet. */
export function columnsFor(
  table: Table,
  options: PointsOptions,
  lineOf: (row: number) => number,
): Omit<Columns, 'sample' | 'lines'> {
  const indexOf = ({ column, option }: Role): number =>
    requireColumn(table, column, `named by --${option}`);
  const { idOption = 'id' } = options;
  const idIndex =
    options.id === undefined
      ? firstColumn(table, options.idNames ?? ['id'])
      : indexOf({ column: options.id, option: idOption });
  const id = idIndex === undefined ? undefined : new IdColumn(table, idIndex, lineOf, idOption);
  const numbers = (options.numbers ?? []).map(
    (role) => new RequiredNumberColumn(table, indexOf(role), role.range),
  );
  const groups = (options.groups ?? []).map(
    (role) => new (role.required ? RequiredGroupColumn : GroupColumn)(table, indexOf(role)),
  );
  const roles: Column[] = [...numbers, ...groups, ...(id ? [id] : [])];
  const asides: Column[] = groups.filter((_, at) => options.groups?.[at].isAside);
  const taken = roles.filter((role) => !asides.includes(role));
  const { features, knownCategories: known } = options;
  const declared = known
    ? (features ?? []).flatMap((name, at) =>
        known[at] ? requireColumn(table, name, options.featurePurpose ?? 'a feature') : [],
      )
    : (options.categories ?? []).map((column) => indexOf({ column, option: 'categories' }));
  const guesses = options.categories !== undefined;
  const candidates =
    features !== undefined
      ? namedFeatures(table, features, { declared, guesses }, options.featurePurpose)
      : table.columns.flatMap((_, index): FeatureColumn[] => {
          if (declared.includes(index)) return [new CategoryColumn(table, index, true)];
          return taken.some((role) => role.index === index) ? [] : [new NumberColumn(table, index)];
        });
  return { id, numbers, groups, candidates };
}

async function readColumns(source: Source, table: Table, options: PointsOptions): Promise<Columns> {
  let lines = new Int32Array(0);
  const { id, numbers, groups, candidates } = columnsFor(table, options, (row) => lines[row]);
  const ids = id ? [id] : [];
  const sample = new RowSample(table, [...(options.features ? candidates : []), ...ids]);
  const columns = [...candidates, ...numbers, ...groups, ...ids];
  let count = 0;
  for await (const batch of batchesFor(table, columns, sample.indices)) {
    const total = count + batch.lines.length;
    // Growing step by step would copy every column twice over.
    const expected = Math.min(
      LIMITS.rows,
      table.rowCount ?? (SPARE * total) / (batch.shareRead ?? 1),
    );
    if (count > 0 && total > lines.length) {
      lines = withRoom(lines, Math.ceil(Math.max(total, expected)));
      for (const column of columns) column.reserve?.(lines.length);
      sample.expect(expected);
    }
    lines = withRoom(lines, total);
    lines.set(batch.lines, count);
    batch.addAt(count);
    sample.addBatch(batch, count);
    count += batch.lines.length;
    const held =
      numbers.length +
      candidates.filter((it) => !(it instanceof NumberColumn && it.firstUnusable)).length;
    requireRoom('numbers', count * held, source);
  }
  if (count === 0) throw new InputError(`${table.name} has a header but no data rows.`);
  return { id, numbers, groups, candidates, sample, lines: lines.subarray(0, count) };
}

function interleave(columns: readonly FeatureColumn[], kept: Int32Array): Float64Array {
  const values = new Float64Array(kept.length * columns.length);
  const all = columns.map((it) =>
    it instanceof NumberColumn ? it.values : Float64Array.from(it.codes),
  );
  for (let point = 0, at = 0; point < kept.length; point++) {
    for (let column = 0; column < all.length; column++) values[at++] = all[column][kept[point]];
  }
  return values;
}

function grouping(column: GroupColumn, kept: Int32Array): Grouping {
  const { name, codes: all, names: known } = column;
  const codes =
    kept.at(-1) === kept.length - 1 ? all.slice(0, kept.length) : kept.map((row) => all[row]);
  const names = known.texts();
  // Only the rule fill keeps a row that lacks a required group.
  if (!(column instanceof RequiredGroupColumn && codes.includes(-1)))
    return { column: name, codes, names };
  return {
    column: name,
    codes: codes.map((code) => (code < 0 ? names.length : code)),
    names: [...names, BLANK_GROUP],
  };
}
