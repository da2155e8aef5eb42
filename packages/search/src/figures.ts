import type { Population } from './population/population';
import { loadTotals, shareTotals, shareViolations } from './rules/checks';
import { limitAt } from './rules/limits';
import { range } from './rules/lists';
import type { Clustering } from './rules/parts';
import type { Load, Rules } from './rules/types';
import type { LoadFigures, MeasureFigures, RuleFigures } from './report';

export function figuresOf(
  { population, loads, units }: Rules,
  clustering: Clustering,
): RuleFigures {
  return {
    ...describeShares(population, clustering),
    loads: describeLoads(loads, clustering),
    links: describeLinks(
      range(units.count < units.unitOf.length ? units.count : 0).map(
        (unit) => units.starts[unit + 1] - units.starts[unit],
      ),
    ),
  };
}

export function describeLoads(loads: readonly Load[], clustering: Clustering): LoadFigures[] {
  const { locations } = clustering;
  return loads.map((load) => ({
    kind: load.kind,
    name: load.name,
    totals: Array.from(loadTotals(load, clustering)),
    lower: locations.map((location, label) => limitAt(load.lower, label, location)),
    upper: locations
      .map((location, label) => limitAt(load.upper, label, location))
      .map((limit) => (limit < Infinity ? limit : null)),
  }));
}

export function describeShares(
  population: Population,
  clustering: Clustering,
  totals = shareTotals(population, clustering),
): { sizes: number[]; measures: MeasureFigures[] } {
  const { width, weightUnit } = population;
  const violations = shareViolations(population, clustering, totals);
  const centers = range(clustering.locations.length);
  const measures = population.measures.map((measure, at) => {
    const unscaled = (figure: number): number => measure.origin + measure.range * figure;
    return {
      name: measure.name,
      kind: measure.kind,
      lower: unscaled(measure.lower),
      upper: unscaled(measure.upper),
      population: unscaled(measure.population),
      clusters: centers.map((center) => {
        const size = totals[center * width];
        return size > 0 ? unscaled(totals[center * width + 1 + at] / size) : null;
      }),
      violation: violations[at],
    };
  });
  return { sizes: centers.map((center) => totals[center * width] * weightUnit), measures };
}

/** From the number of rows in each unit. */
export function describeLinks(unitSizes: readonly number[]): RuleFigures['links'] {
  const sizes = unitSizes.filter((size) => size > 1);
  return {
    groups: sizes.length,
    points: sizes.reduce((sum, size) => sum + size, 0),
    largest: sizes.reduce((most, size) => Math.max(most, size), 0),
  };
}
