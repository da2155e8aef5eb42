// What the columns of a Parquet file mean, where the library gives a bare number or refuses.
import type { SchemaElement } from 'hyparquet';
import { LONG_NUMBERS } from '../misreadings';
import { type ColumnKind, Digits, Verbatim } from './grid';
import { periodNamer } from './pandas';
import { timeText } from './times';

export interface Meaning {
  readonly kind?: ColumnKind;
  /** From what the library gives for a cell that is not null. */
  readonly convert?: (value: never) => unknown;
  /** What release 0.1 made of the column. */
  readonly fault?: string;
}

const NANOSECONDS = { MILLIS: 1_000_000n, MICROS: 1000n, NANOS: 1n };
const EXACT_DIGITS = 15;

/** Takes the annotation off `element` if the library is to hand over the cells as they are stored. */
export function meaningOf(element: SchemaElement, pandasType = ''): Meaning {
  const { type, converted_type: converted, logical_type: logical } = element;
  if (element.num_children || element.repetition_type === 'REPEATED') return {};
  // fastparquet stores a duration as a time of day.
  if (/^timedelta|^duration/.test(pandasType)) return { kind: 'duration' };
  if (converted === 'DECIMAL' || logical?.type === 'DECIMAL') {
    const scale = logical?.type === 'DECIMAL' ? logical.scale : (element.scale ?? 0);
    const fault = converted || scale === 0 ? undefined : 'lost the decimal point of these numbers';
    leaveAsStored(element);
    return { fault, convert: (value: Uint8Array | number | bigint) => decimalOf(value, scale) };
  }
  if (logical?.type === 'TIME' || converted === 'TIME_MILLIS' || converted === 'TIME_MICROS') {
    const unit = logical?.type === 'TIME' ? logical.unit : type === 'INT32' ? 'MILLIS' : 'MICROS';
    return {
      fault: 'read these times as numbers',
      convert: (count: number | bigint) => timeText(BigInt(count) * NANOSECONDS[unit]),
    };
  }
  if (converted === 'INTERVAL') {
    leaveAsStored(element);
    return { convert: intervalText };
  }
  const namer = type === 'INT64' && logical?.type !== 'TIMESTAMP' && periodNamer(pandasType);
  if (namer && !converted?.startsWith('TIMESTAMP')) {
    return { kind: 'date', fault: 'read these periods as numbers', convert: namer };
  }
  return type === 'FLOAT' ? { convert: shortestSingle } : {};
}

/** What release 0.1 made of a converted cell, if not the same. */
export function faultOf(value: unknown): string | undefined {
  if (value instanceof Digits && value.text !== `${Number(value.text)}`) return LONG_NUMBERS;
  return value instanceof FineInstant ? 'cut these times to milliseconds' : undefined;
}

/** A timestamp that is too fine for a Date. */
export class FineInstant extends Verbatim {}

export function leaveAsStored(element: SchemaElement): void {
  element.converted_type = element.logical_type = undefined;
  // The library decodes bytes of no fixed length as text.
  if (element.type === 'BYTE_ARRAY') element.type = 'FIXED_LEN_BYTE_ARRAY';
}

function decimalOf(stored: Uint8Array | number | bigint, scale: number): number | Digits {
  const whole =
    stored instanceof Uint8Array
      ? BigInt.asIntN(
          8 * stored.length,
          stored.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n),
        )
      : BigInt(stored);
  const digits = `${whole < 0n ? -whole : whole}`;
  if (digits.replace(/0+$/, '').length <= EXACT_DIGITS && digits.length - scale <= 21) {
    return Number(`${whole}e${-scale}`);
  }
  const padded = digits.padStart(scale + 1, '0');
  const point = padded.length - scale;
  const fraction = padded.slice(point).replace(/0+$/, '');
  return new Digits(
    `${whole < 0n ? '-' : ''}${padded.slice(0, point)}${fraction && `.${fraction}`}`,
  );
}

/** As in ISO 8601. It is no number, since months differ in length. */
function intervalText({ buffer, byteOffset }: Uint8Array): string {
  const view = new DataView(buffer, byteOffset);
  const [months, days, milliseconds] = [0, 4, 8].map((at) => view.getUint32(at, true));
  return `P${months}M${days}DT${milliseconds / 1000}S`;
}

/** 1.1 in single precision is 1.100000023841858, where a CSV file of the same table has 1.1. */
function shortestSingle(value: number): number {
  for (let digits = 6; digits <= 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}
