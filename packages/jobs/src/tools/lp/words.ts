import type { Model } from '@core/lp-model';
import { aligned, counted, decimal } from '../../text/format';
import type { LpAnswer } from './answers';

const MOST_SHOWN = 40;
const DIGITS = 10;
const ABSENT = '-';

/** A column for each solver. */
export function lpText(
  model: Model,
  runs: readonly LpAnswer[],
  seconds: readonly number[],
): string {
  const { sense, integer } = model.compile();
  const [variables, constraints] = [model.variableNames(), model.constraintNames()];
  const whole = integer.reduce((count, isWhole) => count + isWhole, 0);
  const size = `${counted(variables.length, 'variable')}${whole > 0 ? ` (${decimal(whole)} integer)` : ''}, ${counted(constraints.length, 'constraint')}`;
  const hasGap = runs.some(({ bound, objective }) => bound !== null && bound !== objective);
  const facts = aligned([
    ['Solver', ...runs.map(({ solver }) => solver)],
    ['Status', ...runs.map(({ status }) => status)],
    ['Objective', ...runs.map(({ objective }) => figure(objective))],
    ...(hasGap ? [['Bound', ...runs.map(({ bound }) => figure(bound))]] : []),
    ['Seconds', ...seconds.map((time) => time.toFixed(2))],
  ]);
  return [
    `To ${sense === 'minimize' ? 'minimise' : 'maximise'}: ${size}\n`,
    facts,
    ...figuresTable(['Variable', 'Value'], variables, runs, 'values'),
    ...figuresTable(['Constraint', 'Dual'], constraints, runs, 'duals'),
  ].join('\n');
}

/** A large model shows only its first figures that are not 0. */
function figuresTable(
  [subject, heading]: readonly string[],
  names: readonly string[],
  runs: readonly LpAnswer[],
  field: 'values' | 'duals',
): string[] {
  if (runs.every((run) => run[field] === null)) return [];
  const isNotZero = (name: string): boolean => runs.some((run) => run[field]?.[name]);
  const shown = names.length <= MOST_SHOWN ? names : names.filter(isNotZero).slice(0, MOST_SHOWN);
  const table = aligned([
    [subject, ...runs.map(({ solver }) => (runs.length > 1 ? `${heading} (${solver})` : heading))],
    ...shown.map((name) => [name, ...runs.map((run) => figure(run[field]?.[name] ?? null))]),
  ]);
  const rest = names.length - shown.length;
  return [
    table +
      (rest > 0 ? `Not shown: ${decimal(rest)} more, with all that are 0; see --json.\n` : ''),
  ];
}

function figure(value: number | null): string {
  return value === null ? ABSENT : decimal(value, DIGITS);
}
