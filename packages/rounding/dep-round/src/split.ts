/** Fractional sites cut into copies, so that every client's cluster is made of whole copies. */
export interface Copies {
  readonly siteOf: readonly number[];
  readonly masses: readonly number[];
  /** For each client, its copies, from its first choice of site on. */
  readonly clusters: readonly (readonly number[])[];
}

/** Less mass than this is rounding error, and gets no copy. */
const LEAST_MASS = 1e-12;

/**
 * Gives each client the mass that it wants, from its choices in order, or all that they have. A
 * client that takes only part of a site cuts it there, so there is at most one more copy for each.
 */
export function splitSites(
  openings: ArrayLike<number>,
  choices: readonly Iterable<number>[],
  wanted: ArrayLike<number>,
): Copies {
  const cuts = Array.from(openings, (mass) => new Set(mass > LEAST_MASS ? [mass] : []));
  const takings = choices.map((sites, client) => {
    const taken: { site: number; mass: number }[] = [];
    let missing = wanted[client];
    for (const site of sites) {
      if (missing <= LEAST_MASS) break;
      if (cuts[site].size === 0) continue;
      const mass = missing < openings[site] - LEAST_MASS ? missing : openings[site];
      cuts[site].add(mass);
      taken.push({ site, mass });
      missing -= mass;
    }
    return taken;
  });
  const siteOf: number[] = [];
  const masses: number[] = [];
  const copies = cuts.map((ends, site) =>
    [...ends]
      .sort((a, b) => a - b)
      .map((end, at, sorted) => {
        masses.push(end - (sorted[at - 1] ?? 0));
        return { end, copy: siteOf.push(site) - 1 };
      }),
  );
  const clusters = takings.map((taken) =>
    taken.flatMap(({ site, mass }) =>
      copies[site].filter(({ end }) => end <= mass).map(({ copy }) => copy),
    ),
  );
  return { siteOf, masses, clusters };
}
