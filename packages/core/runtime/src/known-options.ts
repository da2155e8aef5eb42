// An option that is ignored in silence can leave a caller sure of a promise that was never made.
import { InputError, OptionError } from './errors';

/** They say how to solve and state no rule, so one object of them may be passed to every function. */
const NEUTRAL = new Set([
  ...['solver', 'gap', 'strategy', 'guarantee', 'algorithm', 'exact', 'rounding', 'epsilon'],
  ...['draws', 'seed', 'timeLimit', 'signal', 'onProgress', 'executor'],
]);

/** The options that state a rule, by the command that keeps it. */
const RULES: Readonly<Record<string, readonly string[]>> = {
  pairwise: ['pairs', 'similarity', 'neighbors', 'together', 'tolerance', 'centroid'],
  'must-link': ['pairs', 'link', 'centroid'],
  community: ['distance', 'psi'],
  balance: ['group', 'probability', 'value', 'delta', 'bounds', 'minSize', 'maxSize'],
  lottery: ['demand', 'target', 'radius', 'chance'],
  determinize: ['target', 'alpha'],
  continuous: ['openingCost', 'fairRadius', 'outliers'],
};

/**
 * Throws an OptionError for the first option that `subject` would ignore, with the nearest of the
 * `known` names. An option that is undefined, or a rule that is switched off, says nothing.
 */
export function refuseUnknownOptions(
  subject: string,
  options: unknown,
  known: readonly string[],
): asserts options is Readonly<Record<string, unknown>> {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new InputError(
      `The options of ${subject} must be an object, such as { ${known.includes('k') ? 'k: 3' : 'seed: 1'} }.`,
    );
  }
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || NEUTRAL.has(name) || known.includes(name)) continue;
    const keepers = Object.keys(RULES).filter((command) => RULES[command].includes(name));
    if (keepers.length > 0 && (value === null || value === false)) continue;
    const nearest = nearestName(name, known);
    const problem =
      keepers.length > 0
        ? `is a rule of ${keepers.join(' and ')}, which ${subject} would not keep.`
        : `is no option of ${subject}.`;
    const remedy = nearest ? `Did you mean ${nearest}?` : `Its options are ${known.join(', ')}.`;
    throw new OptionError(name, `${problem} ${remedy}`);
  }
}

/** The name that a few slips of the hand would turn into this one, if any. */
export function nearestName(name: string, names: readonly string[]): string | undefined {
  const folded = (text: string): string => text.toLowerCase().replace(/[-_ ]/g, '');
  const slips = names.map((other) => editDistance(folded(name), folded(other)));
  const fewest = Math.min(...slips);
  if (fewest <= Math.ceil(name.length / 3)) return names[slips.indexOf(fewest)];
  return names.find((other) => other.length > 3 && folded(name).includes(folded(other)));
}

function editDistance(one: string, other: string): number {
  let row = Array.from({ length: other.length + 1 }, (_, at) => at);
  for (let done = 0; done < one.length; done++) {
    const next = [done + 1];
    for (let at = 0; at < other.length; at++) {
      next.push(Math.min(next[at] + 1, row[at + 1] + 1, row[at] + +(one[done] !== other[at])));
    }
    row = next;
  }
  return row[other.length];
}
