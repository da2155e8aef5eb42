import {
  type Center,
  centerProblem,
  checkCenters,
  checkOwnCenters,
  checkRatio,
  type Claim,
  claimedLocations,
  describeCenters,
  type Grounds,
  type Recomputed,
  statedBound,
  withCentroidRule,
} from '@core/centers';
import { type SpaceInput, toSpace } from '@core/metric';
import type { Check } from '@core/runtime';
import {
  describeLinks,
  groundsUnderRules,
  type Rechecked,
  recomputeUnderRules,
  type RuledClaim,
} from '@search/engine';
import { assignCliques } from './assign';
import { groundsOfLinks } from './bound';
import { checkLinks } from './checks';
import { type Instance, instanceOf } from './cliques';
import { requestOf } from './request';
import type { MustLinkOptions, MustLinkResult } from './types';

/**
 * The labels, cost and checks of a result of `mustLink`, from its centers: with no other rule, each set of linked points
 * goes to the one that serves it best. Its lower bound is trusted.
 */
export function recomputeMustLink(
  input: SpaceInput,
  given: MustLinkOptions,
  claim: Claim & RuledClaim,
): Recomputed & Rechecked & Pick<MustLinkResult, 'links'> {
  const { options, hasOnlyLinks } = requestOf(given);
  if (!hasOnlyLinks) {
    const result = recomputeUnderRules(toSpace(input, options), options, claim);
    return { ...result, links: result.rules.links };
  }
  const instance = linkedInstance(input, options);
  const { problem } = instance;
  const stated = claimedLocations(problem, claim.centers);
  const { locations, labels, cost } = assignCliques(instance, stated);
  const centers = describeCenters(problem, locations);
  const ratio = statedBound(claim.checks, 'approximation-ratio');
  const checks = [
    ...checkRules(instance, options, centers, labels),
    ...checkRatio(cost, claim.lowerBound, ratio),
  ];
  return { centers, labels, cost, links: linkFigures(instance), checks };
}

export function linkedInstance(input: SpaceInput, options: MustLinkOptions): Instance {
  const problem = centerProblem(toSpace(input, options), options);
  return instanceOf(options.centroid ? withCentroidRule(problem, options) : problem, options);
}

export function checkRules(
  { problem, centroid }: Instance,
  options: MustLinkOptions,
  centers: readonly Center[],
  labels: Int32Array,
): Check[] {
  return [
    ...checkCenters(problem, centers),
    checkLinks(options, labels),
    ...(centroid ? [checkOwnCenters(centers, labels)] : []),
  ];
}

export function linkFigures({ cliques }: Instance): MustLinkResult['links'] {
  return describeLinks(cliques.map(({ length }) => length));
}

export function groundsOfMustLink(
  input: SpaceInput,
  given: MustLinkOptions,
  claim: RuledClaim,
): Grounds {
  const { options, hasOnlyLinks } = requestOf(given);
  return hasOnlyLinks
    ? groundsOfLinks(linkedInstance(input, options))
    : groundsUnderRules(toSpace(input, options), options, claim);
}
