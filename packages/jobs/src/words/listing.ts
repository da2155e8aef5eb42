import type { Listing } from '@io/report';
import { aligned, inBlocks } from '../text/format';

/** A page's table as a summary shows it. */
export function listingText({ heading, introduction, rows, hasFigures, note }: Listing): string {
  const title = introduction ? `${heading}. ${introduction}` : `${heading}:`;
  return `${title}\n${hasFigures ? inBlocks(rows) : aligned(rows)}${note ? `${note}\n` : ''}`;
}
