import { OptionError } from '@core/runtime';
import type { StoredResult } from '@io/data/portable';
import { groundsOfMustLink, mustLink, recomputeMustLink } from '@problems/must-link';
import { requireExactable, rulesIn } from '@search/engine';
import { table } from '../../options/kinds';
import { centroid, objective } from '../../options/shared';
import type { Problem } from '../../problem/problem';
import { requireStrictIfExact, RULE_GROUPS, RULES, SEARCH } from '../../rules/options';
import { predictor } from '../../rules/predict';
import { ruledProblem } from '../../rules/problem';
import { describeRuled } from '../../rules/words';
import { type OptionsWith, solvingJob } from '../../solve/solving-job';
import { describeCheck, fewGroupsWarning } from './words';

const NOTES = `
Say who belongs together with --link, --pairs or both. You can add any other hard rule.
The options --strategy and --gap have no effect here.

Examples:
  fairclust must-link pupils.csv -k 4 --link household --labels schools.csv
  fairclust must-link pupils.csv --pairs siblings.csv --objective center --sites schools.csv -k 3`;

const OPTIONS = {
  objective,
  pairs: table(
    'a file of pairs to keep together, with two ids on each line under the header a,b (the same as --links)',
  ),
  centroid,
  ...RULES,
  ...SEARCH,
};
type Options = OptionsWith<typeof OPTIONS>;

export const job = solvingJob({
  command: 'must-link',
  summary: 'Cluster so that linked rows, such as a household, always stay together',
  notes: NOTES,
  heading: {
    title: 'Clusters that keep linked rows together',
    introduction:
      'The rows are grouped around centers, and rows that are linked must share a cluster.',
  },
  options: OPTIONS,
  groups: RULE_GROUPS,
  requireUsable({ pairs, link, links, apart, apartBy }) {
    if ((pairs ?? link ?? links ?? apart ?? apartBy) !== undefined) return;
    throw new OptionError('pairs', 'or --link must say which rows belong together.');
  },
  problemOf,
  predictor,
});

function problemOf(options: Options, stored?: StoredResult<'must-link'>): Problem {
  // A result with no `exact` is from a release that kept every pair together, whatever its type.
  const ignoresType = stored !== undefined && !('exact' in stored.options);
  const { objective, centroid, guarantee, exact, effort } = options;
  const settings = { objective, centroid, guarantee, exact, effort };
  return ruledProblem(
    options,
    (inputs) => ({
      async solve(request, loadSolver, { link }) {
        requireStrictIfExact(options);
        requireExactable(inputs.space, { ...request, ...settings });
        const needsSolver = exact || rulesIn(request).some((name) => !name.startsWith('link'));
        const solver = needsSolver ? await loadSolver() : undefined;
        const result = await mustLink(inputs.space, { ...request, ...settings, solver });
        return {
          result,
          options: { ...result.settings, link, ...(solver && { solver: solver.name }) },
          ...describeRuled(result, inputs),
          describeCheck: (check) => describeCheck(check, result.links),
          warnings: result.rules ? [] : fewGroupsWarning(result),
        };
      },
      recompute(request, claim) {
        const result = recomputeMustLink(inputs.space, { ...request, ...settings }, claim);
        return {
          result,
          grounds: () => groundsOfMustLink(inputs.space, { ...request, ...settings }, claim),
          describeCheck: (check) => describeCheck(check, result.links),
        };
      },
    }),
    { ignoresType },
  );
}
