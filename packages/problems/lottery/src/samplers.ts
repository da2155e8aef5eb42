import { OptionError, type Random } from '@core/runtime';
import { type Copies, depRound, greedyClusters, splitSites } from '@rounding/dep-round';
import { walkToCoverage } from '@rounding/iterative';
import { type Instance, isUniform } from './instance';
import { ballOf, type Coverage } from './lp/chance';
import type { SamplerName } from './types';

/** At most k sites, perhaps with repeats. */
export type Draw = (random: Random) => number[];

/** A theorem's factors on the radius: for each client's chance, its expected distance, and every draw. */
export interface Factors {
  readonly chance?: number;
  readonly expected?: number;
  readonly sure?: number;
  /** The share of each chance that may be missed at the radius itself. */
  readonly shortfall?: number;
}

interface Setting extends Coverage, Copies {
  readonly instance: Pick<Instance, 'k' | 'choices'>;
}

interface Sampler {
  /** What it needs, in words, if the demands are not of that kind. */
  lacks(instance: Instance, coverage: Coverage): string | false;
  factors(instance: Instance): Factors;
  build(setting: Setting): Draw;
}

const OWN_SITE_CHANCE = 0.464587;
/** Algorithm 7's chance of its first mode, and each mode's chances of a full and a partial cluster's own site. */
const FIRST_MODE_CHANCE = 0.773436;
const MODES = [
  { full: 0.4525, partial: 0 },
  { full: 0.048, partial: 0.395 },
];
const FULL_CLUSTER = 1 - 1e-6;

const lacksCertainty = (_: Instance, { chances }: Coverage): string | false =>
  chances.some((chance) => chance < 1) && 'every chance to be 1';
const lacksOwnSites = (instance: Instance, coverage: Coverage): string | false =>
  lacksCertainty(instance, coverage) ||
  (!instance.clientsAreSites && 'the clients to be the sites');

/** The paper's randomised roundings of the chance LP, strongest first. */
export const SAMPLER_TABLE: Readonly<Record<SamplerName, Sampler>> = {
  // Algorithm 7. Its factor comes from a numerical search, not a proof.
  'partial-clusters': {
    lacks: (instance, coverage) =>
      lacksOwnSites(instance, coverage) || (!isUniform(coverage.radii) && 'one radius for all'),
    factors: () => ({ expected: 1.592, sure: 3 }),
    build: partialClusters,
  },
  // Algorithm 5.
  'center-rounding': {
    lacks: lacksOwnSites,
    factors: () => ({ expected: 1.60793, sure: 3 }),
    build: (setting) => oneFromEachCluster(setting, OWN_SITE_CHANCE),
  },
  // Algorithm 4.
  'cluster-rounding': {
    lacks: lacksCertainty,
    factors: () => ({ expected: 1 + 2 / Math.E, sure: 3 }),
    build: (setting) => oneFromEachCluster(setting, 0),
  },
  // Algorithm 2.
  'greedy-clusters': {
    lacks: (_, { radii, chances }) =>
      !isUniform(radii) && !isUniform(chances) && 'one radius or one chance for all',
    factors: ({ clientsAreSites }) => ({ chance: clientsAreSites ? 2 : 3 }),
    build({ instance, clusters, radii, chances }) {
      const kept = greedyClusters(
        clusters,
        isUniform(chances) ? radii : chances.map((chance) => 1 - chance),
      );
      const wanted = kept.map((client) => chances[client]);
      return (random) =>
        depRound(wanted, random, instance.k).map((at) => instance.choices[kept[at]][0]);
    },
  },
  // Algorithm 3.
  'iterated-rounding': {
    lacks: () => false,
    factors: () => ({ chance: 9 }),
    build:
      ({ instance, ...input }) =>
      (random) =>
        walkToCoverage({ ...input, most: instance.k }, random).map(
          (client) => instance.choices[client][0],
        ),
  },
  // Theorem 4.
  'dep-round': {
    lacks: () => false,
    factors: () => ({ shortfall: 1 / Math.E }),
    build:
      ({ instance, openings }) =>
      (random) =>
        depRound(openings, random, instance.k),
  },
};

