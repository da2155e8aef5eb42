import {
  determinize,
  DETERMINIZE_ALGORITHMS,
  groundsOfDeterminize,
  recomputeDeterminize,
} from '@problems/lottery';
import { demandRoles, demandsOf, namingClients } from '../../instance/demands';
import type { Inputs } from '../../instance/inputs';
import { choice, number, numberOrColumn } from '../../options/kinds';
import { byNearest } from '../../problem/prediction';
import type { Calls, Problem } from '../../problem/problem';
import { type OptionsWith, solvingJob } from '../../solve/solving-job';
import { stretchWarning } from '../../words/stretch';
import { describeCheck, linesOf, ruleOf } from './words';

const NOTES = `
Give as -k the number of sites that the rotation would open at a time. The fixed set has as many,
unless --alpha or --epsilon allows more. The options --weight, --strategy and --gap have no effect here.

Examples:
  fairclust determinize towns.csv -k 3 --alpha 2
  fairclust determinize service.csv -k 3 --features x,y --scale none --target expected_distance`;

const OPTIONS = {
  target: numberOrColumn(
    'the average distance to come close to, as a number or a column (default: the least that a lottery could promise to all)',
  ),
  alpha: number('factor', 'how many times k sites may open, such as 2 for twice as many (above 1)'),
  epsilon: number(
    'share',
    'open enough sites to stay this near to the targets, such as 0.2 for at most 20% farther (below 0.5)',
  ),
  algorithm: choice(
    'name',
    'run only this published method, with no search for a better answer after it',
    DETERMINIZE_ALGORITHMS,
  ),
};
type Options = OptionsWith<typeof OPTIONS>;

export const job = solvingJob({
  command: 'determinize',
  summary: 'Find one fixed set of sites that serves nearly as well as a rotation would',
  notes: NOTES,
  heading: {
    title: 'A fixed set of sites',
    introduction:
      'One set of sites is chosen for good, to come close to the average distances that a rotation of sites could give.',
  },
  options: OPTIONS,
  problemOf,
  predictor: byNearest('No target holds for a new row.'),
});

function problemOf(options: Options): Problem {
  return {
    ...demandRoles(options),
    distanceOptions: ['target'],
    prepare: (inputs) => prepare(options, inputs),
  };
}

function prepare(options: Options, { points, space }: Inputs): Calls {
  const { alpha, epsilon, algorithm, guarantee } = options;
  const { values, recorded } = demandsOf(options, points);
  const own = { target: values.target, alpha, epsilon, algorithm, guarantee };
  return {
    async solve(shared, loadSolver) {
      const solver = await loadSolver();
      const result = await namingClients(points, () =>
        determinize(space, { ...shared, ...own, solver }),
      );
      const { foundTarget, ...settings } = result.settings;
      return {
        result,
        options: { ...settings, solver: solver.name, target: recorded.target ?? foundTarget },
        lines: linesOf(result),
        rule: ruleOf(result),
        describeCheck,
        demand: values.target ?? foundTarget ?? undefined,
        warnings: stretchWarning(
          result.stretch,
          `One fixed set can seldom match a lottery; ${epsilon ? 'a smaller --epsilon' : 'a larger --alpha, or --epsilon in its place,'} allows more sites.`,
        ),
      };
    },
    recompute: (shared, claim) => ({
      result: recomputeDeterminize(space, { ...shared, ...own }, claim),
      grounds: () => groundsOfDeterminize(space, { ...shared, ...own }),
      describeCheck,
      demand: values.target,
    }),
  };
}
