// The code page of text that is not UTF-8.
import { InputError } from '@core/runtime';
import chardet from 'chardet';
import iconv from 'iconv-lite';
import { place, quote } from '../messages';
import { flagFor } from '../settings';
import type { Source } from '../source';
import { joined } from './binary';
import { contentOf } from './bytes';
import { oncePerSource } from './once';

const WESTERN = 'windows-1252';
/** Offered when the detector has no better ideas. */
const COMMON = [WESTERN, 'windows-1250', 'windows-1251', 'macintosh'];
const SPACE = Uint8Array.of(32);
const MOST_OFFERED = 6;
const MOST_WORDS = 2000;
const LONGEST_WORD = 200;
/** On fewer distinct words than this, the detector is often confident and wrong. */
const FEWEST_WORDS = 12;
/** Out of 100, over the best code page that gives other text. */
const SURE_LEAD = 15;

const WESTERN_SIGNS = /[€°µ²–—“”‘’„«»…§©®×½¿¡ºª·\u00a0]|£(?!\p{L})/gu;
/** Other scripts come out of Windows-1252 as odd signs, or as accented letters in a row. */
const NOT_WESTERN = /[^\0-~À-öø-ÿœŒ]|[ÐðÞþÝý]|^[^\0-~]{2}$/;
const ODD_RUN = /[^\0-~“”‘’„«»\u00a0]{3}/;

interface Guess {
  readonly encoding: string;
  readonly warning: string;
}

/** Undefined if the text is mostly UTF-8 after all. Refuses text that could be several things. */
export const guessCodePage = oncePerSource(async (source): Promise<Guess | undefined> => {
  const { words, line } = await wordsBeyondAscii(source);
  const valid = words.filter((word) => isUtf8(word)).length;
  if (2 * valid >= words.length) return undefined;
  const sample = joined(words.flatMap((word) => [word, SPACE]));
  const ranked = distinctReadings(
    sample,
    chardet.analyse(sample).map(({ name, confidence }) => ({ encoding: name, confidence })),
  );
  const lead = (ranked.at(0)?.confidence ?? 0) - (ranked.at(1)?.confidence ?? 0);
  const isSure = words.length >= FEWEST_WORDS && lead >= SURE_LEAD;
  const isWestern = valid === 0 && words.every(looksWestern);
  const encoding = isSure ? ranked[0].encoding : isWestern ? WESTERN : undefined;
  const at = place(source.name, line);
  const example = (name: string): string => quote(iconv.decode(words[0], name));
  const flag = flagFor(source.settings, 'encoding', 'NAME');
  if (encoding) {
    const warning =
      `${at}: the text is not UTF-8, and is read as ${encoding}, which gives ` +
      `${example(encoding)}. If that is wrong, give ${flag}.`;
    return { encoding, warning };
  }
  const common = COMMON.map((name) => ({ encoding: name, confidence: 0 }));
  const offers = distinctReadings(sample, [...ranked.slice(0, 3), ...common, ...ranked])
    .slice(0, MOST_OFFERED)
    .map((offer) => `${offer.encoding} gives ${example(offer.encoding)}`);
  throw new InputError(
    `${at}: the text is not valid UTF-8, and its code page cannot be told. Give ${flag}, or save ` +
      `the file as UTF-8.${offers.length > 0 ? ` Here ${offers.join(', ')}.` : ''}`,
  );
});

function isUtf8(word: Uint8Array): boolean {
  return iconv.encode(iconv.decode(word, 'utf-8', { stripBOM: false }), 'utf-8').equals(word);
}

function looksWestern(word: Uint8Array): boolean {
  const text = iconv.decode(word, WESTERN);
  return !ODD_RUN.test(text) && text.split(WESTERN_SIGNS).every((part) => !NOT_WESTERN.test(part));
}

/** Keeps the code pages in which the sample is valid, and the first of those that read it alike. */
function distinctReadings<Reading extends { encoding: string }>(
  sample: Uint8Array,
  readings: readonly Reading[],
): Reading[] {
  const texts = new Set<string>();
  return readings.flatMap((reading) => {
    const encoding = reading.encoding.toLowerCase().replace(/^iso-8859-1$/, WESTERN);
    if (encoding.startsWith('utf') || !iconv.encodingExists(encoding)) return [];
    const text = iconv.decode(sample, encoding);
    if (texts.has(text) || /[\ufffd\x80-\x9f]/.test(text)) return [];
    texts.add(text);
    return [{ ...reading, encoding }];
  });
}

/** Distinct words only, since the digits and repeats of a table would drown the language. */
async function wordsBeyondAscii(source: Source): Promise<{ words: Uint8Array[]; line: number }> {
  const words = new Set<string>();
  let line = 1;
  let pending = '';
  function collect(text: string): void {
    for (const [word] of text.matchAll(/[@-\xff]+|\r\n?|\n/g)) {
      if (/[\x80-\xff]/.test(word)) words.add(word);
      else if (words.size === 0 && word < ' ') line++;
    }
  }
  for await (const bytes of contentOf(source)) {
    const text = pending + iconv.decode(bytes, 'binary');
    pending = /[@-\xff]*\r?$/.exec(text.slice(-LONGEST_WORD))?.[0] ?? '';
    collect(text.slice(0, text.length - pending.length));
    if (words.size >= MOST_WORDS) break;
  }
  if (words.size < MOST_WORDS) collect(pending);
  return { words: Array.from(words, (word) => iconv.encode(word, 'binary')), line };
}
