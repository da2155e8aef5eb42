import { shortened } from './text';

/** HTML that is safe as it stands. Any plain string is text. */
export interface Markup {
  readonly source: string;
}

export type Content = Markup | string | false | undefined | readonly Content[];

const LONGEST_TEXT = 1500;

/** A template in which every string is escaped, for an element's content or a quoted attribute. */
export function markup(parts: TemplateStringsArray, ...contents: readonly Content[]): Markup {
  return { source: parts.map((part, at) => part + sourceOf(contents[at])).join('') };
}

function sourceOf(content: Content): string {
  if (!content) return '';
  if (typeof content === 'string')
    return shortened(content, LONGEST_TEXT).replace(
      /[&<>"']/g,
      (mark) => `&#${mark.charCodeAt(0)};`,
    );
  return 'source' in content ? content.source : content.map(sourceOf).join('');
}

export function section(id: string, heading: string, ...contents: readonly Content[]): Markup {
  return markup`<section id="${id}"><h2>${heading}</h2>\n${contents}</section>\n`;
}

/** Sentences, of which any may be absent. */
export type Sentences = readonly (string | false | undefined)[];

export function paragraph(...sentences: Sentences): Markup {
  return markup`<p>${spaced(sentences)}</p>\n`;
}

export function headline(text: string): Markup {
  return markup`<p class="headline">${text}</p>\n`;
}

export function captioned(picture: Content, ...caption: Sentences): Markup {
  return markup`<figure>${picture}<figcaption>${spaced(caption)}</figcaption></figure>\n`;
}

/** In a table of `figures`, the first column is a name that may wrap, and the rest are numbers. */
export function table(
  headings: readonly string[],
  rows: readonly (readonly Content[])[],
  kind?: 'figures',
): Markup {
  const head = headings.map((heading) => markup`<th scope="col">${heading}</th>`);
  const body = rows.map((row) => markup`<tr>${row.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`);
  return markup`<table${kind && markup` class="${kind}"`}><thead><tr>${head}</tr></thead><tbody>\n${body}</tbody></table>\n`;
}

function spaced(sentences: Sentences): Content {
  return sentences.filter(Boolean).map((sentence, at) => [at > 0 && ' ', sentence]);
}
