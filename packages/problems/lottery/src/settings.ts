import { modesOf, OptionError, requireChoice, requireInteger, requireNumber } from '@core/runtime';
import {
  DEMANDS,
  LOTTERY_ALGORITHMS,
  type LotteryAlgorithm,
  type LotteryOptions,
  type LotteryResult,
} from './types';

/** With no algorithm, the strongest published one that applies is still to be chosen. */
export type Settings = Omit<
  LotteryResult['settings'],
  'k' | 'sampler' | 'foundRadius' | 'algorithm'
> & { readonly algorithm?: LotteryAlgorithm };

export const DISTANCE_RANGE = { min: 0, max: 1e100 };
const MOST_PERIODS = 1000;
const DEFAULT_EPSILON = 0.1;

/** The demands that take each option. */
const USES = { target: ['expected'], radius: ['cover', 'chance'], chance: ['chance'] } as const;

export function settingsOf(options: LotteryOptions): Settings {
  const { guarantee, gap } = modesOf(options);
  const demand = requireChoice('demand', options.demand ?? 'expected', DEMANDS);
  for (const [option, demands] of Object.entries(USES)) {
    if (
      options[option as keyof typeof USES] === undefined ||
      demands.some((each) => each === demand)
    )
      continue;
    throw new OptionError(
      option,
      `is for the demand ${demands.join(' or ')}, not ${demand}; name that demand, or leave it out.`,
    );
  }
  if (demand === 'chance' && options.chance === undefined) {
    throw new OptionError(
      'chance',
      'is needed for the demand chance, to say how often a client must be covered.',
    );
  }
  if (options.periods !== undefined) {
    requireInteger('periods', options.periods, { min: 1, max: MOST_PERIODS });
    if (guarantee === 'paper')
      throw new OptionError('periods', 'asks for what the paper lacks; use the strict guarantee.');
  }
  const published = demand === 'expected' ? 'multiplicative-weights' : undefined;
  const named = options.algorithm ?? (guarantee === 'paper' ? published : 'column-generation');
  const algorithm =
    named === undefined ? named : requireChoice('algorithm', named, LOTTERY_ALGORITHMS);
  if (
    algorithm &&
    algorithm !== 'column-generation' &&
    (algorithm === 'multiplicative-weights') !== (demand === 'expected')
  ) {
    throw new OptionError(
      'algorithm',
      `${algorithm} is not for the demand ${demand}; choose another, or leave it out.`,
    );
  }
  const epsilon = requireNumber('epsilon', options.epsilon ?? DEFAULT_EPSILON, {
    min: 0.01,
    max: 1,
  });
  return { demand, algorithm, guarantee, epsilon, gap };
}
