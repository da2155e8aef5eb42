// An option that is ignored in silence can leave a caller sure of a promise that was never made.
import { InputError, OptionError } from './errors';
import { shown } from './options';

/** They say how to solve and state no rule, so one object of them may be passed to every function. */
const NEUTRAL = new Set([
  ...['solver', 'gap', 'strategy', 'guarantee', 'algorithm', 'exact', 'rounding', 'epsilon'],
  ...['effort', 'draws', 'seed', 'timeLimit', 'signal', 'onProgress', 'executor', 'threads'],
  ...['workerUrl', 'markedIntegers', 'format', 'prove'],
]);

/** The options that state a rule, by the command that keeps it. */
const RULES: Readonly<Record<string, readonly string[]>> = {
  cluster: [
    ...['sites', 'open', 'centers', 'budget', 'siteCost', 'quota', 'siteGroup', 'independent'],
    ...[
      'equalSizes',
      'sizes',
      'capacity',
      'links',
      'apart',
      'apartBy',
      'maxDistance',
      'useAll',
      'split',
      'equity',
    ],
  ],
  pairwise: ['pairs', 'similarity', 'neighbors', 'together', 'tolerance', 'centroid'],
  'must-link': ['pairs', 'link', 'centroid'],
  community: ['distance', 'psi'],
  balance: ['group', 'probability', 'value', 'delta', 'bounds', 'minSize', 'maxSize'],
  lottery: ['demand', 'target', 'radius', 'chance', 'periods'],
  cover: ['share', 'times', 'equity'],
  determinize: ['target', 'alpha'],
  continuous: ['openingCost', 'fairRadius', 'outliers'],
};

/** The values with which a rule asks for nothing, besides false and an empty list. */
const IDLE: Readonly<Record<string, unknown>> = {
  demand: 'expected',
  minSize: 0,
  maxSize: Infinity,
  openingCost: 0,
  outliers: 0,
};

/** What other libraries call our options, in lower case. No slip of the hand leads from these. */
const SYNONYMS: Readonly<Record<string, readonly string[]>> = {
  k: ['clusters', 'nclusters', 'numclusters'],
  seed: ['randomstate'],
  timeLimit: ['timeout'],
  lower: ['lb', 'min'],
  upper: ['ub', 'max'],
};

/**
 * Throws an OptionError for the first option that `subject` would ignore, with the nearest of the
 * `known` names. An option that is undefined or null, or a rule that is switched off, says nothing.
 */
export function refuseUnknownOptions(
  subject: string,
  options: unknown,
  known: readonly string[],
): asserts options is Readonly<Record<string, unknown>> {
  // A Map or a promise has no keys, and would pass for an empty object.
  if (Object.prototype.toString.call(options) !== '[object Object]') {
    const example = known.includes('k') ? 'k: 3' : `${known[0]}: …`;
    const received = options === undefined ? 'they are missing' : `got ${shown(options)}`;
    throw new InputError(
      `The options of ${subject} must be an object, such as { ${example} }; ${received}.`,
    );
  }
  for (const [name, value] of Object.entries(options as object)) {
    if ((value ?? null) === null || known.includes(name) || NEUTRAL.has(name)) continue;
    const keepers = keepersOf(name);
    const isIdle =
      value === false || value === IDLE[name] || (Array.isArray(value) && value.length === 0);
    if (keepers.length > 0 && isIdle) continue;
    const nearest = nearestName(name, known);
    const guess = nearest && ` Did you mean ${nearest}?`;
    throw new OptionError(
      name,
      keepers.length > 0
        ? `is a rule of ${keepers.join(' and ')}, which ${subject} would not keep.${guess ?? ` Use ${keepers.join(' or ')}, or leave it out.`}`
        : `is no option of ${subject}.${guess ?? ` Its options are ${known.join(', ')}.`}`,
    );
  }
}

/** The commands that keep the rule of this name; none if it is no rule. */
export function keepersOf(name: string): string[] {
  return Object.keys(RULES).filter((command) => RULES[command].includes(name));
}

/** The name that a few slips of the hand would turn into this one, or that means the same, if any. */
export function nearestName(name: string, names: readonly string[]): string | undefined {
  const folded = (text: string): string => text.toLowerCase().replace(/[-_ ]/g, '');
  const given = folded(name);
  const slips = names.map((other) =>
    Object.hasOwn(SYNONYMS, other) && SYNONYMS[other].includes(given)
      ? 0
      : editDistance(given, folded(other)),
  );
  const fewest = Math.min(...slips);
  if (fewest <= Math.ceil(given.length / 3)) return names[slips.indexOf(fewest)];
  return names.find(
    (other) =>
      (other.length > 3 && given.includes(folded(other))) ||
      (given.length > 4 && folded(other).startsWith(given)),
  );
}

/** How many letters must be added, removed or replaced to turn one text into the other. */
export function editDistance(one: string, other: string): number {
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

/** A copy without these fields. */
export function omitted<Declared extends object, Name extends keyof Declared>(
  declared: Declared,
  names: readonly Name[],
): Omit<Declared, Name> {
  const kept = Object.entries(declared).filter(([name]) => !names.includes(name as Name));
  return Object.fromEntries(kept) as Omit<Declared, Name>;
}
