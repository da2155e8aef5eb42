// Each promise in plain words.
import { type Check, checkAtMost, type StopReason } from '@core/runtime';
import { type Outcome, quote } from '@io/data/portable';
import { aligned, counted, decimal, type Line } from '../text/format';
import { ratioText } from './costs';

export interface CheckWords {
  /**
   * Puts one of the command's own checks into words: the promise, then any details. No lines means
   * that the words for another check cover it.
   */
  readonly describeCheck?: (check: Check) => readonly string[] | undefined;
  /** The figure that a check rests on, if that was taken on trust. */
  readonly premiseOf?: (check: Check) => string | undefined;
}

const QUOTA = 'quota:';

const STOP_CAUSES: Readonly<Record<StopReason, string>> = {
  'time-limit': 'the time limit, so the cost may be higher than it need be',
  aborted: 'an interrupt, so the cost may be higher than it need be',
  'search-limit':
    'the limit of the search, so a clustering that keeps every promise may still exist',
};

/** Whether the checks hold, and each in plain words. */
export function checksText(result: Pick<Outcome, 'checks' | 'stopped'>, own: CheckWords): string {
  if (result.checks.length === 0) return 'No rule was given, so nothing was checked.\n';
  const checks = result.checks.flatMap((check) =>
    checkWords(check, own).map((text, at): Line => [
      at > 0 ? '' : own.premiseOf?.(check) ? '  claim' : check.holds ? '  holds' : '  FAILS',
      text,
    ]),
  );
  return `${verdict(result, own)}\n${aligned(checks)}`;
}

/** A check's promise and then its details; nothing if the words for another check cover it. */
export function checkWords(check: Check, own: CheckWords): readonly string[] {
  const words = own.describeCheck?.(check) ?? [describeCheck(check)];
  const premise = own.premiseOf?.(check);
  if (premise === undefined || words.length === 0) return words;
  const claims = words.map((text) => text.replace('proven here', 'claimed'));
  return [...claims, `That follows from ${premise}, which was not recomputed.`];
}

function verdict(
  { checks, stopped }: Pick<Outcome, 'checks' | 'stopped'>,
  { premiseOf }: CheckWords,
): string {
  const failed = checks.filter(({ holds }) => !holds).length;
  const unproven = checks.filter((check) => premiseOf?.(check)).length;
  const passed =
    unproven === 0
      ? 'Every check holds'
      : `No check fails, but ${counted(unproven, 'check')} could not be proven here`;
  const outcome = failed === 0 ? passed : `${failed} of ${counted(checks.length, 'check')} failed`;
  return stopped ? `Stopped by ${STOP_CAUSES[stopped]}. ${outcome}:` : `${outcome}:`;
}

function describeCheck({ name, bound, achieved }: Check): string {
  if (name.startsWith(QUOTA)) {
    return `The group ${quote(name.slice(QUOTA.length))} has at most ${counted(bound, 'center')} (${decimal(achieved)} used).`;
  }
  switch (name) {
    case 'budget':
      return `The centers cost at most the budget of ${decimal(bound)} (${decimal(achieved)} spent).`;
    case 'open-sites':
      return `Every site that is open already is a center${achieved > 0 ? ` (${decimal(achieved)} left out)` : ''}.`;
    case 'center-count':
      return `There ${bound === 1 ? 'is' : 'are'} at most ${counted(bound, 'center')} (${decimal(achieved)} used).`;
    case 'own-center':
      return 'Every center is a row of its own cluster.';
    case 'nearest-center':
      return 'Every row is assigned to its nearest center.';
    case 'lower-bound':
      return `The lower bound, ${decimal(achieved)}, lies from 0 to the cost, ${decimal(bound)}. Otherwise it is wrong: please report this.`;
    case 'approximation-ratio':
      return `The cost is at most ${decimal(bound, 4)} times the least possible (proven here: ${ratioText(achieved)}).`;
    default:
      return `${name} is at most ${decimal(bound)} (it is ${decimal(achieved)}).`;
  }
}

/** Whether a figure is out of its range by more than a check allows. */
export function isOutside(value: number, lower: number, upper: number): boolean {
  return !checkAtMost('upper', value, upper).holds || !checkAtMost('lower', -value, -lower).holds;
}
