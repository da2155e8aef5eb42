import { ballThreshold, simplexThreshold } from './projections';
import type { Epoch, Mix, Stepper } from './stepper';
import { pricedCosts } from './working-set';

interface Workspace extends Epoch {
  readonly points: Int32Array;
  readonly rowAnchors: Float64Array;
  readonly dualAnchors: Float64Array;
  readonly priced: Float64Array;
  readonly extrapolated: Float64Array;
  /** The magnitude at which each member's duals were last clipped. */
  readonly limits: Float64Array;
  readonly scratch: Float64Array;
}

/** The reference, in double precision and for any constraints. It works in place. */
export function plainStepper(epoch: Epoch, points: Int32Array): Stepper {
  const space = workspaceFor(epoch, points);
  return {
    step(mix) {
      stepRows(space, mix);
      stepDuals(space, mix);
    },
    finish() {},
  };
}

function workspaceFor(epoch: Epoch, points: Int32Array): Workspace {
  const { rows, working, costs, caps, weight, length } = epoch;
  const { values, centerCount } = rows;
  const { starts } = working;
  let largestSet = 1;
  for (let member = 0; member < caps.length; member++) {
    largestSet = Math.max(largestSet, starts[member + 1] - starts[member]);
  }
  return {
    rows,
    working,
    costs,
    caps,
    weight,
    length,
    points,
    rowAnchors: values.slice(),
    dualAnchors: working.duals.slice(),
    priced: pricedCosts(working, costs, centerCount),
    extrapolated: new Float64Array(values.length),
    limits: new Float64Array(caps.length),
    scratch: new Float64Array(largestSet * centerCount),
  };
}

/** Moves each row against its priced costs and projects it on the simplex. Resets `priced`. */
function stepRows(space: Workspace, { stepped, current, anchor }: Mix): void {
  const { points, costs, priced, rowAnchors, extrapolated, scratch, weight } = space;
  const { values, centerCount } = space.rows;
  const { degrees } = space.working;
  for (let place = 0; place < points.length; place++) {
    const row = points[place] * centerCount;
    const step = 1 / (weight * Math.max(1, degrees[points[place]]));
    let largest = -Infinity;
    for (let center = 0; center < centerCount; center++) {
      const moved = values[row + center] - step * priced[row + center];
      scratch[center] = moved;
      if (moved > largest) largest = moved;
      priced[row + center] = costs[row + center];
    }
    // Shifting the largest entry to 0 keeps the row exact when the costs dwarf 1.
    for (let center = 0; center < centerCount; center++) scratch[center] -= largest;
    const threshold = simplexThreshold(scratch, centerCount);
    for (let center = 0; center < centerCount; center++) {
      const excess = scratch[center] - threshold;
      const projected = (excess + Math.abs(excess)) * 0.5;
      const old = values[row + center];
      extrapolated[row + center] = 2 * projected - old;
      values[row + center] =
        stepped * projected + current * old + anchor * rowAnchors[row + center];
    }
  }
}

/**
 * Moves each pair's duals along the difference of its rows, then clips a constraint's duals, which
 * is the Moreau dual of projecting on its L1 ball. Adds the new duals into `priced`.
 */
function stepDuals(space: Workspace, { stepped, current, anchor }: Mix): void {
  const { caps, limits, priced, dualAnchors, extrapolated, scratch } = space;
  const { starts, first, second, duals } = space.working;
  const { centerCount } = space.rows;
  const step = space.weight / 2;
  for (let member = 0; member < caps.length; member++) {
    const start = starts[member];
    const end = starts[member + 1];
    const base = start * centerCount;
    let count = 0;
    for (let pair = start; pair < end; pair++) {
      const one = first[pair] * centerCount;
      const other = second[pair] * centerCount;
      for (let center = 0; center < centerCount; center++, count++) {
        const lead = extrapolated[one + center] - extrapolated[other + center];
        scratch[count] = duals[base + count] + step * lead;
      }
    }
    const limit = ballThreshold(scratch, count, 2 * step * caps[member], limits[member]);
    limits[member] = limit;
    for (let pair = start, at = 0; pair < end; pair++) {
      const one = first[pair] * centerCount;
      const other = second[pair] * centerCount;
      for (let center = 0; center < centerCount; center++, at++) {
        const clipped = (Math.abs(scratch[at] + limit) - Math.abs(scratch[at] - limit)) * 0.5;
        const dual =
          stepped * clipped + current * duals[base + at] + anchor * dualAnchors[base + at];
        duals[base + at] = dual;
        priced[one + center] += dual;
        priced[other + center] -= dual;
      }
    }
  }
}
