import { InputError, OptionError, requireOptions, type Shapes, shown } from '@core/runtime';
import { sum, type Variable } from '../expression';
import { type Constraint, Model } from '../model';
import { fixedFields, freeFields, quote } from './fields';
import { type Column, type Draft, fail, type Row, rowNamed, SECTIONS } from './sections';

interface Failure {
  readonly line: number;
  readonly problem: string;
}

export interface MpsOptions {
  /**
   * What a column between integer markers is if BOUNDS does not name it: any whole number from 0 up
   * (the default), or 0 or 1, as HiGHS reads it.
   */
  readonly markedIntegers?: 'unbounded' | 'binary';
}

/**
 * Reads an MPS file in free or fixed form, in linear time. An InputError names the line.
 *
 * The first N row is the objective unless OBJNAME picks another, and its right-hand side is minus
 * the constant.
 */
export function readMps(text: string, options: MpsOptions = {}): Model {
  if (typeof text !== 'string') {
    throw new InputError(
      `readMps takes a file's text, such as readFileSync(path, 'utf8'); got ${shown(text)}.`,
    );
  }
  requireOptions('readMps', options, { markedIntegers: null } satisfies Shapes<MpsOptions>);
  const { markedIntegers = 'unbounded' } = options;
  if (markedIntegers !== 'unbounded' && markedIntegers !== 'binary') {
    throw new OptionError(
      'markedIntegers',
      `must be unbounded or binary; got ${shown(markedIntegers)}.`,
    );
  }
  const isBinary = markedIntegers === 'binary';
  const lines = text
    .replace(/^\uFEFF/, '')
    .trimEnd()
    .split(/\r\n|\r|\n/);
  const free = parse(lines, freeFields, isBinary);
  if (free instanceof Model) return free;
  // The two forms differ only where names hold spaces, and those fail in free form.
  const fixed = parse(lines, fixedFields, isBinary);
  if (fixed instanceof Model) return fixed;
  const { line, problem } = fixed.line > free.line ? fixed : free;
  throw new InputError(`MPS line ${line}: ${problem}.`);
}

function parse(
  lines: string[],
  fieldsOf: (line: string) => string[],
  isBinary: boolean,
): Model | Failure {
  const draft: Draft = {
    sense: 'minimize',
    inIntegers: false,
    rows: new Map(),
    columns: new Map(),
    firstSets: new Map(),
  };
  let section = '';
  for (const [at, line] of lines.entries()) {
    if (line.startsWith('*') || line.trim() === '') continue;
    try {
      const isBareSense = section === 'OBJSENSE' && /^(min|max)/i.test(line);
      if (/^\s/.test(line) || isBareSense) {
        const read = SECTIONS.get(section) ?? fail('expected a section, such as ROWS');
        read(draft, fieldsOf(line));
      } else section = startSection(draft, line);
      if (section === 'ENDATA') return modelOf(draft, isBinary);
    } catch (error) {
      if (error instanceof InputError) return { line: at + 1, problem: error.message };
      throw error;
    }
  }
  return { line: lines.length, problem: 'the file ends without ENDATA, so it may be cut short' };
}

function startSection(draft: Draft, line: string): string {
  const [word, ...rest] = freeFields(line);
  const section = word.toUpperCase();
  const known = ['NAME', ...SECTIONS.keys(), 'ENDATA'];
  if (!known.includes(section)) {
    fail(`${quote(word)} is not one of ${known.join(', ')}; a line of data starts with a space`);
  }
  if (rest.length > 0) SECTIONS.get(section)?.(draft, rest);
  return section;
}

function modelOf(draft: Draft, isBinary: boolean): Model {
  const objective =
    draft.objectiveName === undefined
      ? [...draft.rows.values()].find(({ type }) => type === 'N')
      : rowNamed(draft, draft.objectiveName);
  const model = new Model();
  model[draft.sense](0 - (objective?.side ?? 0));

  const constraints = new Map<Row, Constraint>();
  for (const [name, row] of draft.rows) {
    if (row === objective) continue;
    constraints.set(row, model.constraint(name, sum([]).between(...boundsOf(row))));
  }
  const added = [...draft.columns].map(([name, column]) => {
    const { lower, integer, entries } = column;
    const upper = column.upper ?? (isBinary && integer && lower === undefined ? 1 : undefined);
    const cost = objective && entries.get(objective);
    const coefficients = [...entries].flatMap(([row, value]) => {
      const constraint = constraints.get(row);
      return constraint ? [[constraint, value] as const] : [];
    });
    const variable = model.variable(name, { lower, upper, integer, cost, column: coefficients });
    return { name, column, variable };
  });
  for (const { name, column, variable } of added) {
    if (column.semiContinuous) allowZero(model, name, column, variable);
  }
  return model;
}

function boundsOf({ type, side = 0, range }: Row): [number, number] {
  if (type === 'N') return [-Infinity, Infinity];
  if (type === 'L') return [range === undefined ? -Infinity : side - Math.abs(range), side];
  if (type === 'G') return [side, range === undefined ? Infinity : side + Math.abs(range)];
  return [side + Math.min(0, range ?? 0), side + Math.max(0, range ?? 0)];
}

/** A semi-continuous column is 0 or within its bounds, which a binary switch expresses. */
function allowZero(model: Model, name: string, column: Column, variable: Variable): void {
  const { lower = 0, upper = 0 } = column;
  const isOn = model.variable(`${name}.on`, { upper: 1, integer: true });
  model.setBounds(variable, Math.min(0, lower), Math.max(0, upper));
  model.constraint(`${name}.lower`, variable.atLeast(isOn.times(lower)));
  model.constraint(`${name}.upper`, variable.atMost(isOn.times(upper)));
}
