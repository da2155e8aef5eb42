/** A client that stands for others. It is its own first child. */
export interface Representative {
  readonly client: number;
  readonly children: readonly number[];
}

/** The filtering that all five problems share: in order of rank, each uncovered client takes those that it covers. */
export function filterClients(
  ranks: Float64Array,
  covers: (representative: number, client: number) => boolean,
): Representative[] {
  const representatives: Representative[] = [];
  for (let waiting = [...ranks.keys()].sort((a, b) => ranks[a] - ranks[b]); waiting.length > 0;) {
    const [client, ...others] = waiting;
    const children = [client];
    waiting = others.filter((other) => !(covers(client, other) && children.push(other)));
    representatives.push({ client, children });
  }
  return representatives;
}
