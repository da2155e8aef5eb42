import type { BalanceResult } from '@problems/probabilistic-fair';
import type { Inputs } from '../../instance/inputs';
import { describeSize } from '../../rules/limit-words';
import { balanceTable, loadsTable } from '../../rules/table';
import { deltaLines, shareDescriber, violationLines } from '../../rules/words';
import { decimal, type Line } from '../../text/format';
import { costLines, lpLines, priceLines } from '../../words/costs';
import type { Description } from '../../words/summary';

export function describeBalance(
  result: BalanceResult,
  inputs: Inputs,
  solver: string,
  verbose = false,
): Description {
  const { guarantee, algorithm } = result.settings;
  const isDrawn = guarantee === 'paper' && algorithm === 'sampled-groups';
  return {
    lines: [
      ...costLines(result),
      ...priceLines(
        result,
        (result.settings.minSize ?? result.settings.maxSize ?? null) !== null ||
          Boolean(result.rules?.loads.length),
      ),
      ...deltaLines(result),
      ...violationLines(result, inputs),
      // An LP on drawn groups proves nothing about what the user's rules cost.
      ...(verbose ? lpLines(result, solver).slice(0, isDrawn ? 1 : undefined) : []),
      guaranteeLine(result, verbose),
    ],
    table: [balanceTable(result, inputs), ...loadsTable(inputs, result.rules?.loads)].join('\n'),
    describeCheck: checkDescriber(result, inputs),
  };
}

export function checkDescriber(
  result: Parameters<typeof shareDescriber>[0] & Pick<BalanceResult, 'settings'>,
  inputs: Inputs,
): Description['describeCheck'] {
  const ofShares = shareDescriber(result, inputs);
  const { minSize, maxSize } = result.settings;
  return (check) =>
    ofShares(check) ??
    describeSize(check, { 'min-size': minSize, 'max-size': maxSize }[check.name] ?? null, inputs);
}

function guaranteeLine(
  { settings: { guarantee, algorithm, epsilon } }: BalanceResult,
  verbose: boolean,
): Line {
  if (guarantee === 'strict') return ['Guarantee', 'strict: every rule holds exactly'];
  if (!verbose && algorithm !== 'sampled-groups')
    return ['Guarantee', 'paper, with the slack given with the checks'];
  const method =
    algorithm === 'sampled-groups'
      ? `sampled groups (epsilon ${decimal(epsilon ?? 0)})`
      : `${algorithm} rounding`;
  return ['Guarantee', `paper, with ${method}, and the slack given with the checks`];
}
