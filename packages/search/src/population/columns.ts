/** One entry for each point. */
export interface Column<Value> {
  readonly name: string;
  readonly values: ArrayLike<Value>;
}

/** A share from 0 to 1, or for a value its mean in input units. An end may be infinite. */
export interface Bounds {
  /** `column:group`, or the name of a probability or value column. */
  readonly name: string;
  readonly lower: number;
  readonly upper: number;
}
