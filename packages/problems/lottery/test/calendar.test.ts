// Calendars and open sites, against trying every calendar.
import { Model, sum } from '@core/lp-model';
import { ConflictError, createRandom } from '@core/runtime';
import { highs } from '@solvers/highs';
import { describe, expect, it } from 'vitest';
import { lottery, recomputeLottery } from '../src';

const solver = highs();
const TIMES = Number(process.env.FAIRCLUST_SEEDS ?? 1);
const upTo = (count) => Array.from({ length: count }, (_, at) => at);
const total = (values) => values.reduce((all, value) => all + value, 0);

function drawn(seed) {
  const random = createRandom(seed);
  const unit = [1, 1e-9, 1e9][seed % 3];
  const place = () => [random.below(20) * unit, random.below(20) * unit];
  const points = upTo(5 + random.below(3)).map(place);
  const sites = random.next() < 0.5 ? upTo(5).map(place) : undefined;
  const open = random.next() < 0.5 ? [random.below(5)] : [];
  const k = 1 + random.below(2) + (random.next() < 0.8 ? open.length : 0);
  const from = sites ?? points;
  const sets = upTo(2 ** from.length)
    .map((bits) => upTo(from.length).filter((site) => bits & (1 << site)))
    .filter((set) => set.length === k && open.every((site) => set.includes(site)));
  const distancesTo = (set) =>
    points.map(([x, y]) =>
      Math.min(...set.map((site) => Math.hypot(x - from[site][0], y - from[site][1]))),
    );
  return { points, options: { k, sites, open, seed, solver }, sets, distancesTo, unit, random };
}

/** Every choice of so many of the items, with repeats and in no order. */
function* multisets(items, count, from = 0) {
  if (count === 0) yield [];
  for (let at = from; count > 0 && at < items.length; at++)
    for (const rest of multisets(items, count - 1, at)) yield [items[at], ...rest];
}

/** The factor on the radius that a calendar needs, and its worst mean distance. */
function judged(periods, { radius, chance = 1 }) {
  const byClient = periods[0].map((_, client) =>
    periods.map((distances) => distances[client]).sort((a, b) => a - b),
  );
  const needed = Math.ceil(chance * periods.length - 1e-9);
  return {
    stretch: radius ? Math.max(...byClient.map((own) => own[needed - 1] / radius)) : 0,
    worst: Math.max(...byClient.map((own) => total(own) / own.length)),
  };
}

describe.each(['expected', 'cover', 'chance'])('the demand %s', (demand) => {
  it(
    'gets the best calendar, and its promises hold for those periods',
    { timeout: 300_000 },
    async () => {
      let solved = 0;
      for (const seed of upTo(24 * TIMES)) {
        const { points, options, sets, distancesTo, unit, random } = drawn(seed);
        const periods = 1 + random.below(4);
        const asked = {
          ...(demand !== 'expected' && { radius: (8 + random.below(8)) * unit }),
          ...(demand === 'chance' && { chance: [0.3, 0.5, 0.75][random.below(3)] }),
        };
        const every = [...multisets(sets.map(distancesTo), periods)].map((calendar) =>
          judged(calendar, asked),
        );
        const least = Math.max(1, Math.min(...every.map(({ stretch }) => stretch)));
        const best = Math.min(
          ...every.filter(({ stretch }) => stretch <= least * (1 + 1e-9)).map(({ worst }) => worst),
        );
        const request = { ...options, ...asked, demand, periods };
        const result = await lottery(points, request).catch((error) => error);
        const label = `seed ${seed}`;
        if (result instanceof ConflictError) {
          expect(least, label).toBeGreaterThan(1);
          continue;
        }
        solved++;
        const schedule = result.schedule.map((set) =>
          set.map((at) => result.centers[at].site ?? result.centers[at].point),
        );
        expect(schedule, label).toHaveLength(periods);
        for (const set of schedule)
          expect(
            set.length <= options.k && options.open.every((site) => set.includes(site)),
            label,
          ).toBe(true);
        const own = judged(schedule.map(distancesTo), asked);
        expect(result.cost / unit, label).toBeCloseTo(own.worst / unit, 9);
        expect(result.stretch ?? 0, label).toBeCloseTo(own.stretch, 9);
        expect(Math.max(1, own.stretch), label).toBeCloseTo(least, 8);
        expect(own.worst / unit, label).toBeCloseTo(best / unit, 8);
        expect(result.lowerBound, label).toBeLessThanOrEqual(
          Math.min(...every.map(({ worst }) => worst)) * (1 + 1e-9),
        );
        expect(
          result.checks.filter(({ holds }) => !holds),
          label,
        ).toEqual([]);
        expect(recomputeLottery(points, request, result).checks, label).toEqual(result.checks);
      }
      expect(solved).toBeGreaterThan(8 * TIMES);
    },
  );

  it.each(['strict', 'paper'])(
    'keeps open sites in every set of a %s lottery',
    { timeout: 300_000 },
    async (guarantee) => {
      for (const seed of upTo(24 * TIMES)) {
        const { points, options, sets, distancesTo, unit } = drawn(seed);
        if (options.open.length === 0) continue;
        const result = await lottery(points, {
          ...options,
          demand,
          guarantee,
          ...(demand === 'chance' && { chance: 0.6 }),
        });
        const label = `seed ${seed}`;
        for (const { centers } of result.lottery) {
          expect(
            centers.map((at) => result.centers[at].site ?? result.centers[at].point),
            label,
          ).toContain(options.open[0]);
        }
        expect(
          result.checks.filter(({ holds }) => !holds),
          label,
        ).toEqual([]);

        const model = new Model();
        const [chances, worst] = [
          sets.map(() => model.variable('p')),
          model.variable('worst', { cost: 1 }),
        ];
        model.constraint('sure', sum(chances).equals(1));
        points.forEach((_, client) =>
          model.constraint(
            'client',
            sum(sets, (set, at) => chances[at].times(distancesTo(set)[client] / unit))
              .minus(worst)
              .atMost(0),
          ),
        );
        const { objective } = (await solver.solve(model)).solution;
        expect(result.lowerBound / unit, label).toBeLessThanOrEqual(objective + 1e-6);
        if (demand === 'expected' && guarantee === 'strict')
          expect(result.cost / unit, label).toBeLessThanOrEqual(1.01 * objective);
      }
    },
  );
});

it('fails a check when a period is changed or dropped', async () => {
  const points = [[0], [10], [20]];
  const request = { k: 1, periods: 2, demand: 'chance', chance: 0.5, radius: 10, solver };
  const result = await lottery(points, request);
  const failing = (schedule) =>
    recomputeLottery(points, request, {
      ...result,
      centers: [{ point: 0, coordinates: [0] }],
      schedule,
    })
      .checks.filter(({ holds }) => !holds)
      .map(({ name }) => name);
  expect(failing([[0], [0]])).toEqual(['chance-distance']);
  expect(failing([[0]])).toContain('periods');
});
