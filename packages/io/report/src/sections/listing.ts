import { markup, type Markup, paragraph, section, table } from '../markup';
import { shortened } from '../text';
import type { Listing } from '../types';

export function listingSection({
  id,
  heading,
  introduction,
  rows,
  hasFigures,
  hasLists,
  note,
}: Listing): Markup {
  const [header, ...body] = rows;
  const cells = body.map(([name, ...rest]) => [shortened(name, 16), ...rest]);
  return section(
    id,
    heading,
    introduction && paragraph(introduction),
    hasLists
      ? body.map(namesUnderTitle)
      : hasFigures
        ? markup`<div class="scrolls" tabindex="0">${table(
            header.map((name) => shortened(name, 30)),
            cells,
            'figures',
          )}</div>`
        : table(header, cells),
    note && paragraph(note),
  );
}

/** One name a line, since a name may hold a comma. */
function namesUnderTitle([title, ...names]: readonly string[]): Markup {
  const items = names.map((name) => markup`<li>${shortened(name)}</li>`);
  return markup`<h3>${shortened(title)}</h3><ul class="names">${items}</ul>\n`;
}
