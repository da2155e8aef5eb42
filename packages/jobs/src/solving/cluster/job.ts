import { CENTER_ALGORITHMS, defaultAlgorithm, OBJECTIVES } from '@core/centers';
import {
  aimOf,
  cluster,
  type ClusterOptions,
  groundsOfCluster,
  recomputeCluster,
} from '@problems/classic';
import { OptionError } from '@core/runtime';
import { needsSearch, problemOf as centersOf, rulesIn } from '@search/engine';
import { amountRole, equityRole, namesOf } from '../../instance/columns';
import { choice, column, unstored } from '../../options/kinds';
import { PASS_GROUP, PASSES } from '../../options/passes';
import { ifLarge } from '../../passes/maybe';
import type { Problem } from '../../problem/problem';
import { limitOption } from '../../rules/limits';
import { hasRule, RULE_GROUPS, RULES, SEARCH } from '../../rules/options';
import { predictor } from '../../rules/predict';
import { ruledProblem } from '../../rules/problem';
import { describeRuled } from '../../rules/words';
import { type OptionsWith, solvingJob } from '../../solve/solving-job';
import { costLines } from '../../words/costs';
import { equityLines, facilityLines } from './words';

const NOTES = `
With no other option this is k-means. You can add any of the hard rules, and combine them.
The options --strategy and --gap have no effect here.

Examples:
  fairclust cluster people.csv -k 4 --features age,income --labels clusters.csv
  fairclust cluster pupils.csv --group sex --link household --apart feuds.csv --max-size 24
  fairclust cluster towns.csv -k 5 --objective center --metric haversine --features lat,lon
  fairclust cluster towns.csv --objective median --weight people --distances roads.csv \\
    --sites sites.csv --budget 10 --site-cost cost --exact
  fairclust cluster towns.csv --metric haversine --weight people --sites sites.csv \\
    --objective facility --opening-cost rent --max-size beds --split
  fairclust cluster towns.csv --metric haversine --weight people -k 8 --equity kind`;

const OPTIONS = {
  objective: unstored(
    choice(
      'name',
      'what to keep small: squared distances (means, the default), distances (median), the longest (center) or distances and site costs (facility)',
      [...OBJECTIVES, 'facility'],
    ),
  ),
  openingCost: unstored(
    limitOption(
      'for the facility objective, what opening a site costs in weight times distance (such as person-km), as a number or a column',
    ),
  ),
  equity: unstored(
    column(
      'place the centers so that the worst-served group in this column has the shortest average distance',
    ),
  ),
  algorithm: choice(
    'name',
    'the search method (default: the one that suits the objective)',
    CENTER_ALGORITHMS,
  ),
  ...RULES,
  ...SEARCH,
  ...PASSES,
};
type Options = OptionsWith<typeof OPTIONS>;

export const job = solvingJob({
  command: 'cluster',
  summary: 'Put similar rows into clusters, under any rules on size, mix and who goes together',
  notes: NOTES,
  heading: {
    title: 'Clusters',
    introduction: 'The rows are grouped around centers, so that each is near its own.',
  },
  options: OPTIONS,
  groups: { ...RULE_GROUPS, ...PASS_GROUP },
  ifLarge,
  requireUsable(options) {
    if (options.guarantee !== 'paper' || !hasRule(options)) return;
    throw new OptionError('guarantee', 'paper takes no hard rule here; use balance or must-link.');
  },
  problemOf,
  predictor,
});

function problemOf(options: Options): Problem {
  const { algorithm, exact, effort, openingCost, equity } = options;
  const objective = options.objective ?? (openingCost === undefined ? undefined : 'facility');
  const ruled = ruledProblem(options, (inputs) => {
    const { space, points, siteNumbers } = inputs;
    const fees = typeof openingCost === 'string' ? siteNumbers.at(-1) : undefined;
    const groups = equity === undefined ? undefined : points.groups[ruled.groups?.length ?? 0];
    const aim = {
      objective,
      openingCost: fees?.values ?? openingCost,
      equity: groups && namesOf(groups),
    } as ClusterOptions;
    const cohorts = groups && [groups];
    return {
      async solve(shared, loadSolver) {
        const request = { ...shared, ...aim };
        const solver = exact || needsSearch(request) ? await loadSolver() : undefined;
        const result = await cluster(space, { ...request, algorithm, exact, effort, solver });
        const isCounted = objective !== 'facility' || options.sizes !== undefined;
        const problem = centersOf(space, {
          ...aimOf(request),
          k: request.k ?? (isCounted ? result.rules?.k : undefined),
        });
        const isPlain = !result.rules && !problem.given;
        const settings = {
          centersAt: problem.placement,
          algorithm: isPlain ? (algorithm ?? defaultAlgorithm(problem)) : null,
          solver: solver?.name ?? null,
          openingCost: fees?.column ?? openingCost,
          equity: groups?.column,
        };
        const lines = groups
          ? equityLines(result, rulesIn(request).length > 0)
          : problem.opening && facilityLines(result, problem);
        const words = result.rules
          ? describeRuled(result, inputs, lines)
          : { lines: lines ?? costLines(result) };
        return { result, options: settings, cohorts, ...words };
      },
      recompute: (request, claim) => ({
        result: recomputeCluster(space, { ...request, ...aim }, claim),
        grounds: () => groundsOfCluster(space, { ...request, ...aim }, claim),
        cohorts,
      }),
    };
  });
  const feeColumn = typeof openingCost === 'string' ? openingCost : undefined;
  return {
    ...ruled,
    groups: [...(ruled.groups ?? []), ...equityRole(equity)],
    siteNumbers: [...(ruled.siteNumbers ?? []), ...amountRole('opening-cost', feeColumn)],
    distanceOptions: ['maxDistance', 'openingCost'],
    isCountFree: objective === 'facility',
  };
}
