import { OptionError } from '@core/runtime';
import { cover, type CoverOptions, groundsOfCover, recomputeCover } from '@problems/cover';
import type { Claim } from '../../instance/claim';
import { equityRole, namesOf } from '../../instance/columns';
import type { Inputs } from '../../instance/inputs';
import { refuseAny } from '../../options/check';
import { column, integer, number, unstored } from '../../options/kinds';
import type { Calls, Problem, Shared } from '../../problem/problem';
import { needsOf } from '../../rules/columns';
import { naming } from '../../rules/conflicts';
import { capacityOption, limitOption } from '../../rules/limits';
import { RULES, SEARCH, SHARE } from '../../rules/options';
import { readRules } from '../../rules/read';
import { type OptionsWith, solvingJob } from '../../solve/solving-job';
import { predictor } from './predict';
import { checkDescriber, describeCover, warningsOf } from './words';

const NOTES = `
With -k or --budget, it reaches as many people as it can. With neither, it finds the fewest sites that
reach everyone, or with --site-cost the cheapest. The options --guarantee, --strategy and --gap have
no effect here.

Examples:
  fairclust cover towns.csv --metric haversine --radius 30
  fairclust cover towns.csv --metric haversine --radius 20 -k 8 --weight people --labels towns.geojson
  fairclust cover towns.csv --distances minutes.csv --sites sites.csv --radius 15 --weight people \\
    --share 0.95 --site-cost rent --max-size beds`;

const OPTIONS = {
  radius: number(
    'distance',
    'how far a site reaches, such as 30 for every row within 30 km (required)',
    { min: 0 },
  ),
  share: number(
    'share',
    'the share of the rows (or weight) that must be reached, such as 0.95 for 95% (default: all)',
    SHARE,
  ),
  times: integer(
    'count',
    'how many sites must be in reach of a row, such as 2 to have a backup (default: 1)',
    {
      min: 1,
    },
  ),
  equity: unstored(
    column(
      'with a limited number of sites or a budget, reach as much as possible of the worst-served group in this column',
    ),
  ),
  maxSize: unstored(
    limitOption(
      'the most rows (or weight) that one site can serve, as a number or a column of the sites file',
    ),
  ),
  capacity: unstored(
    capacityOption(
      "a limit on each site's total of a column, such as patients=200, or patients=beds for a column of the sites",
    ),
  ),
  split: {
    ...RULES.split,
    help: 'when sites have limited room, let a row be divided among them or served in part',
  },
  exact: {
    ...SEARCH.exact,
    help: 'search until the answer is proven to be the best possible, which can take long',
  },
  effort: SEARCH.effort,
};
type Options = OptionsWith<typeof OPTIONS>;

export const job = solvingJob({
  command: 'cover',
  summary: 'Find the fewest sites that reach everyone, or those that reach the most people',
  notes: NOTES,
  heading: {
    title: 'Who is within reach',
    introduction: 'Sites are chosen so that people have one within a set distance.',
  },
  options: OPTIONS,
  pricesSites: true,
  requireUsable(options) {
    if (options.radius === undefined)
      throw new OptionError(
        'radius',
        'is missing. Give the distance within which a site reaches a row.',
      );
    refuseAny(
      options,
      ['centers'],
      'has no use in cover. List the sites in --sites, and those that stay in --open.',
    );
    refuseAny(options, ['unrestricted'], 'has no use in cover, which needs no -k; leave it out.');
    if (options.centersAt === 'anywhere')
      throw new OptionError('centersAt', 'is always at rows or sites here; leave it out.');
  },
  problemOf,
  predictor,
});

function problemOf(options: Options): Problem {
  const needs = needsOf(options);
  return {
    ...needs,
    groups: equityRole(options.equity),
    distanceOptions: ['radius'],
    isCountFree: true,
    prepare: (inputs) => prepare(options, inputs),
  };
}

async function prepare(options: Options, inputs: Inputs): Promise<Calls> {
  const { radius = NaN, share, times, exact, effort } = options;
  const {
    rules: { maxSize, capacity, split },
    stated,
  } = await readRules(options, inputs);
  const groups = options.equity === undefined ? undefined : inputs.points.groups[0];
  const own = { radius, share, times, maxSize, capacity, split, equity: groups && namesOf(groups) };
  const requestOf = (shared: Shared): CoverOptions => ({
    ...shared,
    ...own,
    ...{ centersAt: undefined },
  });
  const findings = {
    cohorts: groups && [groups],
    describeCheck: checkDescriber(own, stated, inputs),
  };
  return {
    async solve(shared, loadSolver) {
      const solver = await loadSolver();
      const result = await naming(inputs, () =>
        cover(inputs.space, { ...requestOf(shared), exact, effort, solver }),
      );
      const { maxSize: size, capacity: loads } = stated;
      return {
        result,
        options: {
          solver: solver.name,
          equity: groups?.column ?? null,
          maxSize: size,
          capacity: loads,
          split: stated.split,
          effort,
        },
        ...findings,
        ...describeCover(result, own, inputs),
        warnings: warningsOf(result, own, inputs),
      };
    },
    recompute: (shared, claim: Claim<'cover'>) => ({
      result: recomputeCover(inputs.space, requestOf(shared), {
        ...claim,
        shares: claim.stored.shares,
      }),
      grounds: () => groundsOfCover(inputs.space, requestOf(shared)),
      ...findings,
    }),
  };
}
