import { InputError, requireChoice, requireOptions, type Shapes, shown } from '@core/runtime';
import { transpose } from '../matrix';
import type { Model } from '../model';
import type { LinearProgram } from '../program';
import { joinFields, NAME_WIDTH, NUMBER_WIDTH, quote } from './fields';

export type MpsFormat = 'free' | 'fixed';

export interface WriteMpsOptions {
  /** Default `free`. */
  readonly format?: MpsFormat;
}

/** The longest name that other readers take in free form. */
const FREE_NAME_WIDTH = 255;

type Line = readonly (string | number)[];

/**
 * The model as an MPS file, in linear time. Free form, the default, keeps every digit; fixed form
 * rounds numbers to 12 characters. If the rows' or the columns' names repeat or do not fit the
 * form, they are numbered instead.
 */
export function writeMps(model: Model, options: WriteMpsOptions = {}): string {
  if (typeof model?.compile !== 'function') {
    throw new InputError(`writeMps takes a model, such as new Model(); got ${shown(model)}.`);
  }
  requireOptions('writeMps', options, { format: null } satisfies Shapes<WriteMpsOptions>);
  const { format = 'free' } = options;
  const isFixed = requireChoice('format', format, ['free', 'fixed']) === 'fixed';
  const width = isFixed ? NAME_WIDTH : FREE_NAME_WIDTH;
  const program = model.compile();
  const columns = usableNames(model.variableNames(), 'C', width);
  const names = usableNames(model.constraintNames(), 'R', width);
  const objective = unusedName(new Set(names));
  const rows = names.map((name, at) => rowOf(name, program.rowLower[at], program.rowUpper[at]));

  const text = (field: string | number): string =>
    isFixed && typeof field === 'number' ? shortened(field) : String(field);
  const section = (title: string, lines: Line[]): string[] =>
    lines.length === 0 ? [] : [title, ...lines.map((line) => joinFields(line.map(text)))];
  const values = (set: string, pairs: (readonly [string, number])[]): Line[] =>
    pairs.filter(([, value]) => value !== 0).map((pair) => ['', set, ...pair]);

  return [
    'NAME          MODEL',
    ...section('OBJSENSE', program.sense === 'maximize' ? [['', 'MAX']] : []),
    ...section('ROWS', [['N', objective], ...rows.map(({ type, name }) => [type, name])]),
    ...section('COLUMNS', columnLines(program, columns, names, objective)),
    ...section(
      'RHS',
      values('RHS', [
        [objective, -program.constant],
        ...rows.map(({ name, side }) => [name, side] as const),
      ]),
    ),
    ...section(
      'RANGES',
      values(
        'RANGE',
        rows.map(({ name, range }) => [name, range]),
      ),
    ),
    ...section(
      'BOUNDS',
      columns.flatMap((name, column) => boundLines(program, column, name)),
    ),
    'ENDATA\n',
  ].join('\n');
}

function usableNames(names: string[], prefix: string, width: number): string[] {
  const fits = (name: string): boolean => name.length <= width && /^(?![$*'])[!-~]+$/.test(name);
  const areUsable = names.every(fits) && new Set(names).size === names.length;
  return areUsable ? names : names.map((_, at) => `${prefix}${at}`);
}

function unusedName(taken: Set<string>): string {
  let name = 'OBJ';
  for (let count = 1; taken.has(name); count++) name = `OBJ${count}`;
  return name;
}

function rowOf(
  name: string,
  lower: number,
  upper: number,
): { name: string; type: string; side: number; range: number } {
  if (lower > upper) {
    throw new InputError(`MPS cannot hold the row ${quote(name)}, whose bounds are crossed.`);
  }
  const range = upper - lower < Infinity ? upper - lower : 0;
  if (lower === upper) return { name, type: 'E', side: lower, range };
  if (lower === -Infinity && upper === Infinity) return { name, type: 'N', side: 0, range };
  // The far bound is the side plus the range, so starting from the smaller one loses least.
  if (Math.abs(lower) <= Math.abs(upper)) return { name, type: 'G', side: lower, range };
  return { name, type: 'L', side: upper, range };
}

function columnLines(
  { matrix, costs, integer }: LinearProgram,
  columns: string[],
  rows: string[],
  objective: string,
): Line[] {
  const { starts, indices, values } = transpose(matrix, columns.length);
  const marker = (word: string): Line => ['', 'MARKER', "'MARKER'", '', word];
  const lines: Line[] = [];
  columns.forEach((name, column) => {
    if (integer[column] && !integer[column - 1]) lines.push(marker("'INTORG'"));
    // A column exists only through its entries.
    if (costs[column] !== 0 || starts[column] === starts[column + 1]) {
      lines.push(['', name, objective, costs[column]]);
    }
    for (let at = starts[column]; at < starts[column + 1]; at++) {
      lines.push(['', name, rows[indices[at]], values[at]]);
    }
    if (integer[column] && !integer[column + 1]) lines.push(marker("'INTEND'"));
  });
  return lines;
}

/** Spells out the defaults on which readers disagree. */
function boundLines(program: LinearProgram, column: number, name: string): Line[] {
  const [lower, upper] = [program.lower[column], program.upper[column]];
  const line = (type: string, ...value: number[]): Line => [type, 'BOUND', name, ...value];
  if (lower === upper) return [line('FX', lower)];
  if (lower === -Infinity)
    return upper === Infinity ? [line('FR')] : [line('MI'), line('UP', upper)];
  const lines = lower !== 0 || upper < 0 ? [line('LO', lower)] : [];
  if (upper < Infinity) lines.push(line('UP', upper));
  else if (program.integer[column]) lines.push(line('PL'));
  return lines;
}

function shortened(value: number): string {
  let text = String(value);
  for (let digits = NUMBER_WIDTH; text.length > NUMBER_WIDTH; digits--) {
    const rounded = Number(value.toPrecision(digits));
    text = String(rounded).length <= NUMBER_WIDTH ? String(rounded) : rounded.toExponential();
  }
  return text;
}
