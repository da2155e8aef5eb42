import { InfeasibleError } from './errors';

const MOST_NAMED = 8;

/** Clients' demands that cannot all be met, with the clients kept apart so that a caller can use its own names. */
export class ConflictError extends InfeasibleError {
  override readonly name: string = 'ConflictError';

  /** `clients` are those in the proof, weightiest first. `problem` continues "The demands of …". */
  constructor(
    readonly clients: readonly number[],
    readonly problem: string,
    /** The least k that the LP allows; null if none does, or if it is not known. */
    readonly leastK: number | null,
  ) {
    super();
    this.message = this.describe((client) => `rows[${client}]`);
  }

  describe(nameOf: (client: number) => string): string {
    const { clients } = this;
    const rest = clients.length > MOST_NAMED ? ` and ${clients.length - MOST_NAMED} more` : '';
    return `The demands of ${clients.slice(0, MOST_NAMED).map(nameOf).join(', ')}${rest} ${this.problem}`;
  }
}
