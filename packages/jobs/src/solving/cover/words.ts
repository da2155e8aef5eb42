import type { CoverOptions, CoverResult } from '@problems/cover';
import { nameOfClient } from '../../instance/demands';
import type { Inputs } from '../../instance/inputs';
import { describeLoad } from '../../rules/limit-words';
import type { StatedRules } from '../../rules/read';
import { loadsTable } from '../../rules/table';
import { counted, decimal, type Line, listed, shareText } from '../../text/format';
import { hasUnit } from '../../trips/parts';
import { coverMeaning, lowerBoundLines } from '../../words/costs';
import { centerLines } from '../../words/input';
import type { Description } from '../../words/summary';
import { distanceText } from '../../words/trips';

type Asked = Pick<CoverOptions, 'radius' | 'share' | 'times' | 'equity'>;

const MOST_NAMED = 5;

function reachText({ radius, times = 1 }: Asked, inputs: Inputs): string {
  return `${times === 1 ? 'a site' : `${times} sites`} within ${distanceText(inputs, radius, 10)}`;
}

export function describeCover(result: CoverResult, asked: Asked, inputs: Inputs): Description {
  const { centers, labels, cost, baselineCost, lowerBound, coverage } = result;
  const { points, weight, siting } = inputs;
  const { covered, total } = coverage;
  const weightOf = (row: number): number => weight?.values[row] ?? 1;
  const left = [...labels.keys()]
    .filter((row) => labels[row] < 0)
    .sort((a, b) => weightOf(b) - weightOf(a));
  const named = left.slice(0, MOST_NAMED).map((row) => nameOfClient(points, row));
  const amount = `${decimal(covered, 9)} of ${decimal(total, 9)} ${weight?.column ?? 'rows'}`;
  const leadLines: Line[] = [
    ['Sites chosen', decimal(centers.length)],
    ['Reached', `${amount} (${shareText(covered / total)}), with ${reachText(asked, inputs)}`],
  ];
  if (left.length > 0) {
    const which = left.length > named.length ? `, ${weight ? 'the largest' : 'such as'} ` : ': ';
    leadLines.push(['Left out', `${counted(left.length, 'row')}${which}${listed(named)}`]);
  }
  const { k, budget } = siting.options;
  const meaning = coverMeaning({
    k,
    budget,
    siteCost: siting.costColumn,
    equity: asked.equity,
    weight: weight?.column,
  });
  const isForWeight = (k ?? budget) !== undefined && !asked.equity;
  const bounds: Line[] =
    isForWeight && lowerBound !== null && lowerBound < cost
      ? [
          [
            'Lower bound',
            `${decimal(lowerBound)} (no sites reach more than ${decimal(Math.ceil(1e4 * (1 - lowerBound / total)) / 100)}%)`,
          ],
        ]
      : lowerBoundLines(result);
  return {
    leadLines,
    centerLines: hasUnit(inputs) && !siting.options.open ? [] : centerLines(inputs, result),
    lines: [
      ['Cost', `${decimal(cost)} (${meaning})`],
      ...bounds,
      ...(asked.equity
        ? [
            [
              'With no equity',
              `${decimal(baselineCost)} (where only the total left out is made least)`,
            ] as const,
          ]
        : []),
    ],
    table: loadsTable(inputs, result.loads).join(''),
  };
}

export function warningsOf(
  { unreachable, oversized, stopped, checks }: CoverResult,
  asked: Asked,
  inputs: Inputs,
): string[] {
  const named = unreachable.map((row) => nameOfClient(inputs.points, row));
  const isShort = stopped === 'search-limit' && checks.some(({ holds }) => !holds);
  return [
    ...(named.length > 0
      ? [
          `Even with every site open, ${counted(named.length, 'row')} would not have ${reachText(asked, inputs)}: ${listed(named)}.`,
        ]
      : []),
    ...(oversized.length > 0
      ? [
          `No site in reach has room for the whole of ${listed(oversized.map((row) => nameOfClient(inputs.points, row)))}. With --split, sites can share a row.`,
        ]
      : []),
    ...(isShort
      ? [
          'The search found no sites that reach enough, and no proof that there are none. A higher --effort or --exact may settle it.',
        ]
      : []),
  ];
}

export function checkDescriber(
  asked: Asked,
  stated: StatedRules,
  inputs: Inputs,
): Description['describeCheck'] {
  return (check) => {
    const { name, bound, achieved, holds } = check;
    const missed = holds
      ? ''
      : ` (${counted(achieved, 'row')} ${achieved === 1 ? 'is' : 'are'} not)`;
    const words: Readonly<Record<string, string>> = {
      radius: `No row that is served is farther than ${distanceText(inputs, bound, 10)} from its site (the farthest: ${distanceText(inputs, achieved, 6)}).`,
      times: `Every row that is served is in reach of ${counted(asked.times ?? 1, 'site')}${missed}.`,
      overlooked: `Every row with ${reachText(asked, inputs)} is counted as reached${missed}.`,
      'left-out':
        asked.share === undefined
          ? `Every row is served${missed}.`
          : `At least ${decimal(100 * asked.share, 10)}% of the ${inputs.weight?.column ?? 'rows'} is served (${decimal(achieved)} left out, of ${decimal(bound)} allowed).`,
      shares: `The parts of each split row add up to at most 1${holds ? '' : ` (${decimal(achieved)} do not)`}.`,
    };
    return Object.hasOwn(words, name) ? [words[name]] : describeLoad(check, stated, inputs);
  };
}
