import { type Grounds, groundsOf } from '@core/centers';
import type { Proof } from '@core/proofs';
import type { Instance } from './cliques';

export function groundsOfLinks({ problem, cliques, cliqueOf, centroid }: Instance): Grounds {
  return groundsOf(problem, {
    units: { count: cliques.length, unitOf: cliqueOf },
    isCentroid: centroid,
  });
}

/** In a proof about cliques, puts each one's first row in its place. */
export function proofByRows(
  { cliques }: Instance,
  proof: Proof | null | undefined,
): Proof | undefined {
  const firsts = (listed: Iterable<number>): number[] =>
    Array.from(listed, (clique) => cliques[clique][0]);
  if (proof?.kind === 'balls' || proof?.kind === 'prices')
    return { ...proof, rows: firsts(proof.rows ?? cliques.keys()) };
  return proof ?? undefined;
}
