import { silhouette } from '@core/centers';
import { createRandom, omitted, OptionError } from '@core/runtime';
import {
  hasProbabilities,
  type PairsFile,
  readAssignments,
  readLinks,
  readPairs,
} from '@io/data/portable';
import { auditPairs, type PairsAudit } from '@problems/spc';
import { auditLabels, type RuleOptions } from '@search/engine';
import { namesOf, role } from '../../instance/columns';
import { hasDistances } from '../../instance/geometry';
import type { Inputs } from '../../instance/inputs';
import { refuseAny } from '../../options/check';
import { column, table } from '../../options/kinds';
import { PAIR_RULES } from '../../options/pairs';
import { objective } from '../../options/shared';
import { PASS_GROUP, PASSES } from '../../options/passes';
import { ifLarge } from '../../passes/maybe';
import { byNearest } from '../../problem/prediction';
import type { Calls, Problem, Shared } from '../../problem/problem';
import { needsOf } from '../../rules/columns';
import { RULES } from '../../rules/options';
import { ruledProblem } from '../../rules/problem';
import { type OptionsWith, solvingJob } from '../../solve/solving-job';
import { namedLabels } from './labels';
import { type AuditResult, describeAudit, findingsOf } from './words';

const NOTES = `
Your labels are never changed. The exit code is 0 if they keep every rule that you give, and 5 if not.

Examples:
  fairclust audit people.csv --clusters segment --group sex --report audit.html
  fairclust audit people.csv --assignments segments.csv --group sex
  fairclust audit pupils.csv --clusters class --max-size 24 --apart feuds.csv
  fairclust audit people.csv --clusters segment --similarity local`;

const HARD_RULES = omitted(RULES, ['split']);
const OPTIONS = {
  clusters: column("the column that holds each row's cluster, as text or a number"),
  assignments: table(
    'a separate file of the labels, with an id and a label on each line, or with labels alone in the order of the rows',
  ),
  objective,
  pairs: table(
    'a file of pairs that should be together, with ids in the columns a,b and an optional probability of being separated',
  ),
  ...PAIR_RULES,
  ...HARD_RULES,
  ...PASSES,
};
type Options = OptionsWith<typeof OPTIONS>;

export const job = solvingJob({
  command: 'audit',
  summary: 'Check clusters that were made elsewhere against your rules, and describe them',
  notes: NOTES,
  heading: {
    title: 'Audit of a clustering',
    introduction:
      'The clusters are those of the input. They are checked and described, and no label is changed.',
  },
  options: OPTIONS,
  groups: { 'Hard rules': HARD_RULES, ...PASS_GROUP },
  ifLarge,
  without: [
    'budget',
    'siteCost',
    'quota',
    'siteGroup',
    'unrestricted',
    'open',
    'guarantee',
    'strategy',
    'solver',
    'gap',
    'timeLimit',
    'labels',
    'details',
    'centersOut',
    'verbose',
  ],
  requireUsable({ clusters, assignments }) {
    if ((clusters ?? assignments) === undefined)
      throw new OptionError(
        'clusters',
        'is missing. Name the column that has the labels, or give a file of them with --assignments.',
      );
  },
  problemOf,
  predictor: byNearest(
    'No rule is checked for the new rows, and a label is an index into the clusters of the audit.',
  ),
});

function problemOf(options: Options): Problem {
  const needs = needsOf(options);
  const { groups = [] } = needs;
  const column = options.assignments === undefined ? options.clusters : undefined;
  const labels = role('clusters', column).map((it) => ({ ...it, required: true }));
  return {
    ...needs,
    groups: [...groups, ...labels, ...role('together', options.together)],
    distanceOptions: ['maxDistance'],
    isCountFree: true,
    takesAnyK: true,
    mayLackFeatures: true,
    prepare: (inputs) => prepare(options, inputs, groups.length),
  };
}

