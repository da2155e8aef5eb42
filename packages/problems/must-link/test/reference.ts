// Brute force that shares no code with the package.
import { allowedSets, combined, costAt, range } from '../../../core/centers/test/sitings';

export function cliquesOf({ link }) {
  const keys = link.map((name, point) => name ?? point);
  return [...new Set(keys)].map((key) => range(link.length).filter((point) => keys[point] === key));
}

export function optimumOf(input) {
  const costWith = (sites) =>
    combined(
      input,
      cliquesOf(input).map((members) => {
        const own = input.centroid ? sites.filter((site) => members.includes(site)) : [];
        if (own.length > 1) return Infinity;
        const costs = (own.length ? own : sites).map((site) =>
          combined(
            input,
            members.map((point) => costAt(input, point, site)),
          ),
        );
        return Math.min(...costs);
      }),
    );
  return Math.min(...allowedSets(input).map(costWith));
}
