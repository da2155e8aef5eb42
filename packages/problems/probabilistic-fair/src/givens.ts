import { centerProblem } from '@core/centers';
import { type SpaceInput, toSpace } from '@core/metric';
import { startRun } from '@core/runtime';
import {
  type BalanceOptions,
  type Instance,
  readPopulation,
  sizesOf,
  withBounds,
  withSampledGroups,
} from '@search/engine';
import { settingsOf } from './settings';

/** The validated options, which are all that a check needs. */
export function givensOf(
  input: SpaceInput,
  options: Omit<BalanceOptions, 'solver'>,
): Omit<Instance, 'solver'> {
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
