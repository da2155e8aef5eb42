import type { Host } from '../contracts/host';
import type { Done } from '../contracts/job';
import { mayBeLarge } from '../instance/fit';
import type { Request } from '../solve/solve';

/** A small run loads nothing of the passes. */
export async function ifLarge<Result>(
  request: Request,
  host: Host,
): Promise<Done<Result> | undefined> {
  if (!(await mayBeLarge(host, request.points, request.options))) return undefined;
  return (await import('./solve')).solveIfLarge(request, host);
}
