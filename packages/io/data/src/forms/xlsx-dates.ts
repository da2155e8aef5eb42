// A workbook stores dates and times as counts of days. Only a cell's format tells them from numbers.
import { dateText, DAY_MILLISECONDS, timeText } from './times';
import { visitXml } from './xml';

export interface TimeFormat {
  readonly kind: 'date' | 'time' | 'duration';
  /** As in yyyymmdd, which release 0.1 did not see as a date. */
  readonly isRunTogether?: boolean;
}

/** The formats that a workbook need not spell out, as ranges of ids. From 27 on, most are Asian. */
const BUILT_IN: readonly (readonly [first: number, last: number, kind: TimeFormat['kind']])[] = [
  [18, 21, 'time'],
  [32, 33, 'time'],
  [45, 47, 'duration'],
  [75, 76, 'time'],
  [78, 80, 'duration'],
  [14, 22, 'date'],
  [27, 36, 'date'],
  [50, 58, 'date'],
  [71, 81, 'date'],
];

/** Quoted and escaped text, padding, colours, conditions and locales. */
const LITERAL = /"[^"]*"|[\\_*].|\[(?!(?:h+|m+|s+)\])[^\]]*\]|general/g;
const DAY_OF_1970 = { 1900: 25_569, 1904: 24_107 };
/** The calendar of 1900 has a 29 February, which that year had not. */
const FALSE_LEAP_DAY = 60;

/** For each cell style, its format if that shows a date, a time or a duration. */
export function timeFormatsOf(styles: Uint8Array | undefined): (TimeFormat | undefined)[] {
  const codes = new Map<number, string>();
  const ids: number[] = [];
  let list = '';
  visitXml(styles, {
    open(element, { numFmtId = '0', formatCode }) {
      if (/^(?:numFmts|cellXfs|cellStyleXfs|dxfs)$/.test(element)) list = element;
      if (element === 'xf' && list === 'cellXfs') ids.push(Number(numFmtId));
      if (list === 'numFmts' && formatCode) codes.set(Number(numFmtId), formatCode);
    },
  });
  return ids.map((id) => {
    const code = codes.get(id);
    if (code !== undefined) return formatOf(code);
    const kind = BUILT_IN.find(([first, last]) => first <= id && id <= last)?.[2];
    return kind && { kind };
  });
}

function formatOf(code: string): TimeFormat | undefined {
  const sections = code
    .toLowerCase()
    .replace(LITERAL, ' ')
    .replace(/am\/pm|a\/p/g, ' h ')
    .replace(/(s\]?)[.,]0+/g, '$1')
    .split(';');
  const shown = sections.find((part) => /[ymdhse]|aaa/.test(part) && !/[0#?]/.test(part));
  if (shown === undefined) return undefined;
  const isRunTogether = /([a-z])(?!\1)[a-z]|[bgnqw]/.test(shown);
  if (shown.includes('[')) return { kind: 'duration', isRunTogether };
  if (/[yde]/.test(shown) || !/[hs]/.test(shown)) return { kind: 'date', isRunTogether };
  // Minutes and seconds with no hour are no time of day.
  return { kind: shown.includes('h') ? 'time' : 'duration', isRunTogether };
}

/** To the nearest millisecond, which is all that a count of days can hold. */
export function serialText(days: number, { kind }: TimeFormat, epoch: 1900 | 1904): string {
  const milliseconds = Math.round(days * DAY_MILLISECONDS);
  const isFirstDay = milliseconds >= 0 && milliseconds < DAY_MILLISECONDS;
  if (isFirstDay && (kind === 'time' || epoch === 1900)) {
    return timeText(BigInt(milliseconds) * 1_000_000n);
  }
  const start = DAY_OF_1970[epoch] - Number(epoch === 1900 && days > 0 && days < FALSE_LEAP_DAY);
  return dateText(new Date(milliseconds - start * DAY_MILLISECONDS)) || '#NUM!';
}

/** What release 0.1 made of a cell that is read as `text`, if that was something else. */
export function formerFault(
  days: number,
  { kind, isRunTogether }: TimeFormat,
  { epoch, wasEpochSeen }: { readonly epoch: 1900 | 1904; readonly wasEpochSeen: boolean },
  text: string,
): string | undefined {
  if (kind === 'duration') return isRunTogether ? undefined : 'read these durations as dates';
  if (isRunTogether) return `read these ${kind}s as numbers`;
  if (!text.includes('-')) return 'read these times as dates';
  if (!wasEpochSeen) return 'read these dates four years early';
  const former = new Date(Math.floor((days - DAY_OF_1970[epoch]) * DAY_MILLISECONDS));
  return dateText(former) === text ? undefined : `read ${text} as ${dateText(former)}`;
}
