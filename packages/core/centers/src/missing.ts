import { InfeasibleError, LimitError, OptionError } from '@core/runtime';
import type { CenterProblem } from './problem';

/** Throws if a solution of this radius sends a client to a site that has no distance to it. */
export function requireReach(
  { sites }: CenterProblem,
  radius: { cost: number; lowerBound: number },
): void {
  const unreachable = sites?.unreachable ?? Infinity;
  if (radius.cost < unreachable) return;
  const remedy = 'Allow more sites, ask less of the clustering, or add the missing distances.';
  throw radius.lowerBound >= unreachable
    ? new InfeasibleError(`No allowed set of sites has a distance to every client. ${remedy}`)
    : new LimitError(
        `No allowed set of sites was found with a distance to every client. ${remedy}`,
      );
}

/** For a method that spreads clients over sites by cost alone, which `method` names. */
export function requireEveryDistance({ sites }: CenterProblem, method: string): void {
  if (sites?.unreachable === undefined) return;
  throw new OptionError(
    'distances',
    `are missing for some clients and sites, and ${method} needs them all; fill the gaps with a large distance.`,
  );
}
