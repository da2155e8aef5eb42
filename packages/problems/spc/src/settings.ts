import {
  type CenterProblem,
  centerProblem,
  isCountOnly,
  requireEveryDistance,
  withCentroidRule,
} from '@core/centers';
import { type SpaceInput, toSpace } from '@core/metric';
import { type Modes, modesOf, OptionError, requireChoice, requireInteger } from '@core/runtime';
import { ROUNDINGS } from '@rounding/kt';
import { type PairwiseOptions, type PairwiseSettings, SIMILARITIES } from './types';

const DEFAULT_NEIGHBORS = 100;
const MOST_LOCAL_NEIGHBORS = 125;

/** `auto` stays open until the LP's size is known. */
export type Settings = Omit<PairwiseSettings, 'strategy' | 'similarityRadius'> & Modes;

/** The problem as it was asked, and with its centers where the settings put them. */
export function setUp(
  input: SpaceInput,
  options: PairwiseOptions,
): { asked: CenterProblem; problem: CenterProblem; settings: Settings } {
  const asked = centerProblem(toSpace(input, options), options);
  const settings = settingsOf(options.centroid ? withCentroidRule(asked, options) : asked, options);
  return { asked, problem: { ...asked, placement: settings.centersAt }, settings };
}

function settingsOf(problem: CenterProblem, options: PairwiseOptions): Settings {
  if (problem.objective !== 'center')
    requireEveryDistance(problem, `the ${problem.objective} objective of pairwise`);
  const { centroid = false } = options;
  if (centroid && (!isCountOnly(problem.siting) || problem.siting.open.length > 0)) {
    throw new OptionError(
      'centroid',
      'may have to move any center, so it is for k or unrestricted sites only, not a budget, quotas or open sites.',
    );
  }
  const modes = modesOf(options);
  const isPaper = modes.guarantee === 'paper';
  if (isPaper && options.centersAt === 'anywhere') {
    throw new OptionError('centersAt', "must be points under the paper's guarantee; leave it out.");
  }
  const rounding = options.rounding ?? (isPaper ? 'kt' : 'clocks');
  return {
    k: problem.k,
    centersAt: isPaper && problem.placement === 'anywhere' ? 'points' : problem.placement,
    ...modes,
    rounding: requireChoice('rounding', rounding, ROUNDINGS),
    ...similarityOf(problem, options),
    centroid,
  };
}

function similarityOf(
  { space, k }: CenterProblem,
  options: PairwiseOptions,
): Pick<Settings, 'similarity' | 'neighbors'> {
  if (options.similarity === undefined) {
    if (options.neighbors === undefined) return { similarity: null, neighbors: null };
    throw new OptionError('similarity', 'is needed with a number of neighbours; try local.');
  }
  const similarity = requireChoice('similarity', options.similarity, SIMILARITIES);
  if (similarity === 'radius') {
    if (options.neighbors === undefined) return { similarity, neighbors: null };
    throw new OptionError('neighbors', 'has no use in the radius rule; leave it out.');
  }
  const local = Math.min(Math.max(1, Math.floor(space.size / k)), MOST_LOCAL_NEIGHBORS);
  const wanted = options.neighbors ?? (similarity === 'local' ? local : DEFAULT_NEIGHBORS);
  const neighbors = Math.min(requireInteger('neighbors', wanted, { min: 1 }), space.size - 1);
  return { similarity, neighbors };
}
