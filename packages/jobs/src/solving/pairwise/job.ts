import { OptionError } from '@core/runtime';
import { readPairs } from '@io/data/portable';
import { groundsOfPairwise, pairwise, pairwiseDraws, recomputePairwise } from '@problems/spc';
import { ROUNDINGS } from '@rounding/kt';
import type { Claim } from '../../instance/claim';
import { namesOf, role } from '../../instance/columns';
import type { Inputs } from '../../instance/inputs';
import { choice, table } from '../../options/kinds';
import { PAIR_RULES } from '../../options/pairs';
import { centroid, objective } from '../../options/shared';
import { byNearest } from '../../problem/prediction';
import type { Calls, Problem } from '../../problem/problem';
import { type OptionsWith, solvingJob } from '../../solve/solving-job';
import { describePairwise, findingsOf } from './words';

const NOTES = `
Say who belongs together with --pairs, --similarity or --together. You can combine them.

Examples:
  fairclust pairwise people.csv -k 4 --similarity local --labels clusters.csv
  fairclust pairwise people.csv -k 4 --pairs pairs.csv --out result.json
  fairclust pairwise people.csv -k 4 --together household --tolerance 0.1
  fairclust pairwise people.csv -k 30 --objective center --similarity radius --centroid`;

const OPTIONS = {
  objective,
  pairs: table(
    'a file with the columns a,b,probability, where the line c1,c2,0.1 lets those two rows be separated at most 10% of the time',
  ),
  ...PAIR_RULES,
  centroid,
  rounding: choice(
    'name',
    'the method that draws the clusters from the probabilities (default: clocks, or kt with the paper guarantee)',
    ROUNDINGS,
  ),
};
type Options = OptionsWith<typeof OPTIONS>;

export const job = solvingJob({
  command: 'pairwise',
  summary: 'Draw clusters at random so that similar or listed pairs are rarely separated',
  notes: NOTES,
  heading: {
    title: 'Clusters that keep pairs together',
    introduction:
      'The rows are grouped around centers by a random draw, in which certain pairs are rarely separated. The promises on pairs are about their chances over all possible draws.',
  },
  options: OPTIONS,
  requireUsable({ pairs, similarity, together }) {
    if ((pairs ?? similarity ?? together) !== undefined) return;
    throw new OptionError(
      'pairs',
      'or --similarity or --together must say which rows belong together.',
    );
  },
  problemOf,
  predictor: byNearest('No bound on separation holds for a new row. Solve again with it included.'),
});

function problemOf(options: Options): Problem {
  return {
    groups: role('together', options.together),
    prepare: (inputs) => prepare(options, inputs),
  };
}

async function prepare(options: Options, { points, space, reader }: Inputs): Promise<Calls> {
  const { objective, similarity, neighbors, tolerance, centroid, guarantee, rounding } = options;
  const file = reader.has('pairs')
    ? await reader.read('pairs', (source) => readPairs(source, points))
    : undefined;
  const grouping = options.together === undefined ? undefined : points.groups[0];
  const together = grouping && namesOf(grouping);
  const rules = {
    objective,
    pairs: file?.pairs,
    similarity,
    neighbors,
    together,
    tolerance,
    centroid,
    guarantee,
    rounding,
  };
  return {
    sideFiles: { pairs: file?.source },
    async solve(shared, loadSolver) {
      const solver = await loadSolver();
      const { strategy, gap } = options;
      const result = await pairwise(space, { ...shared, ...rules, strategy, solver, gap });
      return {
        result,
        options: {
          ...result.settings,
          solver: solver.name,
          together: grouping?.column ?? null,
        },
        ...describePairwise(result, points, solver.name, file?.pairs, options.verbose),
        ...findingsOf(result, points),
      };
    },
    async recompute(shared, claim: Claim<'pairwise'>) {
      const result = await recomputePairwise(space, { ...shared, ...rules }, statedIn(claim));
      return {
        result,
        grounds: () => groundsOfPairwise(space, { ...shared, ...rules }),
        ...findingsOf(result, points),
      };
    },
    draws: (shared, claim: Claim<'pairwise'>) =>
      pairwiseDraws(space, { ...shared, objective, centroid }, statedIn(claim)),
  };
}

function statedIn({
  centers,
  stored,
  place,
}: Claim<'pairwise'>): Parameters<typeof recomputePairwise>[2] {
  const { distribution, options } = stored;
  const anchors = distribution.anchors && place(distribution.anchors);
  return { centers, distribution: { ...distribution, anchors }, settings: options };
}
