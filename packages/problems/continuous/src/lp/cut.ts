import { ConflictError } from '@core/runtime';
import type { Family, Grid } from './grid';

/** The mean of some families' rules: on average, their balls hold no more centers than there are. */
export class Cut {
  readonly members: Family[] = [];
  /** Client × level: in how many of the families the client's ball holds a center, if it is at that level. */
  readonly counts: Uint16Array;

  constructor(private readonly grid: Grid) {
    this.counts = new Uint16Array(grid.costs.length);
  }

  get families(): number {
    return this.members.length;
  }

  /** Throws a ConflictError if more of the balls must hold a center than there are centers. */
  add(family: Family): this {
    const { steps, tops, k } = this.grid;
    const forced = family.filter(({ client, level }) => level > tops[client]);
    if (k !== null && forced.length > k)
      throw disjointRadii(
        forced.map(({ client }) => client),
        k,
      );
    for (const { client, level } of family) {
      for (let at = client * steps.length, end = at + level; at < end; at++) this.counts[at]++;
    }
    this.members.push(family);
    return this;
  }
}

export function disjointRadii(clients: readonly number[], k: number): ConflictError {
  return new ConflictError(
    clients,
    `conflict: the balls of their radii are disjoint, so they need ${clients.length} centers, and k is ${k}. Raise k, or those radii.`,
    null,
  );
}