/** Its own columns follow the `ofRules` that the hard rules have. */
async function prepare(options: Options, inputs: Inputs, ofRules: number): Promise<Calls> {
  const { points, space, reader } = inputs;
  const { objective, similarity, neighbors, tolerance, seed } = options;
  if (!hasDistances(inputs))
    refuseAny(
      options,
      ['similarity', 'maxDistance'],
      'needs features, and no column is numeric. Name some with --features.',
    );
  const assigned = reader.has('assignments')
    ? await reader.read('assignments', (source) =>
        readAssignments(source, points, options.clusters),
      )
    : undefined;
  const clusters = assigned ?? points.groups[ofRules];
  const together =
    options.together === undefined ? undefined : points.groups[ofRules + (assigned ? 0 : 1)];
  const { labels, names, sites } = namedLabels(clusters, inputs);
  const file = reader.has('pairs')
    ? await reader.read('pairs', async (source) =>
        (await hasProbabilities(source)) ? readPairs(source, points) : readLinks(source, points),
      )
    : undefined;
  const bounded: PairsFile | undefined = file && !('apart' in file) ? file : undefined;
  const idOf = (row: number): string => points.rows.idOf(row);

  async function audit(request: Shared & RuleOptions): Promise<AuditResult> {
    const found = auditLabels(
      space,
      { ...request, objective },
      { labels, count: names.length, sites },
    );
    const { executor, onProgress } = request;
    const pairs: PairsAudit | null =
      (bounded ?? together ?? similarity ?? neighbors ?? tolerance) === undefined
        ? null
        : await auditPairs(
            space,
            {
              k: Math.min(names.length, space.size),
              seed,
              executor,
              onProgress,
              pairs: bounded?.pairs,
              similarity,
              neighbors,
              together: together && namesOf(together),
              tolerance,
            },
            labels,
          );
    const score = hasDistances(inputs) ? silhouette(space, labels, createRandom(seed)) : null;
    const rows = names.map(() => 0);
    for (const label of labels) rows[label]++;
    const offenders = [
      ...found.offences.map(({ check, cluster, rows: own, ...figures }) => ({
        check,
        cluster: cluster === undefined ? undefined : names[cluster],
        ids: own?.map(idOf),
        ...figures,
      })),
      ...(pairs?.worst ?? []).map(({ a, b, bound }) => ({
        check: 'separated-pairs',
        ids: [a, b].map(idOf),
        upper: bound,
      })),
      ...(pairs?.sets ?? []).map(({ name, achieved, bound }) => ({
        check: 'separated-sets',
        set: name,
        achieved,
        upper: bound,
      })),
    ];
    return {
      ...found,
      objective,
      baselineCost: found.cost,
      lowerBound: null,
      stopped: null,
      checks: [...found.checks, ...(pairs?.checks ?? [])],
      audit: {
        column: clusters.column,
        clusters: [...names],
        rows,
        silhouette: score && { ...score },
        leastDelta: found.leastDelta,
        offenders,
        farthest: found.farthest.map(({ row, distance }) => ({ id: idOf(row), distance })),
        pairs: pairs && {
          count: pairs.pairCount,
          separated: pairs.brokenPairs,
          allowed: pairs.allowed,
        },
      },
    };
  }

  const calls = await ruledProblem(
    options,
    () => ({
      async solve(request) {
        const result = await audit(request);
        return {
          result,
          options: {
            clusters: clusters.column,
            together: together?.column ?? null,
            centersAt: options.centersAt ?? null,
          },
          ...findingsOf(result, inputs),
          ...describeAudit(result, inputs, sites !== undefined),
        };
      },
      async recompute(request) {
        const result = await audit(request);
        return { result, ...findingsOf(result, inputs) };
      },
    }),
    bounded ? null : {},
  ).prepare(inputs);
  return {
    ...calls,
    sideFiles: { ...calls.sideFiles, pairs: file?.source, assignments: assigned?.source },
  };
}
