// What the commands with demands share: demands that are a number or a column, and clients by name.
import type { PerClient } from '@core/centers';
import { ConflictError, InfeasibleError, type NumberRange } from '@core/runtime';
import { type Points, quote } from '@io/data/portable';
import { flagOf } from '../text/names';
import { role, type Roles } from './columns';

/** A number for all clients, or the name of a column. */
type Demand = number | string;

type DemandName = 'target' | 'radius' | 'chance' | 'fairRadius';
type Demands = Readonly<Partial<Record<DemandName, Demand>>>;

const RANGES: Readonly<Record<DemandName, NumberRange>> = {
  target: { min: 0 },
  radius: { min: 0 },
  chance: { min: 0, max: 1 },
  fairRadius: { min: 0 },
};
const NAMES = Object.keys(RANGES) as DemandName[];

export function demandRoles(demands: Demands): Roles {
  const numbers = inColumns(demands).flatMap((name) =>
    role(flagOf(name).slice(2), String(demands[name])).map((column) => ({
      ...column,
      range: RANGES[name],
    })),
  );
  return { numbers };
}

/** The demands for the library, and as the result file records them. */
export function demandsOf(
  demands: Demands,
  points: Points,
): { values: Partial<Record<DemandName, PerClient>>; recorded: Demands } {
  const values: Partial<Record<DemandName, PerClient>> = {};
  const recorded: Partial<Record<DemandName, Demand>> = {};
  for (const name of NAMES) {
    const given = demands[name];
    const column = points.numbers[inColumns(demands).indexOf(name)];
    values[name] = typeof given === 'string' ? column.values : given;
    recorded[name] = typeof given === 'string' ? column.column : given;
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

function inColumns(demands: Demands): DemandName[] {
  return NAMES.filter((name) => typeof demands[name] === 'string');
}
