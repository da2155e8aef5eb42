import { headline, markup, type Markup, paragraph, section } from '../markup';
import { figure, plural } from '../text';
import type { Notice, ReportedPromise } from '../types';

const MOST_LISTED = 30;

/** For a section that shows a bound being missed. */
export const SEE_PROMISES = 'Any slack that the method allows is stated with the promises above.';

export function noticeBox({ heading, text, details = [] }: Notice): Markup {
  const items = details.slice(0, MOST_LISTED).map((detail) => markup`<li>${detail}</li>`);
  const list = items.length > 0 && markup`<ul>${items}</ul>`;
  return markup`<aside class="notice"><h2>${heading}</h2>${paragraph(text)}${list}</aside>\n`;
}

export function promisesSection(promises: readonly ReportedPromise[], caveat?: string): Markup {
  const failed = promises.filter(({ holds }) => !holds).length;
  const failedFirst = promises.toSorted((a, b) => Number(a.holds) - Number(b.holds));
  const unproven = promises.filter(({ isUnproven }) => isUnproven).length;
  const passed =
    unproven === 0
      ? 'Every promise holds.'
      : `No promise fails, but ${figure(unproven)} could not be proven again.`;
  const rest = promises.length - MOST_LISTED;
  return section(
    'promises',
    'The promises',
    headline(
      failed === 0
        ? passed
        : `${figure(failed)} of ${plural(promises.length, 'promise')} ${failed === 1 ? 'fails' : 'fail'}.`,
    ),
    markup`<ul class="promises">${failedFirst.slice(0, MOST_LISTED).map(item)}</ul>`,
    caveat && paragraph(caveat),
    rest > 0 &&
      paragraph(
        `Not listed: ${figure(rest)} more, of which ${figure(Math.max(0, failed - MOST_LISTED))} fail.`,
      ),
  );
}

function item({ holds, isUnproven, text, details = [] }: ReportedPromise): Markup {
  const notes = details.map((detail) => markup`<small>${detail}</small>`);
  const [kind, verdict] = isUnproven
    ? ['unproven', 'Unproven']
    : holds
      ? ['holds', '✓ Holds']
      : ['fails', '✗ Fails'];
  return markup`<li class="${kind}"><b>${verdict}</b><div>${text}${notes}</div></li>\n`;
}
