import { centerProblem } from '@core/centers';
import { type Space, type SpaceInput, toSpace } from '@core/metric';
import { startRun } from '@core/runtime';
import {
  type BalanceOptions,
  type Instance,
  leavesCountOpen,
  problemOf,
  readPopulation,
  requirePublished,
  sizesOf,
  withBounds,
  withSampledGroups,
} from '@search/engine';
import { settingsOf } from './settings';

const PUBLISHED = ['group', 'probability', 'value', 'bounds', 'minSize', 'maxSize'];

/** The options of a strict run, refused before any search if they are wrong. */
export function strictRequest<Options extends Omit<BalanceOptions, 'solver'>>(
  space: Space,
  options: Options,
): Options {
  const problem = problemOf(
    space,
    leavesCountOpen(options) ? { ...options, k: 1, open: [] } : options,
  );
  const delta = options.delta === 'tightest' ? 0 : options.delta;
  const { minSize } = settingsOf(problem, readPopulation(options, problem.weights), {
    ...options,
    delta,
  });
  return { ...options, minSize: options.minSize ?? minSize ?? undefined };
}

/** The validated options of a run under the paper's guarantee, which are all that a check needs. */
export function givensOf(
  input: SpaceInput,
  options: Omit<BalanceOptions, 'solver'>,
): Omit<Instance, 'solver'> {
  requirePublished(options, PUBLISHED);
  const run = startRun(options);
  const problem = centerProblem(toSpace(input, options), options);
  const unbounded = readPopulation(options, problem.weights);
  const settings = settingsOf(problem, unbounded, options);
  const population = withBounds(unbounded, settings.delta, options.bounds ?? [], options.value);
  const modelled =
    settings.epsilon === null
      ? population
      : withSampledGroups(population, settings.epsilon, run.random.fork('groups'));
  const sizes = sizesOf(population, settings);
  return { problem, settings, population, modelled, sizes, run };
}
