import { version } from '../../package.json';
import { decimal, type Line } from '../text/format';
import { withoutFolders } from '../text/names';
import { inputLines } from '../words/input';
import type { ReportedRun } from './run';

/** The options that the promises refer to without stating them. */
const DEMANDS = {
  target: 'Target',
  radius: 'Radius',
  chance: 'Chance',
  fairRadius: 'Fair radius',
  openingCost: 'Opening cost',
  similarity: 'Similarity',
  together: 'Together by',
  tolerance: 'Tolerance',
  link: 'Linked by',
  equity: 'Equity by',
  share: 'Share',
  times: 'Sites in reach',
  periods: 'Periods',
};

export function factsOf({ command, seed, options, inputs }: ReportedRun): Line[] {
  const files = [inputs.points, inputs.sitePoints, inputs.distances];
  const paths = files.map((file) => file?.source.name);
  const demands = Object.entries(DEMANDS).flatMap(([option, label]): Line[] => {
    const value = options[option];
    if (typeof value === 'number') return [[label, decimal(value)]];
    return typeof value === 'string' ? [[label, value]] : [];
  });
  const mode = options.guarantee === 'paper' ? ', with the slack of the published algorithm' : '';
  return [
    ...inputLines(inputs).map(([label, text]): Line => [label, withoutFolders(text, paths)]),
    ...demands,
    ['Made by', `fairclust ${version}: ${command}, seed ${seed}${mode}`],
  ];
}
