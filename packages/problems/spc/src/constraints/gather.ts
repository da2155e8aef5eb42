import type { CenterProblem } from '@core/centers';
import { OptionError, requireNumber, type Run } from '@core/runtime';
import type { PairwiseOptions, PairwiseSettings } from '../types';
import { type Constraints, constraintsOf, type PairSet } from './constraints';
import { groupSets } from './groups';
import { listedPairs } from './listed';
import { distinctPairs } from './pair-list';
import { pairsWithin, similarPairs } from './similarity';

/** Every bound that the options ask for: listed pairs, groups and the similarity rule. */
export async function gatherConstraints(
  problem: CenterProblem,
  options: PairwiseOptions,
  {
    similarity,
    neighbors,
    similarityRadius,
  }: Pick<PairwiseSettings, 'similarity' | 'neighbors' | 'similarityRadius'>,
  run: Run,
): Promise<Constraints> {
  const { space } = problem;
  const listed = listedPairs(options.pairs ?? [], space.size);
  const sets = listed.sets.concat(setsOfGroups(options, space.size));
  if (options.pairs === undefined && options.together === undefined && similarity === null) {
    throw new OptionError(
      'similarity',
      'is needed when no pairs are listed and no groups are kept together; try local.',
    );
  }
  const singles = [listed.singles];
  if (similarity === 'radius')
    singles.push(
      await pairsWithin(
        space,
        requireNumber('similarityRadius', similarityRadius, { min: 0 }),
        run,
      ),
    );
  else if (similarity && neighbors)
    singles.push(await similarPairs(space, similarity, neighbors, run));
  return constraintsOf(space.size, distinctPairs(singles, space.size), sets);
}

function setsOfGroups({ together, tolerance }: PairwiseOptions, pointCount: number): PairSet[] {
  if (together !== undefined) {
    const share = requireNumber('tolerance', tolerance, { min: 0, max: 1 });
    return groupSets(together, share, pointCount);
  }
  if (tolerance === undefined) return [];
  throw new OptionError('together', 'is needed with a tolerance, to say which groups it is for.');
}
