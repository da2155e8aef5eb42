// Result formats 1 and 2. A later release may add fields, so none is refused for being unknown.
import * as z from 'zod';
import { proofSchema } from './proof-schema';

const text = z.string();
const number = z.number();
const amount = z.number().min(0);
const index = z.int().min(0);
const list = z.array;
const object = z.looseObject;

const center = object({
  id: text.nullable().describe('Of the chosen row or site; null for any other center.'),
  coordinates: list(number).nullable().describe('In input units; null without features.'),
});
const centers = list(center).min(1);
const sha256 = text.regex(/^[0-9a-f]{64}$/);
const file = object({
  path: text.describe('From the folder of the result, or absolute; empty for a table in memory.'),
  sha256,
  fromRows: z
    .boolean()
    .optional()
    .describe('The table was given as objects, so the digest is of no file.'),
});
const lp = object({ objective: number, lowerBound: number });
const demand = z.union([number, text]).nullable().describe('A number, or the name of a column.');
const names = list(text).nullable();
const withFacility = z.enum(['means', 'median', 'center', 'facility']);
const spread = object({ count: index, stride: index });

const measure = object({
  name: text,
  kind: z.enum(['group', 'probability', 'value']),
  lower: number,
  upper: number,
  population: number,
  clusters: list(number.nullable()),
  violation: amount,
});
const ownFigures = object({ sizes: list(amount), measures: list(measure) });
const balanceFigures = ownFigures.extend({
  measures: list(
    measure.extend({ plainClusters: list(number.nullable()), plainViolation: amount }),
  ),
});

const options = object({
  features: names,
  categories: names.optional(),
  id: text.nullable(),
  weight: text.nullable(),
  missing: z.enum(['error', 'drop', 'fill']),
  metric: z
    .enum(['euclidean', 'manhattan', 'chebyshev', 'angular', 'haversine', 'gower'])
    .nullable(),
  scale: z.enum(['standard', 'none']),
  format: text,
  distanceColumns: names,
  sheet: names,
  encoding: names,
  delimiter: names,
  decimal: names,
  headerRow: names,
  k: index.nullable(),
  budget: amount.nullable(),
  siteCost: text.nullable(),
  quota: z.record(text, index).nullable(),
  siteGroup: text.nullable(),
  unrestricted: z.boolean(),
  open: names,
}).describe('The options in force, named as the flags in camel case; null if not used.');

const common = object({
  format: z.literal(1),
  objective: z.enum(['means', 'median', 'center']),
  seed: z.int(),
  options,
  input: object({
    points: file.extend({ rows: index }).nullable(),
    distances: file.optional(),
    sites: file.optional(),
    centers: file.optional(),
    pairs: file.optional(),
    links: file.optional(),
    apart: file.optional(),
    assignments: file.optional(),
    scaling: object({ means: list(number), deviations: list(number.positive()) })
      .nullable()
      .describe('A scaled value is (value − mean) / deviation.'),
    categories: list(object({ column: text, names: list(text).min(1) }))
      .optional()
      .describe("Each name has a coordinate in its feature's place: 1 in its rows, and else 0."),
  }),
  stopped: z.enum(['time-limit', 'aborted', 'search-limit']).nullable(),
  cost: amount.describe('In scaled units, and weighted.'),
  baselineCost: amount.describe('The cost with no fairness rule.'),
  lowerBound: number.nullable().describe('A proven bound on the optimum of the whole problem.'),
  proof: proofSchema.nullable().optional().describe('What lowerBound can be recomputed from.'),
  baselineCenters: list(center).min(1).optional().describe('The centers that cost baselineCost.'),
  lp: lp.nullable(),
  checks: list(
    object({ name: text, bound: number, achieved: number.nullable(), holds: z.boolean() }),
  ),
  centers,
  ids: list(text)
    .min(1)
    .describe('The rows used. Every list with an item for each row follows it.'),
  labels: list(index).describe('An index into centers for each row: the clustering, or one draw.'),
  balance: balanceFigures.optional(),
  loads: list(
    object({
      kind: z.enum(['size', 'rows', 'capacity']),
      name: text,
      totals: list(amount),
      lower: list(amount),
      upper: list(amount.nullable()),
    }),
  )
    .optional()
    .describe("For each limit on size or capacity, every cluster's total and its range."),
  shares: list(object({ row: index, center: index, share: number }))
    .optional()
    .describe('With --split, the parts of each row that is split. A row indexes ids.'),
  groups: list(
    object({
      column: text,
      name: text.nullable(),
      weight: amount,
      served: amount,
      meanDistance: amount.nullable(),
      longestDistance: amount.nullable(),
      plainMeanDistance: amount.nullable().optional(),
    }),
  )
    .optional()
    .describe(
      "With --by, --equity or balanced groups: each group's weight, how much of it is served, and how far away.",
    ),
  seal: sha256.describe('Of the choices and the trusted figures, so that an edit shows.'),
});

const pairwise = common.extend({
  command: z.literal('pairwise'),
  options: options.extend({ together: text.nullable(), similarityRadius: amount.nullable() }),
  distribution: object({
    rounding: z.enum(['clocks', 'kt', 'independent']),
    anchors: centers.optional().describe('The fixed centers, where a draw moves them.'),
    probabilities: list(list(amount)).describe("Each row's, over the anchors or else the centers."),
  }),
});

const mustLink = common.extend({
  command: z.literal('must-link'),
  options: options.extend({ link: text.nullable() }),
  links: object({ groups: index, points: index, largest: index }),
});

