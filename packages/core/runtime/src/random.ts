import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';
import { requireInteger } from './options';

/** A stream of random numbers that depends on its seed alone. */
export interface Random {
  /** The seed, and the names of the forks that lead to this stream. */
  readonly path: string;
  /** Uniform in [0, 1). */
  next(): number;
  /** Uniform among 0, 1, …, count − 1. */
  below(count: number): number;
  /** Exponential with mean 1, and never 0. */
  exponential(): number;
  /** An independent stream that is the same however much this one has been used. */
  fork(name: string | number): Random;
}

export function createRandom(seed: number): Random {
  return randomAt(String(requireInteger('seed', seed)));
}

/** The stream of this `path`, from its start: how another thread gets at one. */
export function randomAt(path: string): Random {
  // Hashing matters: this generator's first outputs are alike for neighbouring raw seeds.
  const generator = xoroshiro128plusFromState([1, 2, 3, 4].map((lane) => hash(path, lane)));
  const next = (): number => uniformFloat64(generator);
  return {
    path,
    next,
    below: (count) => uniformInt(generator, 0, count - 1),
    exponential: () => -Math.log(1 - next()) || Number.EPSILON,
    fork: (name) => randomAt(`${path}/${name}`),
  };
}

function hash(path: string, lane: number): number {
  let state = Math.imul(lane, 0x9e3779b9);
  for (let at = 0; at < path.length; at++) {
    state ^= path.charCodeAt(at);
    state = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    state = Math.imul(state ^ (state >>> 13), 0xc2b2ae35);
    state ^= state >>> 16;
  }
  return state;
}
