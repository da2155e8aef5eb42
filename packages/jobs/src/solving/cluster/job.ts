import { CENTER_ALGORITHMS, centerProblem, defaultAlgorithm } from '@core/centers';
import { cluster, recomputeCluster } from '@problems/classic';
import type { Inputs } from '../../instance/inputs';
import { choice, toggle } from '../../options/kinds';
import { objective } from '../../options/shared';
import { byNearest } from '../../problem/prediction';
import type { Calls, Problem } from '../../problem/problem';
import { type OptionsWith, solvingJob } from '../../solve/solving-job';
import { costLines } from '../../words/costs';

const NOTES = `
Here --guarantee, --strategy and --gap change nothing, and only --exact uses --solver.

Examples:
  fairclust cluster people.csv -k 4 --features age,income --labels clusters.csv
  fairclust cluster towns.csv -k 5 --objective center --metric haversine --features lat,lon
  fairclust cluster towns.csv --objective median --weight people --distances roads.csv \\
    --sites sites.csv --budget 10 --site-cost cost --exact`;

const OPTIONS = {
  objective,
  algorithm: choice('name', 'by default the one that fits the objective', CENTER_ALGORITHMS),
  exact: toggle('go on to a proven optimum, by MIP; the centers must be points or sites'),
};
type Options = OptionsWith<typeof OPTIONS>;

export const job = solvingJob({
  command: 'cluster',
  summary: 'Find a k-means, k-median or k-center clustering, with no fairness rule',
  notes: NOTES,
  heading: {
    title: 'Clusters',
    introduction:
      'The rows are grouped around centers, so that each is near its own. No fairness rule applies.',
  },
  options: OPTIONS,
  problemOf,
  predictor: byNearest(),
});

function problemOf(options: Options): Problem {
  return { prepare: (inputs) => prepare(options, inputs) };
}

function prepare(options: Options, { space }: Inputs): Calls {
  const { objective, algorithm, exact } = options;
  return {
    async solve(shared, loadSolver) {
      const solver = exact ? await loadSolver() : undefined;
      const problem = centerProblem(space, { ...shared, objective });
      const result = await cluster(space, { ...shared, objective, algorithm, exact, solver });
      const settings = {
        centersAt: problem.placement,
        algorithm: problem.given ? null : (algorithm ?? defaultAlgorithm(problem)),
        solver: solver?.name ?? null,
      };
      return { result, options: settings, lines: costLines(result) };
    },
    recompute: (shared, claim) => ({
      result: recomputeCluster(space, { ...shared, objective }, claim),
    }),
  };
}
