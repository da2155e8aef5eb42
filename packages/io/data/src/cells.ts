import { InputError, type NumberRange, OptionError, requireNumber } from '@core/runtime';
import { quote } from './messages';

/** Narrower than Number(), which also takes "", "0x1f" and "Infinity". */
const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;

const [MINUS, POINT, ZERO] = [...'-.0'].map((mark) => mark.charCodeAt(0));
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Float64Array.from({ length: EXACT_DIGITS }, (_, power) =>
  Number(`1e${power}`),
);

const MISSING = new Set(
  ['', '-', '--', '–', '—', '.', '?', '\\n'].concat([
    'na',
    'n/a',
    'n.a.',
    '#n/a',
    '<na>',
    'nan',
    'null',
    'none',
    'nil',
    'missing',
  ]),
);

/** With a decimal comma, thousands separators, a currency or a percent sign. */
const FORMATTED =
  /^[-+−(']?(?:\p{Sc}\s?[-−]?)?(?:\d{1,3}(?:[.,'’_\s]\d{3}|,\d\d(?=,))+(?:[.,]\d+)?|\d*[.,]\d+|\d+)(?:e[-+]?\d+)?\s?[%\p{Sc}]?[-)]?$/iu;
export const DATE_OR_TIME =
  /^(?:\d{4}-\d\d-\d\d|\d\d?[./-]\d\d?[./-]\d{2,4}|\d+:\d\d)(?:$|[\sT:.])/;
const UNUSABLE = /^(?:[-+]?(?:inf|infinity|∞)|0x[\da-f]+|#(?:div\/0|value|num|ref)!)$/i;

/** The finite number that a cell spells out in decimal, or NaN. */
export function parseNumber(cell: string): number {
  const short = parseShort(cell);
  if (short !== undefined) return short;
  if (!DECIMAL.test(cell)) return cell.startsWith('−') ? parseNumber(`-${cell.slice(1)}`) : NaN;
  const value = Number(cell);
  return Number.isFinite(value) ? value : NaN;
}

/** Up to 15 digits and their power of ten are exact, so their quotient is the nearest number. */
function parseShort(cell: string): number | undefined {
  const start = cell.charCodeAt(0) === MINUS ? 1 : 0;
  if (cell.length - start > EXACT_DIGITS) return undefined;
  let digits = 0;
  let point = -1;
  for (let at = start; at < cell.length; at++) {
    const code = cell.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) digits = 10 * digits + (code - ZERO);
    else if (code === POINT && point < 0) point = at;
    else return undefined;
  }
  if (cell.length - start <= (point < 0 ? 0 : 1)) return undefined;
  const size = point < 0 ? digits : digits / POWERS_OF_TEN[cell.length - 1 - point];
  return start === 1 ? -size : size;
}

export function isMissing(cell: string): boolean {
  return MISSING.has(cell.toLowerCase());
}

/** Among categories, such as a religion or a party, "None" is an answer like any other. */
export function isMissingCategory(cell: string): boolean {
  return isMissing(cell) && !/^(?:none|nil)$/i.test(cell);
}

/** The group or category of the blanks under --missing fill. A cell with this text is a blank itself, so no real one has the name. */
export const BLANK_GROUP = 'missing';

/** Whether a person would take the cell for a number, even if parseNumber does not. */
export function looksLikeNumber(cell: string): boolean {
  return FORMATTED.test(cell) || UNUSABLE.test(cell);
}

/** Says why a cell is no number, and how to mend it. */
export function notANumber(cell: string): string {
  if (isMissing(cell)) return `the value is missing${cell && ` (${quote(cell)})`}. Fill it in`;
  if ((DECIMAL.test(cell) && Number.isNaN(parseNumber(cell))) || UNUSABLE.test(cell)) {
    return `${quote(cell)} is not a finite decimal number. Correct it`;
  }
  return FORMATTED.test(cell)
    ? `${quote(cell)} is not a plain number. Write it with no currency or percent sign, any minus ` +
        'sign in front, and the decimal mark of --decimal if that is given'
    : `${quote(cell)} is not a number. Correct it`;
}

/** The number in a cell that must have one, or its `value` if that is read already. `where` is for an error. */
export function numberIn(
  cell: string,
  where: () => string,
  range?: NumberRange,
  value = parseNumber(cell),
): number {
  if (Number.isNaN(value)) throw new InputError(`${where()}: ${notANumber(cell)}.`);
  try {
    return requireNumber('the value', value, range);
  } catch (error) {
    throw error instanceof OptionError ? new InputError(`${where()}: ${error.message}`) : error;
  }
}
