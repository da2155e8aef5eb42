import { OptionError } from '@core/runtime';
import { balance, BALANCE_ALGORITHMS, recomputeBalance } from '@problems/probabilistic-fair';
import type { Claim } from '../../instance/claim';
import type { Inputs } from '../../instance/inputs';
import { choice, columnList, columns, number } from '../../options/kinds';
import { objective } from '../../options/shared';
import type { Calls, Problem } from '../../problem/problem';
import { type OptionsWith, solvingJob } from '../../solve/solving-job';
import { boundsOption, spelledAsHeader } from './bounds';
import { columnsOf, rolesOf, SHARE } from './columns';
import { predictor } from './predict';
import { balanceWarnings } from './warnings';
import { checkDescriber, describeBalance } from './words';

const NOTES = `
Give at least one of --group, --probability, --value, --min-size and --max-size; they can be
combined. A column with one of these roles is a feature only if --features names it.

Examples:
  fairclust balance people.csv -k 4 --group sex --group race --labels clusters.csv
  fairclust balance people.csv -k 4 --group sex --bounds sex:Female=0.4:0.6
  fairclust balance people.csv -k 4 --probability p_urban,p_suburban,p_rural
  fairclust balance people.csv -k 4 --value age --bounds age=35: --min-size 100`;

const OPTIONS = {
  objective,
  group: columns("balance the shares of this column's groups"),
  probability: columnList(
    'a,b',
    "each row's probabilities of its groups, which sum to 1; one column is a group against the rest",
  ),
  value: columns('balance the mean of this numeric column'),
  delta: number(
    'share',
    'a population figure f allows (1 - delta)f to f/(1 - delta) (default: 0.2)',
    SHARE,
  ),
  bounds: boundsOption(
    'in place of --delta, bound the share (0 to 1) of column:group or of a probability column, or the mean of a value; an empty end is open',
  ),
  minSize: number('size', 'the fewest rows, or least weight, of a cluster in use', { min: 0 }),
  maxSize: number('size', 'the most rows, or weight, of a cluster', { min: 0 }),
  algorithm: choice(
    'name',
    'how the LP is rounded; by default flow where it applies, and otherwise iterative',
    BALANCE_ALGORITHMS,
  ),
  epsilon: number(
    'share',
    'how far sampled-groups widens the bounds for the drawn groups (default: 0.05)',
    SHARE,
  ),
};
type Options = OptionsWith<typeof OPTIONS>;

export const job = solvingJob({
  command: 'balance',
  summary: 'Cluster so that every cluster mirrors the population',
  notes: NOTES,
  heading: {
    title: 'Balanced clusters',
    introduction:
      'The rows are grouped around centers, with limits on how far the mix or the size of a cluster may stray.',
  },
  options: OPTIONS,
  requireUsable({ group, probability, value, minSize, maxSize }) {
    if ((group ?? probability ?? value ?? minSize ?? maxSize) !== undefined) return;
    throw new OptionError(
      'group',
      'or --probability, --value, --min-size or --max-size must say what to balance.',
    );
  },
  problemOf,
  predictor,
});

function problemOf(options: Options): Problem {
  return { ...rolesOf(options), prepare: (inputs) => prepare(options, inputs) };
}

function prepare(options: Options, inputs: Inputs): Calls {
  const { delta, minSize, maxSize, algorithm, epsilon, guarantee, strategy, gap } = options;
  const settings = { delta, minSize, maxSize, algorithm, epsilon, guarantee, strategy, gap };
  const { group, probability, value } = columnsOf(options, inputs.points);
  const bounds = options.bounds?.map((given) => ({
    ...given,
    name: spelledAsHeader(given.name, inputs.points),
  }));
  const rules = { objective: options.objective, group, probability, value, bounds };
  return {
    async solve(shared, loadSolver) {
      const solver = await loadSolver();
      const result = await balance(inputs.space, { ...shared, ...rules, ...settings, solver });
      const { sizes, measures } = result;
      return {
        result: { ...result, balance: { sizes, measures } },
        options: {
          ...result.settings,
          solver: solver.name,
          group: group?.map(({ name }) => name) ?? null,
          probability: probability?.map(({ name }) => name) ?? null,
          value: value?.map(({ name }) => name) ?? null,
          bounds: bounds ?? null,
        },
        ...describeBalance(result, inputs, solver.name),
        warnings: balanceWarnings(result, inputs, bounds ?? []),
      };
    },
    recompute(shared, claim: Claim<'balance'>) {
      const result = recomputeBalance(inputs.space, { ...shared, ...rules, ...settings }, claim);
      // The figures with no fairness rule stay as they are stored.
      const measures = result.measures.map((measure, at) => ({
        ...claim.stored.balance.measures[at],
        ...measure,
      }));
      return {
        result: { ...result, balance: { sizes: result.sizes, measures } },
        describeCheck: checkDescriber({ ...result, measures }, inputs),
      };
    },
  };
}
