import type { CenterProblem } from '@core/centers';
import { OptionError, requireChoice, requireInteger, requireNumber } from '@core/runtime';
import { ROUNDINGS } from '@rounding/kt';
import {
  GUARANTEES,
  type PairwiseOptions,
  type PairwiseSettings,
  SIMILARITIES,
  STRATEGIES,
  type Strategy,
} from './types';

const DEFAULT_GAP = 0.005;
/** The structured solver cannot prove a smaller gap in floating point. */
const SMALLEST_GAP = 1e-8;
const DEFAULT_NEIGHBORS = 100;
const MOST_LOCAL_NEIGHBORS = 125;

/** `auto` stays open until the LP's size is known. */
export type Settings = Omit<PairwiseSettings, 'strategy'> & { readonly strategy: Strategy };

export function settingsOf(problem: CenterProblem, options: PairwiseOptions): Settings {
  requireChoice('objective', problem.objective, ['means', 'median']);
  const guarantee = requireChoice('guarantee', options.guarantee ?? 'strict', GUARANTEES);
  const isPaper = guarantee === 'paper';
  if (isPaper && options.centersAt === 'anywhere') {
    throw new OptionError('centersAt', "must be points under the paper's guarantee; leave it out.");
  }
  const rounding = options.rounding ?? (isPaper ? 'kt' : 'clocks');
  const gap = requireNumber('gap', options.gap ?? DEFAULT_GAP, { min: 0, max: 1 });
  return {
    k: problem.k,
    centersAt: isPaper && problem.placement === 'anywhere' ? 'points' : problem.placement,
    guarantee,
    rounding: requireChoice('rounding', rounding, ROUNDINGS),
    strategy: requireChoice('strategy', options.strategy ?? 'auto', STRATEGIES),
    gap: Math.max(gap, SMALLEST_GAP),
    ...similarityOf(problem, options),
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
  const local = Math.min(Math.max(1, Math.floor(space.size / k)), MOST_LOCAL_NEIGHBORS);
  const wanted = options.neighbors ?? (similarity === 'local' ? local : DEFAULT_NEIGHBORS);
  const neighbors = Math.min(requireInteger('neighbors', wanted, { min: 1 }), space.size - 1);
  return { similarity, neighbors };
}
