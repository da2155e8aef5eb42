import {
  baselineOf,
  boundFields,
  type CenterProblem,
  type CenterSolution,
  checkRatio,
  describeCenters,
  locationOf,
  proveBound,
  solveCenters,
} from '@core/centers';
import { requireArguments, type SpaceInput, toSpace } from '@core/metric';
import { bestProof } from '@core/proofs';
import { boundFaults, type Guarantee, modesOf, type Run, startRun } from '@core/runtime';
import { clusterUnderRules, improveUnder, type Means, meansOf, readRules } from '@search/engine';
import { type Assignment, assignCliques, cheapest } from './assign';
import { groundsOfLinks } from './bound';
import type { Instance } from './cliques';
import { guaranteedCover } from './cover';
import { checkRules, linkFigures, linkedInstance } from './outcome';
import { requestOf } from './request';
import { type Bounded, searchCliques } from './search';
import { SHAPES } from './shapes';
import type { MustLinkOptions, MustLinkResult } from './types';

/** Among more cliques, the search under rules adds time and next to nothing to plain local search. */
const MOST_IMPROVED = 5000;

/**
 * A clustering in which linked points are never separated, for every objective and siting rule. For
 * `center` it starts from Algorithm 4 of Brubach et al., "Fairness, Semi-Supervised Learning, and
 * More", whose τ is our guess at the radius. Linked points form cliques, and plain local search with
 * each clique as one client does the rest; its lower bounds prove how good the result is. The search under
 * hard rules improves on that, and takes over where there are rules other than links.
 */
export async function mustLink(input: SpaceInput, given: MustLinkOptions): Promise<MustLinkResult> {
  requireArguments('mustLink', input, given, SHAPES);
  const { options, hasOnlyLinks } = requestOf(given);
  const run = startRun(options);
  const means = meansOf(options, run);
  const { guarantee } = modesOf({ guarantee: options.guarantee });
  const settingsOf = ({ siting, placement }: CenterProblem): MustLinkResult['settings'] => ({
    k: siting.k < Infinity ? siting.k : null,
    centersAt: placement,
    guarantee,
    centroid: options.centroid ?? false,
  });
  if (!hasOnlyLinks) {
    const { result, solved } = await clusterUnderRules(toSpace(input, options), options, run);
    return { ...result, settings: settingsOf(solved.rules.problem), links: result.rules.links };
  }
  const instance = linkedInstance(input, options);
  const { problem } = instance;
  const plain = await solveCenters(instance.problem, run, { effort: 'rough' });
  const found = await solve(instance, plain, guarantee, run);
  const isSearched =
    !problem.given &&
    (guarantee === 'strict' || (instance.centroid && problem.objective !== 'center'));
  const searched = isSearched ? await improved(instance, found, options, means) : found.answer;
  const bounds = [found.lowerBound, plain.lowerBound].filter((bound) => bound !== null);
  const { cheaper, ...proven } = await proveBound(
    problem,
    groundsOfLinks(instance).statement,
    {
      cost: searched.cost,
      effort: means.effort,
      locations: searched.locations,
      lowerBound: bounds.length > 0 ? Math.max(...bounds) : null,
      proof: bestProof(found.proof, plain.proof),
    },
    run,
  );
  const answer = cheaper ? cheapest(searched, assignCliques(instance, cheaper)) : searched;

  const used = new Set(answer.labels);
  const kept = answer.locations.filter(
    (location, label) =>
      problem.given ?? (used.has(label) || problem.siting.open.some((site) => site === location)),
  );
  const centers = describeCenters(problem, kept);
  const { labels, cost, locations } = assignCliques(
    instance,
    centers.map((center) => locationOf(problem, center)),
  );
  const { lowerBound, proof } = boundFields(proven, cost);
  return {
    objective: problem.objective,
    settings: settingsOf(problem),
    centers,
    labels,
    cost,
    ...baselineOf(problem, plain.locations, locations, ...(cheaper ? [cheaper] : [])),
    lowerBound,
    proof,
    links: linkFigures(instance),
    checks: [
      ...checkRules(instance, options, centers, labels),
      ...checkRatio(cost, lowerBound, found.ratio),
      ...boundFaults(lowerBound, cost),
    ],
    stopped: run.stopped,
  };
}

async function solve(
  instance: Instance,
  plain: CenterSolution,
  guarantee: Guarantee,
  run: Run,
): Promise<Bounded & { ratio: number | null }> {
  const { objective, given, sites } = instance.problem;
  const atPlainCenters = assignCliques(instance, plain.locations);
  if (given)
    return {
      answer: atPlainCenters,
      lowerBound: atPlainCenters.cost,
      proof: { kind: 'nearest', bound: atPlainCenters.cost },
      ratio: null,
    };
  const isPaper = guarantee === 'paper' && sites?.unreachable === undefined;
  const start = objective === 'center' ? await guaranteedCover(instance, run, !isPaper) : undefined;
  if (start && isPaper) return start;
  const first = start && { ...start, answer: cheapest(start.answer, atPlainCenters) };
  const { answer, lowerBound, proof } = await searchCliques(instance, run, first);
  // Where distances are missing, only the search makes sure that every clique can reach its center.
  const rivals = sites?.unreachable === undefined ? [first?.answer ?? atPlainCenters] : [];
  const best = cheapest(answer, ...rivals);
  return {
    answer: best,
    lowerBound: lowerBound ?? start?.lowerBound ?? null,
    proof,
    ratio: start?.ratio ?? null,
  };
}

async function improved(
  instance: Instance,
  { answer, lowerBound }: Bounded,
  options: MustLinkOptions,
  means: Means,
): Promise<Assignment> {
  const isLarge = !instance.centroid && instance.cliques.length > MOST_IMPROVED * means.effort;
  if (isLarge || answer.cost <= (lowerBound ?? 0)) return answer;
  const rules = readRules(instance.problem, options);
  const better = await improveUnder(rules, { ...answer, lowerBound }, means);
  return better.keepsRules ? cheapest(answer, assignCliques(instance, better.locations)) : answer;
}
