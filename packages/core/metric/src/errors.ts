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
