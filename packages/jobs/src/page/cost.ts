import type { Cost } from '@io/report';
import { coverMeaning, equityMeaning } from '../words/costs';
import type { CommandName, ReportedRun } from './run';
import { distanceUnit } from './words';

const MEANINGS: Readonly<Record<string, string>> = {
  means: 'the sum of the squared distances from the rows to their centers',
  median: 'the sum of the distances from the rows to their centers',
  center: 'the largest distance from a row to its center',
  facility: 'the sum of the distances from the rows to their centers, and of the opening costs',
};

const WITH_A_PRICE: readonly CommandName[] = ['pairwise', 'must-link', 'community', 'balance'];

export function costOf(run: ReportedRun): Cost {
  const { command, options, answer } = run;
  const { cost, baselineCost, lowerBound, stretch } = answer.result;
  const hasPrice =
    WITH_A_PRICE.includes(command) || (command === 'continuous' && typeof stretch === 'number');
  const isRuled =
    command === 'cluster' && !answer.result.checks.some(({ name }) => name === 'nearest-center');
  const kind = options.equity
    ? answer.hasRules
      ? 'no-equity-or-rule'
      : 'no-equity'
    : command === 'lottery'
      ? 'fixed-set'
      : isRuled || (hasPrice && answer.result.loads)
        ? 'no-hard-rule'
        : hasPrice && 'no-rule';
  return {
    value: cost,
    meaning:
      command === 'cover'
        ? `the ${coverMeaning(options)}`
        : `${meaningOf(run)}, with distances in ${distanceUnit(run.inputs)}`,
    baseline: kind ? { kind, value: baselineCost } : undefined,
    lowerBound: lowerBound ?? undefined,
    isBoundTrusted:
      answer.premiseOf !== undefined && (answer.result.proof?.kind ?? 'stated') === 'stated',
    hasGivenCenters: run.inputs.centers !== undefined,
  };
}

function meaningOf({
  command,
  options,
  inputs: { weight },
  answer: { result },
}: ReportedRun): string {
  if (options.equity) return `the ${equityMeaning(result.objective)}`;
  if (command === 'lottery')
    return 'the average distance to an open site, for the client who is worst off';
  const isLargest = result.objective === 'center';
  const meaning =
    MEANINGS[result.objective] + (weight && !isLargest ? `, weighted by ${weight.column}` : '');
  if (command === 'community') return `${meaning} in this draw`;
  if (command !== 'pairwise')
    return meaning + (result.labels.includes(-1) ? ', outliers aside' : '');
  if (isLargest) return `${meaning} that any draw can have`;
  return `${result.distribution?.anchors ? 'an upper limit on ' : ''}${meaning}, on average over all draws`;
}
