// What the commands with demands share: demands that are a number or a column, and clients by name.
import type { PerClient } from '@core/centers';
import { ConflictError, InfeasibleError, type NumberRange } from '@core/runtime';
import { parseNumber, type Points, quote } from '@io/data';
import { Option } from 'commander';
import { flagOf } from '../exit-codes';
import { decimal, type Line } from '../format';
import { role, type Roles } from '../roles';

/** A number for all clients, or the name of a column. */
export type DemandFlag = number | string;

type DemandName = 'target' | 'radius' | 'chance' | 'fairRadius';
type DemandFlags = Readonly<Partial<Record<DemandName, DemandFlag>>>;

const RANGES: Readonly<Record<DemandName, NumberRange>> = {
  target: { min: 0 },
  radius: { min: 0 },
  chance: { min: 0, max: 1 },
  fairRadius: { min: 0 },
};
const NAMES = Object.keys(RANGES) as DemandName[];

/** A stretch this near to 1 is the rounding error of a sum. */
const MET = 1 + 1e-9;

export function demandOption(name: DemandName, description: string): Option {
  return new Option(`${flagOf(name)} <number|column>`, description).argParser(
    (text): DemandFlag => {
      const value = parseNumber(text.trim());
      return Number.isNaN(value) ? text : value;
    },
  );
}

export function demandRoles(flags: DemandFlags): Roles {
  const numbers = inColumns(flags).flatMap((name) =>
    role(flagOf(name).slice(2), String(flags[name])).map((column) => ({
      ...column,
      range: RANGES[name],
    })),
  );
  return { numbers };
}

/** The demands for the library, and as the result file records them. */
export function demandsOf(
  flags: DemandFlags,
  points: Points,
): { values: Partial<Record<DemandName, PerClient>>; recorded: DemandFlags } {
  const values: Partial<Record<DemandName, PerClient>> = {};
  const recorded: Partial<Record<DemandName, DemandFlag>> = {};
  for (const name of NAMES) {
    const flag = flags[name];
    const column = points.numbers[inColumns(flags).indexOf(name)];
    values[name] = typeof flag === 'string' ? column.values : flag;
    recorded[name] = typeof flag === 'string' ? column.column : flag;
  }
  return { values, recorded };
}

export function nameOfClient({ rows, idColumn, columns }: Points, client: number): string {
  const id = rows.idOf(client);
  return idColumn === null && columns.length > 0 ? `row ${id}` : quote(id);
}

/** Runs `solve`, and puts the file's own ids into a conflict among the demands. */
export async function namingClients<Value>(
  points: Points,
  solve: () => Promise<Value>,
): Promise<Value> {
  try {
    return await solve();
  } catch (error) {
    if (!(error instanceof ConflictError)) throw error;
    throw new InfeasibleError(error.describe((client) => nameOfClient(points, client)));
  }
}

/** A stretch just above 1 gets the digits that show it. */
export function stretchText(stretch: number): string {
  if (stretch >= Number.MAX_VALUE) return 'unbounded';
  const zeros = stretch > MET ? Math.floor(-Math.log10(stretch - 1)) : 0;
  return decimal(stretch, Math.max(4, zeros + 2));
}

/** A promised factor, rounded up, so that the words claim no more than the check. */
export function factorText(factor: number): string {
  return decimal(Math.ceil((1000 * factor) / MET) / 1000, 12);
}

/** Why a result has no check on its distances. */
export const NO_FACTOR: Line = [
  'Promise',
  'no factor, as the distances are not known to keep the triangle inequality',
];

export function stretchWarning(stretch: number | null, remedy: string): string[] {
  if (stretch === null || stretch <= MET) return [];
  return [
    `The demands are met only with their distances stretched by a factor of ${stretchText(stretch)}. ${remedy}`,
  ];
}

function inColumns(flags: DemandFlags): DemandName[] {
  return NAMES.filter((name) => typeof flags[name] === 'string');
}
