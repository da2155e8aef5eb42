import type { Progress, Run } from '@core/runtime';
import { plainStepper } from './halpern-plain';
import { simdStepper } from './halpern-simd';
import { cheapestCenter } from './rows';
import type { Epoch, Mix } from './stepper';

/** About ten milliseconds of work, in entries of rows and duals. */
const WORK_PER_CHECKPOINT = 1_000_000;

const PLAIN_STEP: Mix = { stepped: 1, current: 0, anchor: 0 };

/**
 * Reflected Halpern iteration on the primal-dual hybrid gradient step, after Lu and Yang, with no
 * matrix. It ends on a plain step, also when stopped early, so that every row is a distribution.
 * Returns the points whose rows may have changed.
 */
export async function runEpoch(epoch: Epoch, run: Run, progress: Progress): Promise<Int32Array> {
  const points = movablePoints(epoch);
  const stepper =
    (epoch.isRough ? simdStepper(epoch, points) : null) ?? plainStepper(epoch, points);
  const work = points.length * epoch.rows.centerCount + epoch.working.duals.length;
  const stride = Math.ceil(WORK_PER_CHECKPOINT / Math.max(1, work));
  for (let iteration = 1; iteration < epoch.length; iteration++) {
    const anchor = 1 / (iteration + 1);
    stepper.step({ stepped: 2 * (1 - anchor), current: anchor - 1, anchor });
    if (iteration % stride === 0 && !(await run.checkpoint(progress))) break;
  }
  stepper.step(PLAIN_STEP);
  stepper.finish();
  return points;
}

function movablePoints({
  rows: { values, centerCount },
  working: { degrees },
  costs,
}: Epoch): Int32Array {
  const points = new Int32Array(degrees.length);
  let count = 0;
  for (let point = 0; point < degrees.length; point++) {
    if (
      degrees[point] > 0 ||
      values[point * centerCount + cheapestCenter(costs, centerCount, point)] < 1
    )
      points[count++] = point;
  }
  return points.subarray(0, count);
}
