import { OptionError } from '@core/runtime';
import { readLinks } from '@io/data/portable';
import { mustLink, recomputeMustLink } from '@problems/must-link';
import { namesOf, role } from '../../instance/columns';
import type { Inputs } from '../../instance/inputs';
import { column, table } from '../../options/kinds';
import { centroid, objective } from '../../options/shared';
import { byNearest } from '../../problem/prediction';
import type { Calls, Problem } from '../../problem/problem';
import { type OptionsWith, solvingJob } from '../../solve/solving-job';
import { costLines, priceLine } from '../../words/costs';
import { describeCheck, fewGroupsWarning } from './words';

const NOTES = `
Give --pairs or --link, or both. No LP is solved, so --strategy, --solver and --gap change nothing.

Examples:
  fairclust must-link pupils.csv -k 4 --link household --labels schools.csv
  fairclust must-link pupils.csv --pairs siblings.csv --objective center --sites schools.csv -k 3`;

const OPTIONS = {
  objective,
  pairs: table('a CSV file with the columns a,b'),
  link: column('keep rows with the same value together; an empty one is no link'),
  centroid,
};
type Options = OptionsWith<typeof OPTIONS>;

export const job = solvingJob({
  command: 'must-link',
  summary: 'Cluster so that linked rows are never separated',
  notes: NOTES,
  heading: {
    title: 'Clusters that keep linked rows together',
    introduction:
      'The rows are grouped around centers, and rows that are linked must share a cluster.',
  },
  options: OPTIONS,
  requireUsable({ pairs, link }) {
    if ((pairs ?? link) !== undefined) return;
    throw new OptionError('pairs', 'or --link must say which rows belong together.');
  },
  problemOf,
  predictor: byNearest(
    'A new row may be separated from rows that it is linked to. Solve again with it included.',
  ),
});

function problemOf(options: Options): Problem {
  return {
    groups: role('link', options.link),
    pairs: options.pairs,
    prepare: (inputs) => prepare(options, inputs),
  };
}

async function prepare(options: Options, { points, space, reader }: Inputs): Promise<Calls> {
  const { objective, centroid, guarantee } = options;
  const file = reader.has('pairs')
    ? await reader.read('pairs', (source) => readLinks(source, points))
    : undefined;
  const grouping = options.link === undefined ? undefined : points.groups[0];
  const rules = {
    objective,
    pairs: file?.pairs,
    link: grouping && namesOf(grouping),
    centroid,
    guarantee,
  };
  return {
    sideFiles: { pairs: file?.source },
    async solve(shared) {
      const result = await mustLink(space, { ...shared, ...rules });
      return {
        result,
        options: { ...result.settings, link: grouping?.column ?? null },
        lines: [...costLines(result), priceLine(result)],
        describeCheck: (check) => describeCheck(check, result.links),
        warnings: fewGroupsWarning(result),
      };
    },
    recompute(shared, claim) {
      const result = recomputeMustLink(space, { ...shared, ...rules }, claim);
      return { result, describeCheck: (check) => describeCheck(check, result.links) };
    },
  };
}
