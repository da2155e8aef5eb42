import { OptionError } from '@core/runtime';
import {
  balance,
  BALANCE_ALGORITHMS,
  type BalanceOptions,
  recomputeBalance,
} from '@problems/probabilistic-fair';
import { type Command, Option } from 'commander';
import { loadSolver } from '../backends';
import type { Inputs } from '../inputs';
import { choice, columnList, number, repeatable } from '../option-kinds';
import { type SharedFlags, solvingCommand } from '../options';
import type { Calls, Problem } from '../problem';
import { solve } from '../solve';
import type { Claim } from '../stored/claim';
import { parseBounds, spelledAsHeader, storedBounds } from './balance-bounds';
import { type AttributeFlags, columnsOf, rolesOf, SHARE } from './balance-columns';
import { checkDescriber, describeBalance } from './balance-summary';
import { balanceWarnings } from './balance-warnings';

type Limits = Pick<
  BalanceOptions,
  'delta' | 'bounds' | 'minSize' | 'maxSize' | 'algorithm' | 'epsilon'
>;

type Flags = SharedFlags & Limits & AttributeFlags;

const EXAMPLES = `
Give at least one of --group, --probability, --value, --min-size and --max-size; they can be
combined. A column with one of these roles is a feature only if --features names it.

Examples:
  fairclust balance people.csv -k 4 --group sex --group race --labels clusters.csv
  fairclust balance people.csv -k 4 --group sex --bounds sex:Female=0.4:0.6
  fairclust balance people.csv -k 4 --probability p_urban,p_suburban,p_rural
  fairclust balance people.csv -k 4 --value age --bounds age=35: --min-size 100`;

export function addTo(program: Command): void {
  solvingCommand(program, 'balance', ownOptions())
    .description('Cluster so that every cluster mirrors the population')
    .addHelpText('after', EXAMPLES)
    .action((path: string | undefined, flags: Flags) => {
      const { group, probability, value, minSize, maxSize } = flags;
      if ((group ?? probability ?? value ?? minSize ?? maxSize) === undefined) {
        throw new OptionError(
          'group',
          'or --probability, --value, --min-size or --max-size must say what to balance.',
        );
      }
      return solve(path, flags, balanceProblem(flags));
    });
}

export function balanceProblem(flags: Flags): Problem {
  return { command: 'balance', ...rolesOf(flags), prepare: (inputs) => prepare(flags, inputs) };
}

function ownOptions(): Option[] {
  return [
    repeatable('--group <column>', "balance the shares of this column's groups", String),
    columnList(
      '--probability <a,b>',
      "each row's probabilities of its groups, which sum to 1; one column is a group against the rest",
    ),
    repeatable('--value <column>', 'balance the mean of this numeric column', String),
    number(
      '--delta <share>',
      'a population figure f allows (1 - delta)f to f/(1 - delta) (default: 0.2)',
      SHARE,
    ),
    repeatable(
      '--bounds <name=lo:hi>',
      'in place of --delta, bound the share (0 to 1) of column:group or of a probability column, or the mean of a value; an empty end is open',
      parseBounds,
    ),
    number('--min-size <size>', 'the fewest rows, or least weight, of a cluster in use', {
      min: 0,
    }),
    number('--max-size <size>', 'the most rows, or weight, of a cluster', { min: 0 }),
    choice(
      '--algorithm <name>',
      'how the LP is rounded; by default flow where it applies, and otherwise iterative',
      BALANCE_ALGORITHMS,
    ),
    number(
      '--epsilon <share>',
      'how far sampled-groups widens the bounds for the drawn groups (default: 0.05)',
      SHARE,
    ),
  ];
}

function prepare(flags: Flags, inputs: Inputs): Calls {
  const { delta, minSize, maxSize, algorithm, epsilon, guarantee, strategy, gap } = flags;
  const settings = { delta, minSize, maxSize, algorithm, epsilon, guarantee, strategy, gap };
  const { group, probability, value } = columnsOf(flags, inputs.points);
  const bounds = flags.bounds?.map((given) => ({
    ...given,
    name: spelledAsHeader(given.name, inputs.points),
  }));
  const rules = { group, probability, value, bounds };
  return {
    async solve(shared) {
      const solver = await loadSolver(flags.solver);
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
          bounds: bounds?.map(storedBounds) ?? null,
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
