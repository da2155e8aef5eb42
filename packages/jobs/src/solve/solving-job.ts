// What a solving command says of itself, and the job that is made from that.
import { omitted } from '@core/runtime';
import type { StoredResult } from '@io/data/portable';
import type { Host } from '../contracts/host';
import type { Done, Job } from '../contracts/job';
import type { Checked, Declarations } from '../contracts/option';
import { checkOptions, givenOptions, storedOptions } from '../options/check';
import { table } from '../options/kinds';
import { sideTables, type Tables } from '../options/reading';
import { INPUT, OUTPUT, SHARED, type SharedOptions, SOLVING } from '../options/shared';
import { requirePartners, SITING } from '../options/siting';
import type { CommandName, Heading } from '../page/run';
import type { Predictor } from '../problem/prediction';
import type { Problem } from '../problem/problem';
import { type Request, solve } from './solve';

const POINTS = table(
  'your table, as CSV, xlsx, JSON, GeoJSON or Parquet with named columns (- reads standard input; optional with --distances)',
);

/** A command's own options, and the shared ones. */
export type OptionsWith<Own> = Checked<Own> & SharedOptions;

type SharedName = keyof typeof SHARED;

interface Definition<Command extends CommandName, Own, Without> extends Pick<
  Job,
  'summary' | 'notes'
> {
  readonly command: Command;
  readonly heading: Heading;
  readonly options: Own;
  /** Those of its options that it has in common with a few other commands, under their headings. */
  readonly groups?: Job['groups'];
  /** The shared options that mean nothing to it. */
  readonly without?: readonly Without[];
  /** Whether --site-cost needs no budget, since without -k it is what is made least. */
  readonly pricesSites?: boolean;
  /** Refuses options that a user may not ask for, though a result may store them. */
  requireUsable?(options: OptionsWith<Own>): void;
  /** Does the run in passes over shards, if the rows need that. */
  ifLarge?<Result>(request: Request, host: Host): Promise<Done<Result> | undefined>;
  /** `stored` is the result that the options come from, if they do. */
  problemOf(options: OptionsWith<Own>, stored?: StoredResult<Command>): Problem;
  readonly predictor: Predictor<StoredResult<NoInfer<Command>>>;
}

/** What the jobs that reuse a result need of the one that made it. */
export interface Maker<Stored = StoredResult> {
  readonly heading: Heading;
  readonly predictor: Predictor<Stored>;
  /** Checks the options of a run, and states its problem. */
  pose(points: unknown, options: unknown): Request;
  /** The problem that a result answers, on these tables. */
  restate(stored: Stored, tables: Tables): { problem: Problem; options: SharedOptions };
}

export type SolvingJob<
  Command extends CommandName,
  Own extends Declarations,
  Without extends SharedName = never,
> = Job<StoredResult<Command>, Own & Omit<typeof SHARED, Without>> & Maker<StoredResult<Command>>;

export function solvingJob<
  Command extends CommandName,
  Own extends Declarations,
  Without extends SharedName = never,
>(definition: Definition<Command, Own, Without>): SolvingJob<Command, Own, Without> {
  const { command, summary, notes, heading, predictor, options: own, groups = {} } = definition;
  const { without = [] } = definition;
  const offered = (group: Declarations): Declarations => omitted(group, without);
  const isGrouped = (name: string): boolean => Object.values(groups).some((group) => name in group);
  const declared = { ...own, ...omitted(SHARED, without) };
  function check(given: unknown): OptionsWith<Own> {
    const known = Object.keys(declared);
    return {
      ...checkOptions(command, own, given, known),
      ...checkOptions(command, SHARED, given, known),
    };
  }
  function pose(input: unknown, given: unknown): Request {
    const points = POINTS.check('points', input);
    const options = check(given);
    definition.requireUsable?.(options);
    requirePartners(options, definition.pricesSites);
    const problem = definition.problemOf(options);
    const stored = storedOptions({ ...own, ...SHARED }, options);
    return { command, heading, problem, points, options, stored };
  }
  return {
    pose,
    summary,
    notes,
    heading,
    predictor,
    inputs: { '[points]': POINTS.help },
    options: declared,
    groups: {
      [`Options of ${command}`]: Object.fromEntries(
        Object.entries(own).filter(([name]) => !isGrouped(name)),
      ),
      ...groups,
      Centers: offered(SITING),
      Input: offered(INPUT),
      Solving: offered(SOLVING),
      Output: offered(OUTPUT),
    },
    json: 'print the result as JSON in place of the summary',
    async run([input], given, host) {
      const request = pose(input, given);
      return (await definition.ifLarge?.(request, host)) ?? solve(request, host);
    },
    restate(result, tables) {
      const { options: stored, objective, seed }: StoredResult = result;
      const options = check({
        ...givenOptions(declared, { ...stored, objective, seed }),
        ...sideTables(tables),
        // A TSPLIB file has features and a metric, but takes no option for them.
        ...(stored.format === 'tsplib' && { features: undefined, metric: undefined }),
      });
      return { problem: definition.problemOf(options, result), options };
    },
  };
}
