import {
  type AnyShapes,
  InputError,
  isList,
  isRecord,
  keepersOf,
  requireOptions,
} from '@core/runtime';
import { PointError } from './errors';
import { notRow, notRows } from './validate';

/** The command that takes a table in a function's place, where it has another name. */
const COMMANDS: Readonly<Record<string, string>> = {
  mustLink: 'must-link',
  lotterySampler: 'lottery',
  pointSet: 'cluster',
};

/** The first check of a function of points and options; see `requireOptions`. It reads only the first row. */
export function requireArguments(
  subject: string,
  input: unknown,
  options: unknown,
  shapes: AnyShapes,
  tolerated: AnyShapes = {},
): void {
  const remedy = `For an array of objects or a file, call run('${COMMANDS[subject] ?? subject}', table, options) of the package fairclust.`;
  if (isList(input) && isRecord(input[0])) {
    throw new PointError(0, null, `${notRow(input[0])} ${remedy}`);
  }
  if (typeof input === 'string' || input instanceof URL || input instanceof Uint8Array) {
    throw new InputError(`${notRows(input)} ${remedy}`);
  }
  // One object may hold both the points and the options, as in cluster(task.points, task).
  const repeats = Object.entries(isRecord(options) ? options : {}).filter(
    ([name, value]) => value === input && !keepersOf(name).length,
  );
  requireOptions(subject, options, shapes, {
    ...Object.fromEntries(repeats.map(([name]) => [name, null])),
    ...tolerated,
  });
}
