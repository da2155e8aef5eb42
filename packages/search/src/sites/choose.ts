// Sites with limited room: the Lagrangian bound suggests sets, and swaps improve them.
import { Ascent, descending, fillInOrder } from '@core/centers';
import type { Proof } from '@core/proofs';
import type { Random } from '@core/runtime';
import type { Answer, Means, Share } from '../answer';
import { answerOf } from '../rules/answer-of';
import { known } from '../rules/known';
import { listAt } from '../rules/lists';
import type { Rules } from '../rules/types';
import type { Depots } from './depots';
import { relaxationOf } from './relaxation';
import type { Shipment } from './shipment';
import { Swaps } from './swaps';

const BOUND_WORK = 1.5e8;
const [FEWEST_STEPS, MOST_STEPS] = [40, 1500];
const SEARCH_WORK = 1e9;
/** The search ends after so many starts in a row that find nothing better. */
const PATIENCE = 60;

/** The answer keeps the load of the depots if it can, with rows split. It may break any other rule. */
export async function chooseSites(
  rules: Rules,
  depots: Depots,
  start: readonly number[],
  { run, effort }: Means,
): Promise<{ answer: Answer; lowerBound: number; proof: Proof }> {
  const random = run.random.fork('sites');
  const swaps = new Swaps(depots, run);
  const work = effort * SEARCH_WORK;
  let best = await swaps.descend(known(swaps.ship(start)), work / 4);
  const ascent = firstAscent(depots, best);
  const size = depots.loads.length * depots.opening.length;
  const steps = Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, (effort * BOUND_WORK) / size));
  const isOpen = (): boolean => ascent.bound < best.cost * (1 - 1e-9);
  for (let step = 0; step < steps && isOpen(); step++) {
    if (!(await run.checkpoint({ phase: 'proving a lower bound', fraction: step / steps }))) break;
    // An answer that leaves load out is no measure of how far the bound can rise.
    if (
      !ascent.step(best.isWhole ? best.cost : Math.max(1e-3 * depots.ceiling, 1.1 * ascent.bound))
    )
      break;
  }
  for (let idle = 0, round = 0; idle < effort * PATIENCE && swaps.work < work && isOpen(); idle++) {
    if (run.stopped) break;
    const sites =
      round++ % 2 === 0
        ? drawn(depots, ascent.openings, random)
        : jolted(depots, best, swaps, random);
    const first = swaps.ship(sites);
    const next = first && (await swaps.descend(first, work));
    if (next && next.cost < best.cost * (1 - 1e-12)) [best, idle] = [next, 0];
  }
  const bound = Math.max(0, ascent.bound);
  const { weights } = relaxationOf(depots);
  const { unitOf, count } = rules.units;
  const rows = new Int32Array(count);
  unitOf.forEach((unit, row) => (rows[unit] = row));
  const prices = Array.from(unitOf, (unit, row) =>
    rows[unit] === row ? ascent.prices[unit] * weights[unit] : 0,
  );
  return {
    answer: answerFrom(rules, best),
    lowerBound: bound,
    proof: { kind: 'prices', bound, prices, limits: true },
  };
}

/** Each unit starts by paying its way in the shipment, and its share of the opening costs. */
function firstAscent(depots: Depots, { sites, parts, prices, isWhole }: Shipment): Ascent {
  const { costs, loads, opening } = depots;
  const relaxation = relaxationOf(depots);
  const start = new Float64Array(loads.length);
  sites.forEach((site, slot) => {
    for (const unit of parts[slot].keys()) {
      const room = Math.max(
        isWhole ? prices[slot] * loads[unit] : 0,
        opening[site] / parts[slot].size,
      );
      start[unit] = (costs[site][unit] + room) / relaxation.weights[unit];
    }
  });
  return new Ascent(relaxation, start);
}

/** About as many sites as the LP opens, each about as likely as it is open there. */
function drawn({ siting, fewest }: Depots, openings: Float64Array, random: Random): number[] {
  const count = Math.floor(openings.reduce((sum, share) => sum + share) + random.next());
  const k = Math.min(siting.k, Math.max(1, fewest, count));
  const keys = openings.map((share) => share / (1.001 - Math.min(1, share)) / random.exponential());
  return fillInOrder({ ...siting, k }, descending(keys));
}

/** Closes a few sites, and opens about as many others around them. */
function jolted({ siting }: Depots, from: Shipment, swaps: Swaps, random: Random): number[] {
  const slots = Array.from({ length: 2 + random.below(2) }, () => random.below(from.sites.length));
  const near = slots.flatMap((slot) => swaps.sitesNear(from, slot));
  const added = Array.from(
    { length: slots.length - 1 + random.below(2) },
    () => near[random.below(near.length)],
  );
  const kept = from.sites.filter((_, slot) => !slots.includes(slot));
  return fillInOrder(siting, new Set([...added, ...kept]));
}

/** What found no room goes to the first site, where the checks will see it. */
function answerFrom(rules: Rules, { sites, parts }: Shipment): Answer {
  const byUnit = Array.from({ length: rules.units.count }, () => new Map<number, number>());
  parts.forEach((own, slot) =>
    own.forEach((share, unit) => {
      const center = slot < sites.length ? slot : 0;
      byUnit[unit].set(center, (byUnit[unit].get(center) ?? 0) + share);
    }),
  );
  const labels = byUnit.map((own) => [...own].reduce((a, b) => (b[1] > a[1] ? b : a))[0]);
  const shares = byUnit.flatMap((own, unit): Share[] =>
    (own.size > 1 ? listAt(rules.units, unit) : []).flatMap((row) =>
      [...own].map(([center, share]) => ({ row, center, share })),
    ),
  );
  shares.sort((a, b) => a.row - b.row || a.center - b.center);
  return answerOf(rules, sites, labels, rules.split ? shares : undefined);
}
