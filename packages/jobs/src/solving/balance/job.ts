import { OptionError } from '@core/runtime';
import {
  balance,
  BALANCE_ALGORITHMS,
  groundsOfBalance,
  recomputeBalance,
} from '@problems/probabilistic-fair';
import { requireExactable } from '@search/engine';
import { choice, number } from '../../options/kinds';
import { objective } from '../../options/shared';
import { PASS_GROUP, PASSES } from '../../options/passes';
import { ifLarge } from '../../passes/maybe';
import type { Problem } from '../../problem/problem';
import {
  hasRule,
  requireStrictIfExact,
  RULE_GROUPS,
  RULES,
  SEARCH,
  SHARE,
} from '../../rules/options';
import { predictor } from '../../rules/predict';
import { ruledProblem } from '../../rules/problem';
import { costlyGroups, fewerThan } from '../../rules/warnings';
import { type OptionsWith, solvingJob } from '../../solve/solving-job';
import { gapWarnings } from '../../words/costs';
import { checkDescriber, describeBalance } from './words';

const NOTES = `
Give at least one rule, such as --group sex. Rules can be combined. A column that a rule uses counts
as a feature only if --features names it. To form classes that are all alike, use teams instead.

Examples:
  fairclust balance people.csv -k 4 --group sex --group race --labels clusters.csv
  fairclust balance people.csv -k 4 --group sex --bounds sex:Female=0.4:0.6
  fairclust balance people.csv -k 4 --probability p_urban,p_suburban,p_rural
  fairclust balance people.csv -k 4 --value age --bounds age=35: --min-size 100`;

const OPTIONS = {
  objective,
  ...RULES,
  ...SEARCH,
  ...PASSES,
  algorithm: choice(
    'name',
    'which published method the paper guarantee runs (default: flow where it applies, or else iterative)',
    BALANCE_ALGORITHMS,
  ),
  epsilon: number(
    'share',
    'how much the sampled-groups algorithm loosens the limits on shares (default: 0.05)',
    SHARE,
  ),
};
type Options = OptionsWith<typeof OPTIONS>;

export const job = solvingJob({
  command: 'balance',
  summary: 'Cluster similar rows, and give every cluster a fair mix of each group',
  notes: NOTES,
  heading: {
    title: 'Balanced clusters',
    introduction:
      'The rows are grouped around centers, with limits on how far the mix or the size of a cluster may stray.',
  },
  options: OPTIONS,
  groups: { ...RULE_GROUPS, ...PASS_GROUP },
  ifLarge,
  requireUsable(options) {
    if (hasRule({ ...options, delta: undefined, bounds: undefined })) return;
    throw new OptionError(
      'group',
      'or --probability, --value, --min-size or --max-size must say what to balance.',
    );
  },
  problemOf,
  predictor,
});

function problemOf(options: Options): Problem {
  const { objective, algorithm, epsilon, guarantee, strategy, gap, exact, effort } = options;
  const settings = { objective, algorithm, epsilon, guarantee, strategy, gap, exact, effort };
  const ruled = ruledProblem(options, (inputs) => ({
    async solve(request, loadSolver, { group, probability, value, bounds }) {
      requireStrictIfExact(options);
      requireExactable(inputs.space, { ...request, ...settings });
      const solver = await loadSolver();
      const result = await balance(inputs.space, { ...request, ...settings, solver });
      const { sizes, measures, labels, plainSizes, stopped } = result;
      return {
        result: { ...result, balance: { sizes, measures } },
        options: { ...result.settings, solver: solver.name, group, probability, value, bounds },
        plainCenters: result.plainCenters,
        ...describeBalance(result, inputs, solver.name, options.verbose),
        warnings: [
          ...gapWarnings(result),
          ...(result.rules
            ? []
            : fewerThan(result.settings.k, new Set(labels).size, plainSizes, !!stopped)),
          ...costlyGroups(result, inputs, bounds ?? []),
        ],
      };
    },
    recompute(request, claim) {
      const result = recomputeBalance(inputs.space, { ...request, ...settings }, claim);
      const { sizes, measures } = result;
      return {
        result: { ...result, balance: { sizes, measures } },
        grounds: () => groundsOfBalance(inputs.space, { ...request, ...settings }, claim),
        describeCheck: checkDescriber(result, inputs),
      };
    },
  }));
  return { ...ruled, needsSolver: true };
}
