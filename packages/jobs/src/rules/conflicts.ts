// Rules that cannot be kept, in the user's ids and flags.
import { InfeasibleError } from '@core/runtime';
import { quote } from '@io/data/portable';
import { adviceFor, ConflictError, type Names, type Remedy } from '@search/engine';
import type { Inputs } from '../instance/inputs';
import { flagOf } from '../text/names';
import type { Ruled } from './ruled';

export async function naming<Value>(
  inputs: Inputs,
  step: () => Promise<Value>,
  maySplit = false,
): Promise<Value> {
  try {
    return await step();
  } catch (error) {
    if (!(error instanceof ConflictError)) throw error;
    const names: Names = {
      row: (row) => quote(inputs.points.rows.idOf(row)),
      site: (site) =>
        inputs.centers ? `center ${site}` : quote(inputs.sitePoints.rows.idOf(site)),
    };
    const { explain, remedies } = error;
    const split =
      maySplit && explain.isOversized
        ? ' Or try --split, which lets several centers share a row.'
        : '';
    throw new InfeasibleError(`${explain(names)} ${adviceFor(remedies.map(flagFor))}${split}`);
  }
}

export function remedyWarnings({ rules, checks, stopped }: Ruled): string[] {
  if (!rules || stopped !== 'search-limit' || checks.every(({ holds }) => holds)) return [];
  const { remedies = [] } = rules;
  const advice = remedies.length > 0 ? ` ${adviceFor(remedies.map(flagFor))}` : '';
  return [
    `The search found no clustering that keeps every rule, and no proof that there is none. A higher --effort or another --seed may find one.${advice}`,
  ];
}

function flagFor({ option, load, value }: Remedy): string {
  const flag = option === 'k' ? '-k' : flagOf(option);
  return load
    ? `${flag} ${load.name}=${load.lower > 0 ? `${load.lower}:` : ''}${value}`
    : `${flag} ${value}`;
}
