// Numbers and users' text, as a reader sees them.

/** Control characters, and the marks that reverse the direction of text. */
const INVISIBLE = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;
const LONGEST_NAME = 60;

export function visible(text: string): string {
  return text.replace(INVISIBLE, (mark) => {
    const code = mark.charCodeAt(0).toString(16);
    return `\\u${code.padStart(4, '0')}`;
  });
}

/** Cut in the middle, since names that are alike often differ at their end. */
export function shortened(text: string, most = LONGEST_NAME): string {
  const letters = [...visible(text)];
  if (letters.length <= most) return letters.join('');
  const tail = Math.floor(most / 3);
  return [...letters.slice(0, most - tail - 1), '…', ...letters.slice(-tail)].join('');
}

/** To `digits` significant digits, but a large number keeps all of its whole part. */
export function figure(value: number, digits = 4): string {
  const size = Math.abs(value);
  if (size === 0) return '0';
  if (size < 1e-6 || size >= 1e15) return Number(value.toPrecision(digits)).toExponential();
  return value.toLocaleString('en-US', {
    maximumSignificantDigits: Math.max(digits, Math.floor(Math.log10(size)) + 1),
  });
}

export function percentage(share: number, digits = 3): string {
  return `${figure(100 * share, digits)}%`;
}

/** Only all of it reads 100%. */
export function shareOf(part: number, whole: number): string {
  const text = percentage(part / whole);
  return text === '100%' && part < whole * (1 - 1e-9) ? 'over 99.9%' : text;
}

/** With its symbol, if it has one. */
export function distanceIn(
  { symbol }: { readonly symbol?: string },
  distance: number,
  digits = 3,
): string {
  return Number.isNaN(distance)
    ? '–'
    : figure(distance, digits) + (symbol ? `\u00a0${symbol}` : '');
}

export function plural(count: number, noun: string): string {
  return `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** The first `most` items, and how many more there are. */
export function firstFew(items: readonly string[], most: number, separator = ', '): string {
  const shown = items.slice(0, most).join(separator);
  return items.length > most ? `${shown} and ${figure(items.length - most)} more` : shown;
}