const community = common.extend({
  command: z.literal('community'),
  distribution: object({ anchors: centers, radii: list(amount), distance: amount }),
  community: object({
    triangle: z.enum(['holds', 'broken', 'unchecked']),
    separation: object({
      rows: spread,
      allPairs: z.boolean(),
      ratio: amount,
      tightestPair: object({
        a: index,
        b: index,
        distance: amount,
        probability: amount,
      }).nullable(),
    }),
    radiusBound: object({ radius: amount, risk: amount }).nullable(),
    drawnBalls: list(index).describe('The anchor that each cluster of the stored draw grew from.'),
    sampled: object({
      draws: index,
      meanRadius: amount,
      communityRows: spread,
      communityRadius: amount,
      worstCommunity: object({ row: index, size: index, meanPieces: amount }),
    }),
  }),
});

const balance = common.extend({
  command: z.literal('balance'),
  options: options.extend({
    group: names,
    probability: names,
    value: names,
    bounds: list(
      object({ name: text, lower: number.nullable(), upper: number.nullable() }),
    ).nullable(),
  }),
  prices: object({
    measures: list(text),
    offsets: list(number.nullable()),
    coefficients: list(list(number)),
    radius: amount.nullable(),
  }),
  balance: balanceFigures,
});

const lottery = common.extend({
  command: z.literal('lottery'),
  options: options.extend({ target: demand, radius: demand, chance: demand }),
  lp,
  stretch: amount.nullable(),
  lottery: list(object({ probability: amount, centers: list(index).min(1) })).min(1),
  schedule: list(list(index).min(1))
    .min(1)
    .optional()
    .describe("With --periods, each one's centers."),
});

const determinize = common.extend({
  command: z.literal('determinize'),
  options: options.extend({ target: demand }),
  stretch: amount,
});

const continuous = common.extend({
  command: z.literal('continuous'),
  objective: withFacility,
  options: options.extend({ fairRadius: demand, outliers: index.nullable() }),
  labels: list(z.int().min(-1)).describe(
    'An index into centers for each row, or -1 for an outlier.',
  ),
  stretch: amount.nullable(),
});

const cover = common.extend({
  command: z.literal('cover'),
  objective: z.literal('cover'),
  options: options.extend({ radius: amount, times: index.nullable() }),
  labels: list(z.int().min(-1)).describe(
    'An index into centers for each row, or -1 if it is left out.',
  ),
  coverage: object({ covered: amount, total: amount }).describe('By weight.'),
});

const audit = common.extend({
  command: z.literal('audit'),
  balance: ownFigures.optional(),
  audit: object({
    column: text,
    clusters: list(text).describe('The name that each label has in the input.'),
    rows: list(index),
    silhouette: object({
      value: number,
      sampled: index
        .nullable()
        .describe('The rows that it is estimated from; null if it is exact.'),
    }).nullable(),
    leastDelta: amount.nullable().describe('The least delta whose bounds the labels keep.'),
    offenders: list(
      object({
        check: text,
        cluster: text.optional(),
        set: text.optional(),
        ids: list(text).optional(),
        achieved: number.optional(),
        lower: number.optional(),
        upper: number.nullable().optional(),
      }),
    ).describe('Up to ten for each check that fails, the worst first.'),
    farthest: list(object({ id: text, distance: amount })),
    pairs: object({ count: index, separated: index, allowed: amount })
      .nullable()
      .describe('Of single pairs with a bound. Allowed is the sum of the bounds.'),
  }),
});

const teams = common.extend({
  command: z.literal('teams'),
  objective: z.literal('teams'),
  balance: ownFigures.optional(),
  teams: object({
    rows: list(index),
    features: list(
      object({
        column: text,
        mean: number,
        deviation: amount,
        means: list(number.nullable()),
        deviations: list(amount.nullable()),
      }),
    ),
    categories: list(
      object({
        column: text,
        unevenness: index.describe(
          'The rows by which teams are off their shares, rounded either way.',
        ),
        groups: list(object({ name: text, counts: list(index) })),
      }),
    ),
  }),
});

export const resultSchema = z
  .discriminatedUnion('command', [
    common.extend({ command: z.literal('cluster'), objective: withFacility }),
    pairwise,
    mustLink,
    community,
    balance,
    lottery,
    determinize,
    continuous,
    cover,
    audit,
    teams,
  ])
  .meta({ title: 'A fairclust result, format 1' });

const NO_ROWS = { ids: true, labels: true } as const;
const inPasses = {
  format: z.literal(2),
  objective: z.literal('means'),
  lowerBound: z.null(),
  lp: z.null(),
  clusterRows: list(index).describe('The number of rows in each cluster.'),
  labelsFile: file
    .nullable()
    .describe("The input's rows with a column cluster, which is empty for a dropped row."),
};

export const passedSchema = z
  .discriminatedUnion('command', [
    common.omit(NO_ROWS).extend({ ...inPasses, command: z.literal('cluster') }),
    balance.omit(NO_ROWS).extend(inPasses),
    audit.omit(NO_ROWS).extend({
      ...inPasses,
      audit: audit.shape.audit.pick({ column: true, clusters: true, rows: true, leastDelta: true }),
    }),
  ])
  .meta({ title: 'A fairclust result of a run in passes, format 2' });

/** The content of a result file whose labels are in a file of their own. */
export type PassedResult = z.infer<typeof passedSchema>;

type AnyResult = z.infer<typeof resultSchema>;

/** The content of a result file, of any command or of one. */
export type StoredResult<Command extends AnyResult['command'] = AnyResult['command']> = Extract<
  AnyResult,
  { command: Command }
>;

export type StoredCenter = z.infer<typeof center>;
