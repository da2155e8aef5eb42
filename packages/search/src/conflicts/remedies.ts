import { DEFAULT_DELTA } from '../rules/read';
import type { RuleOptions, Rules } from '../rules/types';
import type { Remedy } from './conflict';

/** Some settings changed. */
export type Change = RuleOptions & { readonly k?: number };

/** How many rows × clusters all the trials may add up to. */
const MOST_WORK = 3e6;

interface Dial {
  readonly remedy: Omit<Remedy, 'value'>;
  /** Looser and looser. */
  readonly values: readonly number[];
  readonly change: (value: number) => Change;
}

/** For each setting that is enough by itself, the nearest round value at which `works` holds. */
export async function remediesFor(
  rules: Rules,
  options: Change,
  works: (change: Change) => Promise<boolean>,
): Promise<Remedy[]> {
  const remedies: Remedy[] = [];
  let trials = Math.max(3, MOST_WORK / (rules.units.count * rules.problem.k));
  for (const { remedy, values, change } of dialsOf(rules, options)) {
    const holdsAt = async (at: number): Promise<boolean> =>
      trials-- > 0 && works(change(values[at]));
    // Strides that double, since more of a setting is not always looser, and then halving.
    let [failed, met] = [-1, 0];
    while (met < values.length && !(await holdsAt(met))) {
      failed = met;
      met = met === values.length - 1 ? values.length : Math.min(4 * met + 1, values.length - 1);
    }
    if (met === values.length) continue;
    while (met - failed > 1 && trials > 0) {
      const middle = (met + failed) >> 1;
      if (await holdsAt(middle)) met = middle;
      else failed = middle;
    }
    remedies.push({ ...remedy, value: values[met] });
  }
  return remedies;
}

function dialsOf({ population, problem, loads }: Rules, options: Change): Dial[] {
  const { delta = DEFAULT_DELTA, maxDistance, maxSize, minSize, capacity = [] } = options;
  const dials: Dial[] = [];
  const add = (option: Remedy['option'], values: number[]): void => {
    dials.push({ remedy: { option }, values, change: (value) => ({ [option]: value }) });
  };
  const whole = (from: number, to: number): number[] =>
    Array.from({ length: Math.abs(to - from) }, (_, at) => from + Math.sign(to - from) * (at + 1));
  if (population.measures.length > 0 && delta !== 'tightest') {
    add(
      'delta',
      whole(0, 100)
        .map((it) => it / 100)
        .filter((it) => it > delta),
    );
  }
  if (typeof maxDistance === 'number')
    add('maxDistance', roundValues(maxDistance || 1e-6, 1, false));
  const isWhole = problem.weights.every(Number.isInteger);
  if (typeof maxSize === 'number') add('maxSize', roundValues(maxSize || 1e-6, 1, isWhole));
  if (typeof minSize === 'number' && minSize > 0) add('minSize', roundValues(minSize, -1, isWhole));
  for (const limited of capacity) {
    const { name, values, lower = 0, upper } = limited;
    if (typeof upper !== 'number' || typeof lower !== 'number') continue;
    dials.push({
      remedy: { option: 'capacity', load: { name, lower } },
      values: roundValues(upper || 1e-6, 1, Array.from(values).every(Number.isInteger)),
      change: (value) => ({
        capacity: capacity.map((it) => (it === limited ? { ...it, upper: value } : it)),
      }),
    });
  }
  if (options.k !== undefined && !problem.given && loads.every(({ name }) => name !== 'sizes')) {
    add('k', whole(options.k, Math.max(options.k, Math.min(problem.space.size, 20 * options.k))));
    if (options.useAll || options.equalSizes) add('k', whole(options.k, 1));
  }
  return dials;
}

/** The numbers of three digits above or below a positive one, up to a factor of a million. */
function roundValues(from: number, sign: number, isWhole: boolean): number[] {
  if (from === Infinity) return [];
  const values: number[] = [];
  const decade = Math.floor(Math.log10(from));
  for (let exponent = decade - 8; exponent <= decade + 4; exponent++) {
    for (let digits = 100; digits < 1000; digits++) values.push(Number(`${digits}e${exponent}`));
  }
  const beyond = values.filter(
    (it) => sign * (it - from) > 0 && (!isWhole || Number.isInteger(it)),
  );
  return sign > 0 ? beyond : beyond.reverse();
}
