import type { Check } from '@core/runtime';
import type { MustLinkResult } from '@problems/must-link';
import { linksText } from '../../rules/limit-words';
import { counted } from '../../text/format';

export function describeCheck(check: Check, links: MustLinkResult['links']): string[] | undefined {
  return check.name === 'links' ? [linksText(links, check)] : undefined;
}

export function fewGroupsWarning({ links, labels, settings: { k } }: MustLinkResult): string[] {
  const parts = labels.length - links.points + links.groups;
  if (links.groups === 0) return ['No two rows are linked, so this is a plain clustering.'];
  if (k === null || parts >= k) return [];
  return [
    `The links join the rows into ${counted(parts, 'group')}, so there cannot be ${k} clusters. Links carry over: a with b and b with c puts a with c.`,
  ];
}
