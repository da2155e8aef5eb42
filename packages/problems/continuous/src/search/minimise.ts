import { dot } from '@core/centers';
import { addTo, normalise } from './chart';

/**
 * Looks at a place, and writes the direction in which things get worse into `slope`, at any length.
 * Returns the length of a step that is too short to matter there.
 */
export type Probe = (place: Float64Array, slope: Float64Array) => number;

const MOST_PROBES = 600;
/** What is left of a direction across which the slope has turned. */
const CONTRACTION = 1 / 3;
const GROWTH = 1.5;

/**
 * Shor's r-algorithm. It walks along a line until things get worse, and then contracts the space across
 * the turn in the slope. So it follows a crease, such as the edge of a radius or a tie for the farthest
 * client, where steps against the slope would stall. The probe keeps the best place that it sees.
 */
export function minimise(start: Float64Array, firstStep: number, probe: Probe): void {
  const place = start.slice();
  const [slope, before, direction] = [0, 1, 2].map(() => new Float64Array(place.length));
  const turns: Float64Array[] = [];
  const contract = (vector: Float64Array, turn: Float64Array): void =>
    addTo(vector, (CONTRACTION - 1) * dot(vector, turn), turn);
  let step = firstStep;
  probe(place, slope);
  for (let left = MOST_PROBES; left > 0 && normalise(slope) > 0;) {
    before.set(slope);
    direction.set(slope);
    for (const turn of turns) contract(direction, turn);
    normalise(direction);
    for (let at = turns.length - 1; at >= 0; at--) contract(direction, turns[at]);
    const length = Math.sqrt(dot(direction, direction));
    let [walked, negligible] = [0, 0];
    for (let steps = 0; steps === 0 || (left > 0 && dot(direction, slope) > 0); steps++, left--) {
      if (steps > 1) step *= GROWTH;
      addTo(place, -step, direction);
      walked += step * length;
      negligible = probe(place, slope);
    }
    if (!(walked > negligible)) return;
    normalise(slope);
    const turn = slope.slice();
    addTo(turn, -1, before);
    for (const earlier of turns) contract(turn, earlier);
    if (normalise(turn) > 0) turns.push(turn);
  }
}
