export interface LloydInput {
  readonly dimensions: number;
  readonly coordinates: Float64Array;
  readonly weights: Float64Array;
  /** Row-major. */
  readonly centers: Float64Array;
  /** For each center, half the distance to the nearest other one. */
  readonly safeRadii: Float64Array;
  /** For each center, the farthest that any other one moved since the last pass. */
  readonly rivalMoves: Float64Array;
  /**
   * Each row's center, and a lower bound on its distance to every other. The pass updates both for
   * its own rows. They only save work: zeros are valid, so an executor may hand it copies.
   */
  readonly labels: Int32Array;
  readonly rivalBounds: Float64Array;
}

export interface LloydSums {
  /** For each center, the weight of its rows, and the weighted sum of their offsets from it. */
  readonly masses: Float64Array;
  readonly offsets: Float64Array;
  readonly cost: number;
  /** The row that pays most, and what it pays. */
  readonly worstRow: number;
  readonly worstCost: number;
}
