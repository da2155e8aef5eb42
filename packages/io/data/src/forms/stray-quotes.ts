// Many programs write tab-separated text with no quoting, so a quote there may be plain text.
import { looksLikeNumber } from '../cells';

const QUOTED_CELL = /^ *"[^"]*(?:""[^"]*)*" *$/;
/** Each cell that starts with a quote, up to its closing one if there is one. */
const QUOTED_PARTS = /(?<=^|\t) *"[^"]*(?:""[^"]*)*("?)/g;
const SAMPLE_LINES = 200;

/**
 * Puts quotes around cells such as `"Big Al`, on lines that are whole rows only if their quotes
 * are text. `onStray` hears of each such line, counted from 0.
 */
export class StrayQuotes {
  private readonly width: number;
  /** The last filled line waits for the next, which shows whether a quoted cell goes on. */
  private waiting = '';
  private isInQuotes = false;
  private line = 0;

  constructor(
    sample: string,
    private readonly onStray: (line: number) => void,
  ) {
    const lines = sample.split('\n', SAMPLE_LINES);
    this.width = Math.max(...lines.map((line) => widthOf(line.replace(QUOTED_PARTS, ''))));
  }

  /** How much text is held back. */
  get held(): number {
    return this.waiting.length;
  }

  /** The next stretch of the mended text. */
  mend(piece: string, isLast: boolean): string {
    const lines = (this.waiting + piece).split('\n');
    const end = isLast ? lines.length : Math.max(0, lines.slice(0, -1).findLastIndex(isFilled));
    this.waiting = lines.slice(end).join('\n');
    let text = '';
    for (let at = 0; at < end; at++, this.line++) {
      text += `${lines[at].includes('"') ? this.mendLine(lines, at) : lines[at]}\n`;
    }
    return text;
  }

  private mendLine(lines: readonly string[], at: number): string {
    const line = lines[at];
    let [staysOpen, hasTail] = [false, false];
    const emptied = (this.isInQuotes ? `"${line}` : line).replace(
      QUOTED_PARTS,
      (part: string, closing: string, start: number, whole: string) => {
        staysOpen = closing === '';
        hasTail ||= !/^ *(?:\t|$)/.test(whole.slice(start + part.length));
        return '';
      },
    );
    const isStray =
      !this.isInQuotes &&
      this.width > 1 &&
      widthOf(line) === this.width &&
      (hasTail || (staysOpen ? this.isRowAfter(lines, at) : widthOf(emptied) < this.width));
    this.isInQuotes = staysOpen && !isStray;
    if (!isStray) return line;
    this.onStray(this.line);
    return line
      .split('\t')
      .map((cell) => (QUOTED_CELL.test(cell) ? cell : `"${cell.replaceAll('"', '""')}"`))
      .join('\t');
  }

  /** Whether a quote that is left open would swallow a row. */
  private isRowAfter(lines: readonly string[], at: number): boolean {
    let next = at + 1;
    while (next < lines.length && !isFilled(lines[next])) next++;
    if (next === lines.length) return true;
    // Text may hold tabs and line ends too, but hardly with a bare number between them.
    const [after, before] = [
      lines[at].slice(lines[at].lastIndexOf('"')),
      lines[next].split('"')[0],
    ];
    const hasNumber = `${after}\t${before}`
      .split('\t')
      .some((cell) => looksLikeNumber(cell.trim()));
    return hasNumber && widthOf(lines[next]) === this.width;
  }
}

function isFilled(line: string): boolean {
  return line.trim() !== '';
}

function widthOf(line: string): number {
  return line.split('\t').length;
}
