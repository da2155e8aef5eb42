import { dot, type Location, ratioOf } from '@core/centers';
import type { Givens } from '../instance';
import { addTo, type Chart, normalise } from './chart';
import { minimise } from './minimise';

/** Steps this short, as a share of a cluster's size, end the search for its center. */
export const ROUGH = 1e-3;
export const FINE = 1e-14;
/** A rough search goes on if it misses the radii by less than this, since they may only just meet. */
const NEAR_MISS = 1.01;
/** A center leaves a point only to gain more than this share. */
const ROUNDING = 1e-14;

interface Score {
  /** The largest distance over a radius, but no less than is allowed. For `center`, the largest distance. */
  readonly excess: number;
  readonly cost: number;
  /** About how far the clients that matter are. */
  readonly size: number;
}

/** Finds the best center of one cluster: first for its radii, down to the stretch `most`, and then for its cost. */
export class Placer {
  /** Coordinates read so far. */
  work = 0;
  readonly #isRadius: boolean;

  constructor(
    private readonly givens: Givens,
    private readonly chart: Chart,
    private readonly most: number,
    private readonly precision: number,
  ) {
    this.#isRadius = givens.objective === 'center';
  }

  /** Never worse than the start, bar rounding. */
  best(members: readonly number[], start: Location): Location {
    const { chart } = this;
    const { weights, objective } = this.givens.problem;
    const origin = chart.placeOf(start);
    const slope = new Float64Array(chart.width);
    const first = this.#score(members, origin, slope);
    let best = { place: origin, score: first };
    const unit = chart.radius ?? 1;
    const probe = (at: Float64Array, slopeAt: Float64Array): number => {
      // On a sphere the walk is in the plane that touches it at the start.
      const place = chart.radius === null ? at : at.slice();
      if (chart.radius !== null) normalise(place);
      const score = this.#score(members, place, slopeAt);
      if (chart.radius !== null) addTo(slopeAt, -dot(slopeAt, origin), origin);
      if (isLower(score, best.score)) best = { place: place.slice(), score };
      const { excess } = best.score;
      const isNearMiss = !this.#isRadius && excess > this.most && excess < NEAR_MISS * this.most;
      return ((isNearMiss ? FINE : this.precision) * score.size) / unit;
    };
    if (objective === 'means' && chart.points.metric === 'euclidean') {
      const [centroid, total] = [origin.slice(), members.reduce((sum, at) => sum + weights[at], 0)];
      if (total > 0) addTo(centroid, -1 / total, slope);
      probe(centroid, slope);
    } else if (first.size > 0) minimise(origin, first.size / unit / 2, probe);

    // The best place is often a point, which steps only come near to.
    let [nearest, least] = [members[0], Infinity];
    for (const member of members) {
      const distance = chart.distance(best.place, member);
      if (distance < least) [nearest, least] = [member, distance];
    }
    const atPoint = this.#score(members, chart.placeOf(nearest), slope);
    if (!isLower(best.score, atPoint, ROUNDING)) return nearest;
    return isLower(best.score, first, ROUNDING) ? chart.locationOf(best.place) : start;
  }

  /** Writes the slope of the worst client's distance while that is too far, and otherwise of the cost. */
  #score(members: readonly number[], place: Float64Array, slope: Float64Array): Score {
    const { chart } = this;
    const { radii, problem } = this.givens;
    const isSquared = problem.objective === 'means';
    let cost = 0;
    let pulls = 0;
    let excess = this.#isRadius ? 0 : this.most;
    let worst = -1;
    slope.fill(0);
    for (const member of members) {
      const distance = chart.distance(place, member);
      const ratio = radii ? ratioOf(distance, radii[member]) : this.#isRadius ? distance : 0;
      if (ratio > excess) {
        excess = ratio;
        worst = member;
      }
      if (this.#isRadius || distance === 0) continue;
      const pull = problem.weights[member] * (isSquared ? distance : 1);
      cost += pull * distance;
      pulls += pull;
      if (worst < 0) chart.addSlope(place, member, distance, pull, slope);
    }
    this.work += members.length * chart.width;
    if (worst < 0) return { excess, cost, size: pulls > 0 ? cost / pulls : 0 };
    const size = chart.distance(place, worst);
    chart.addSlope(place, worst, size, 1, slope.fill(0));
    return { excess, cost, size };
  }
}

function isLower(one: Score, other: Score, margin = 0): boolean {
  const share = 1 - margin;
  return (
    one.excess < share * other.excess ||
    (one.excess <= other.excess && one.cost < share * other.cost)
  );
}
