import { isPointSet, type Space } from '@core/metric';
import { InputError, OptionError } from '@core/runtime';
import { checkOutputs, quote } from '@io/data';
import type { SharedFlags } from './options';

/** Each option, one that it needs, and what that one is for. */
const NEEDS = [
  ['budget', 'siteCost', 'with --budget, to name the column of what each site costs'],
  ['siteCost', 'budget', 'with --site-cost, to limit what the centers cost together'],
  ['quota', 'siteGroup', "with --quota, to name the column of each site's group"],
  ['siteGroup', 'quota', 'with --site-group, to limit the centers in some groups'],
] as const;

/** What can be refused before any file is read. `ownFiles` are those of the command. */
export async function checkUsage(
  path: string | undefined,
  flags: SharedFlags,
  ownFiles: readonly (string | undefined)[],
): Promise<void> {
  for (const [option, needed, purpose] of NEEDS) {
    if (flags[option] !== undefined && flags[needed] === undefined) {
      throw new OptionError(needed, `is needed ${purpose}.`);
    }
  }
  const groups = flags.quota?.map(([group]) => group);
  const repeated = groups?.find((group, at) => groups.indexOf(group) !== at);
  if (repeated) throw new OptionError('quota', `names the group ${quote(repeated)} twice.`);
  const inputs = [path, flags.centers, flags.sites, flags.distances, ...ownFiles].filter(
    (file) => file !== undefined,
  );
  requireOnePipe(inputs);
  await checkOutputs(
    [flags.out, flags.labels, flags.report].filter((file) => file !== undefined),
    inputs,
  );
}

export function requireOnePipe(inputs: readonly string[]): void {
  if (inputs.filter((file) => file === '-').length > 1) {
    throw new InputError('Only one file can come from standard input. Give the others by path.');
  }
}

/** Refuses the first of these options that was given. */
export function refuseAny(
  flags: SharedFlags,
  options: readonly (keyof SharedFlags)[],
  problem: string,
): void {
  const given = options.find((option) => flags[option] !== undefined);
  if (given) throw new OptionError(given, problem);
}

/** A distance given in metres would otherwise be taken for so many standard deviations. */
export function requireScale(
  flags: SharedFlags,
  space: Space,
  distanceOptions: readonly string[],
): void {
  if (flags.scale !== undefined || !isPointSet(space) || !space.scaling) return;
  const given = distanceOptions.find((option) => Reflect.get(flags, option) !== undefined);
  if (given === undefined) return;
  throw new OptionError(
    given,
    "is a distance, so its unit must be stated. Add --scale none for the features' own units, " +
      'or --scale standard for standard deviations.',
  );
}
