import { InputError } from '@core/runtime';

/** An InputError about one point, kept apart so that a caller can name its own line and column. */
export class PointError extends InputError {
  override readonly name: string = 'PointError';

  /** Both indices count from 0. `problem` continues a sentence that starts with the place. */
  constructor(
    readonly point: number,
    readonly dimension: number | null,
    readonly problem: string,
  ) {
    super(`rows[${point}]${dimension === null ? '' : `[${dimension}]`} ${problem}`);
  }
}

/** An InputError about two nodes of a graph, kept apart so that a caller can give their names. */
export class NoPathError extends InputError {
  override readonly name: string = 'NoPathError';

  constructor(
    readonly from: number,
    readonly to: number,
    readonly pieces: number,
  ) {
    super(
      `The graph is disconnected: it has ${pieces} pieces, and no path joins the nodes ${from} and ${to}. Add an edge between them.`,
    );
  }
}
