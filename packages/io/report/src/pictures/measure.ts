// With no browser to measure text, these are generous widths at the font size of a phone.
import { shortened } from '../text';

const FULL_WIDTH = /[MWmw@%\u1100-\u{10ffff}]/u;

export function textWidth(text: string): number {
  const widthOf = (letter: string): number =>
    FULL_WIDTH.test(letter) ? 12 : /\p{Lu}|[<>=+&#]/u.test(letter) ? 9 : 7.2;
  return [...text].reduce((sum, letter) => sum + widthOf(letter), 0);
}

export function fitted(text: string, width: number): string {
  let label = shortened(text);
  for (let most = label.length; textWidth(label) > width && most > 3; most--)
    label = shortened(text, most);
  return label;
}
