import { hasTwoSitingRules, requireAttribute, requirePublished, rulesIn } from '@search/engine';
import type { MustLinkOptions } from './types';

const LINKS = ['link', 'links'];

/** The options with all pairs under both of their names, and whether links are the only rule. */
export function requestOf(given: MustLinkOptions): {
  options: MustLinkOptions;
  hasOnlyLinks: boolean;
} {
  requireAttribute(given);
  if (given.guarantee === 'paper') requirePublished(given, LINKS);
  const pairs = (given.pairs ?? given.links) && [...(given.pairs ?? []), ...(given.links ?? [])];
  return {
    options: { ...given, pairs, links: pairs },
    hasOnlyLinks:
      !(given.exact && given.guarantee !== 'paper') &&
      !hasTwoSitingRules(given) &&
      rulesIn(given).every((name) => LINKS.includes(name)),
  };
}
