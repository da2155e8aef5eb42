import type { LoadFigures } from '@search/engine';
import type { Inputs } from '../instance/inputs';
import { aligned, counted, decimal, decimalsFor, inBlocks, widthOf, writer } from '../text/format';
import { hasUnit } from '../trips/parts';
import { isOutside } from '../words/checks';
import type { Measured as Measure, Report } from './ruled';
import { type Naming, nounOf } from './units';

const MOST_LOAD_ROWS = 30;
const MOST_MEASURES = 60;
const ABSENT = '-';

/** The cells of one column of the table, from the top. */
type Cells = readonly string[];

interface Shown extends Pick<Report, 'sizes' | 'plainSizes' | 'measures'> {
  readonly settings: { readonly minSize: number | null; readonly maxSize: number | null };
}

/** A figure in the table, and whether it is out of bounds. */
interface Figure {
  readonly value: number | null | undefined;
  readonly outside?: boolean;
}

/** A row for each cluster and a column for each measure, below the population and the bounds. */
export function balanceTable(
  result: Shown,
  inputs: Naming,
  nameOf: (label: number) => string = String,
): string {
  const { sizes, plainSizes = [], measures } = result;
  const clusters = Array.from({ length: Math.max(sizes.length, plainSizes.length) }, (_, at) => at);
  const names = clusters.map((at) => (at < sizes.length ? nameOf(at) : 'closed'));
  const stub = ['', titleOf(inputs), 'Population', 'At least', 'At most', ...names];
  const shown = mostOutOfBounds(measures);
  const columns = [
    sizeColumn(result, clusters, inputs),
    ...shown.map((measure) => measureColumn(measure, clusters, inputs)),
  ];
  const table = inBlocks(stub.map((name, row) => [name, ...columns.map((cells) => cells[row])]));
  const hidden = measures.length - shown.length;
  const note = `Not shown: ${counted(hidden, 'measure')} with smaller violations; see --json.\n`;
  return [`${legend(measures)}\n`, table, ...(hidden > 0 ? [note] : [])].join('\n');
}

/** Each cluster's total under each capacity, beside its limit. Where trips are shown, their table has these. */
export function loadsTable(
  inputs: Inputs & Pick<Naming, 'noun'>,
  all: readonly LoadFigures[] = [],
  nameOf: (label: number) => string = String,
): string[] {
  const loads = all.filter(({ kind }) => kind === 'capacity');
  if (loads.length === 0 || hasUnit(inputs)) return [];
  const { length } = loads[0].totals;
  const cellOf = ({ totals, lower, upper }: LoadFigures, at: number): string => {
    const most = upper[at] ?? Infinity;
    const mark = totals[at] > 0 && isOutside(totals[at], lower[at], most) ? '*' : '';
    return `${decimal(totals[at])}${mark}${most < Infinity ? ` of ${decimal(most)}` : ''}`;
  };
  const rows = Array.from({ length: Math.min(length, MOST_LOAD_ROWS) }, (_, at) => [
    nameOf(at),
    ...loads.map((load) => cellOf(load, at)),
  ]);
  const rest =
    length > rows.length
      ? `Not shown: ${counted(length - rows.length, nounOf(inputs))}; see --json.\n`
      : '';
  return [aligned([[titleOf(inputs), ...loads.map(({ name }) => name)], ...rows]) + rest];
}

function titleOf(inputs: Naming): string {
  return nounOf(inputs).replace(/^./, (first) => first.toUpperCase());
}

function legend(measures: readonly Measure[]): string {
  const kinds = new Set(measures.map(({ kind }) => (kind === 'value' ? 'means' : 'shares')));
  const subject = ['Sizes', ...kinds].join(', ').replace(/, (?=\w+$)/, ' and ');
  const plain = measures.every(({ plainClusters }) => plainClusters)
    ? ", with the plain clustering's in brackets"
    : '';
  return `${subject}${plain}. * marks a figure out of bounds.`;
}

/** In their own order. */
function mostOutOfBounds(measures: readonly Measure[]): Measure[] {
  const ranked = measures.toSorted(
    (one, other) =>
      other.violation - one.violation || (other.plainViolation ?? 0) - (one.plainViolation ?? 0),
  );
  const kept = new Set(ranked.slice(0, MOST_MEASURES));
  return measures.filter((measure) => kept.has(measure));
}

function sizeColumn(
  { sizes, plainSizes, settings: { minSize, maxSize } }: Shown,
  clusters: readonly number[],
  { weight }: Naming,
): Cells {
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const whole = [...sizes, ...(plainSizes ?? []), minSize ?? 0, maxSize ?? 0].every(
    Number.isInteger,
  );
  const figures = (all: readonly number[]): Figure[] =>
    clusters.map((at) => ({
      value: all[at],
      outside: all[at] > 0 && isOutside(all[at], minSize ?? 0, maxSize ?? Infinity),
    }));
  const write = writer(whole ? 0 : decimalsFor(total / clusters.length));
  const body = sideBySide(
    [total, minSize, maxSize],
    figures(sizes),
    plainSizes && figures(plainSizes),
    write,
  );
  return ['', weight ? 'Weight' : 'Rows', ...body];
}

function measureColumn(measure: Measure, clusters: readonly number[], inputs: Naming): Cells {
  const { kind, population, lower, upper } = measure;
  const figures = (all: Measure['clusters']): Figure[] =>
    clusters.map((at) => {
      const value = all[at] ?? null;
      return { value, outside: value !== null && isOutside(value, lower, upper) };
    });
  // Enough decimals to tell the bounds apart, and to see a rare group.
  const scales = kind === 'value' ? [upper - lower || population] : [upper - lower, population];
  const scale = Math.min(...scales.map((size) => Math.abs(size) || 1));
  const share = writer(Math.max(1, decimalsFor(100 * scale)));
  const write =
    kind === 'value' ? writer(decimalsFor(scale)) : (value: number) => `${share(100 * value)}%`;
  const [ours, plain] = [
    figures(measure.clusters),
    measure.plainClusters && figures(measure.plainClusters),
  ];
  return [
    ...headingOf(measure, inputs),
    ...sideBySide([population, lower, upper], ours, plain, write),
  ];
}

/** A group's column goes on the line above it, to keep the table narrow. */
function headingOf({ name, kind }: Measure, { points }: Naming): Cells {
  const prefix = points.groups
    .map(({ column }) => `${column}:`)
    .find((start) => name.startsWith(start));
  return kind === 'group' && prefix ? [prefix, name.slice(prefix.length)] : ['', name];
}

/** Our figures below those of the whole, with their digits lined up and the plain ones beside. */
function sideBySide(
  whole: readonly (number | null)[],
  ours: readonly Figure[],
  plain: readonly Figure[] | undefined,
  write: (value: number) => string,
): Cells {
  const textOf = ({ value }: Figure): string => (typeof value === 'number' ? write(value) : ABSENT);
  const figures: Figure[] = [...whole.map((value) => ({ value })), ...ours];
  const width = widthOf(figures.map(textOf));
  return figures.map((figure, row) => {
    const text = textOf(figure).padStart(width);
    if (row < whole.length) return text;
    if (!plain) return figure.outside ? `${text}*` : text;
    const before = plain[row - whole.length];
    return `${text}${figure.outside ? '*' : ' '}(${textOf(before)}${before.outside ? '*' : ''})`;
  });
}