/** The named sampler, if it applies, or else the strongest among those whose factors `suit`. */
export function chooseSampler(
  instance: Instance,
  coverage: Coverage,
  name: SamplerName | undefined,
  suits: (factors: Factors) => boolean,
): SamplerName {
  const lacking = name && SAMPLER_TABLE[name].lacks(instance, coverage);
  if (lacking)
    throw new OptionError(
      'algorithm',
      `${name} needs ${lacking}; choose another, or leave it out.`,
    );
  const applies = (each: SamplerName): boolean =>
    suits(SAMPLER_TABLE[each].factors(instance)) && !SAMPLER_TABLE[each].lacks(instance, coverage);
  return name ?? (Object.keys(SAMPLER_TABLE) as SamplerName[]).filter(applies)[0];
}

/** A client in reach of an open site is served in every draw. The sampler shares the other sites among the rest. */
export function buildSampler(instance: Instance, coverage: Coverage, name: SamplerName): Draw {
  const { open } = instance;
  const every = Array.from(coverage.radii, (radius, client) => ballOf(instance, client, radius));
  const isWaiting = (client: number): boolean =>
    open.length === 0 ||
    (coverage.chances[client] > 0 && !open.some((site) => every[client].includes(site)));
  const clients = [...every.keys()].filter(isWaiting);
  if (clients.length === 0) return () => [...open];
  const [radii, chances] = [coverage.radii, coverage.chances].map((all) =>
    Float64Array.from(clients, (client) => all[client]),
  );
  const openings = coverage.openings.map((opening, site) => (open.includes(site) ? 0 : opening));
  const choices = clients.map((client) => instance.choices[client]);
  const draw = SAMPLER_TABLE[name].build({
    instance: { k: instance.k - open.length, choices },
    ...{ radii, chances, openings },
    ...splitSites(
      openings,
      clients.map((client) => every[client]),
      chances,
    ),
  });
  return (random) => [...open, ...draw(random)];
}

function oneFromEachCluster(setting: Setting, ownChance: number): Draw {
  const { instance, clusters, masses, siteOf, radii } = setting;
  const kept = greedyClusters(clusters, radii);
  const unclustered = [...masses];
  for (const client of kept) for (const copy of clusters[client]) unclustered[copy] = 0;
  return (random) => [
    ...kept.map((client) =>
      random.next() < ownChance
        ? instance.choices[client][0]
        : pickSite(setting, clusters[client], random),
    ),
    ...depRound(unclustered, random, instance.k - kept.length).map((copy) => siteOf[copy]),
  ];
}

function partialClusters(setting: Setting): Draw {
  const { instance, clusters, masses } = setting;
  const isTaken = new Uint8Array(masses.length);
  const left = clusters.map((cluster) => cluster.reduce((sum, copy) => sum + masses[copy], 0));
  const parts: { client: number; copies: number[]; mass: number }[] = [];
  // Masses only fall, so a client whose own is still up to date is the largest.
  for (;;) {
    const client = left.reduce((best, mass, at) => (mass > left[best] ? at : best), 0);
    if (left[client] <= 0) break;
    const copies = clusters[client].filter((copy) => !isTaken[copy]);
    const mass = copies.reduce((sum, copy) => sum + masses[copy], 0);
    const isLargest = mass === left[client];
    left[client] = isLargest ? 0 : mass;
    if (!isLargest) continue;
    for (const copy of copies) isTaken[copy] = 1;
    parts.push({ client, copies, mass });
  }
  const isFull = parts.map(({ mass }) => mass >= FULL_CLUSTER);
  const partial = parts.map(({ mass }, at) => (isFull[at] ? 0 : mass));
  const full = [...parts.keys()].filter((at) => isFull[at]);
  return (random) => {
    const mode = MODES[random.next() < FIRST_MODE_CHANCE ? 0 : 1];
    return [...full, ...depRound(partial, random, instance.k - full.length)].map((at) => {
      const { client, copies } = parts[at];
      return random.next() < (isFull[at] ? mode.full : mode.partial)
        ? instance.choices[client][0]
        : pickSite(setting, copies, random);
    });
  };
}

/** The site of one of these copies, by their masses. */
function pickSite({ masses, siteOf }: Setting, copies: readonly number[], random: Random): number {
  let rest = random.next() * copies.reduce((sum, copy) => sum + masses[copy], 0);
  return siteOf[copies.find((copy) => (rest -= masses[copy]) < 0) ?? copies[0]];
}
