import { CENTER_ALGORITHMS, defaultAlgorithm } from '@core/centers';
import { cluster, recomputeCluster } from '@problems/classic';
import { OptionError } from '@core/runtime';
import { needsSearch, problemOf as centersOf } from '@search/engine';
import { choice } from '../../options/kinds';
import { objective } from '../../options/shared';
import type { Problem } from '../../problem/problem';
import { hasRule, RULE_GROUPS, RULES, SEARCH } from '../../rules/options';
import { predictor } from '../../rules/predict';
import { ruledProblem } from '../../rules/problem';
import { describeRuled } from '../../rules/words';
import { type OptionsWith, solvingJob } from '../../solve/solving-job';
import { costLines } from '../../words/costs';

const NOTES = `
Any hard rules can be combined. Here --strategy and --gap change nothing.

Examples:
  fairclust cluster people.csv -k 4 --features age,income --labels clusters.csv
  fairclust cluster pupils.csv --group sex --link household --apart feuds.csv --max-size 24
  fairclust cluster towns.csv -k 5 --objective center --metric haversine --features lat,lon
  fairclust cluster towns.csv --objective median --weight people --distances roads.csv \\
    --sites sites.csv --budget 10 --site-cost cost --exact`;

const OPTIONS = {
  objective,
  algorithm: choice('name', 'by default the one that fits the objective', CENTER_ALGORITHMS),
  ...RULES,
  ...SEARCH,
};
type Options = OptionsWith<typeof OPTIONS>;

export const job = solvingJob({
  command: 'cluster',
  summary: 'Find a k-means, k-median or k-center clustering, under any hard rules',
  notes: NOTES,
  heading: {
    title: 'Clusters',
    introduction: 'The rows are grouped around centers, so that each is near its own.',
  },
  options: OPTIONS,
  groups: RULE_GROUPS,
  requireUsable(options) {
    if (options.guarantee !== 'paper' || !hasRule(options)) return;
    throw new OptionError('guarantee', 'paper takes no hard rule here; use balance or must-link.');
  },
  problemOf,
  predictor,
});

function problemOf(options: Options): Problem {
  const { objective, algorithm, exact, effort } = options;
  return ruledProblem(options, (inputs) => ({
    async solve(request, loadSolver) {
      const { space } = inputs;
      const solver = exact || needsSearch(request) ? await loadSolver() : undefined;
      const result = await cluster(space, {
        ...request,
        objective,
        algorithm,
        exact,
        effort,
        solver,
      });
      const problem = centersOf(space, {
        ...request,
        objective,
        k: request.k ?? result.rules?.k,
      });
      const isPlain = !result.rules && !problem.given;
      const settings = {
        centersAt: problem.placement,
        algorithm: isPlain ? (algorithm ?? defaultAlgorithm(problem)) : null,
        solver: solver?.name ?? null,
      };
      const words = result.rules ? describeRuled(result, inputs) : { lines: costLines(result) };
      return { result, options: settings, ...words };
    },
    recompute: (request, claim) => ({
      result: recomputeCluster(inputs.space, { ...request, objective }, claim),
    }),
  }));
}
