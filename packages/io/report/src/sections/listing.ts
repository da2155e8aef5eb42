import { markup, type Markup, paragraph, section, table } from '../markup';
import { shortened } from '../text';
import type { Listing } from '../types';

export function listingSection({
  id,
  heading,
  introduction,
  rows,
  hasFigures,
  note,
}: Listing): Markup {
  const [header, ...body] = rows;
  const cells = body.map(([name, ...rest]) => [shortened(name, 16), ...rest]);
  return section(
    id,
    heading,
    introduction && paragraph(introduction),
    hasFigures
      ? markup`<div class="scrolls" tabindex="0">${table(
          header.map((name) => shortened(name, 30)),
          cells,
          'figures',
        )}</div>`
      : table(header, cells),
    note && paragraph(note),
  );
}
