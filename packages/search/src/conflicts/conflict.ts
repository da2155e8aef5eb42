import { InfeasibleError } from '@core/runtime';

/** What to call a row or a site. */
export interface Names {
  readonly row: (index: number) => string;
  readonly site: (index: number) => string;
}

/** Why no clustering keeps the rules, in one sentence. */
export interface Cause {
  (names: Names): string;
  /** One row is too large for any cluster. Splitting rows ends this conflict, though perhaps not all. */
  readonly isOversized?: boolean;
}

/** One setting under which a search did keep every rule. */
export interface Remedy {
  readonly option:
    'delta' | 'maxDistance' | 'maxSize' | 'minSize' | 'capacity' | 'k' | 'radius' | 'share';
  /** For a capacity: its load, and the lower limit that stays. */
  readonly load?: { readonly name: string; readonly lower: number };
  readonly value: number;
}

const INDICES: Names = { row: (index) => `point ${index}`, site: (index) => `site ${index}` };

/** It is proven that no clustering keeps all the rules. */
export class ConflictError extends InfeasibleError {
  constructor(
    readonly explain: Cause,
    readonly remedies: readonly Remedy[],
  ) {
    const settings = remedies.map(({ option, load, value }) =>
      [option, load?.name, value].filter((word) => word !== undefined).join(' '),
    );
    super(`${explain(INDICES)} ${adviceFor(settings)}`);
  }
}

export function adviceFor(settings: readonly string[]): string {
  if (settings.length === 0) return 'Loosen or drop one of these rules.';
  const [first, ...others] = settings;
  return `${first} can be met${others.map((setting) => `; so can ${setting}`).join('')}.`;
}

/** The first few, and how many more. */
export function listed(
  items: readonly number[],
  nameOf: (index: number) => string,
  most = 6,
): string {
  const names = items.slice(0, most).map((item) => nameOf(item));
  const last = items.length > most ? `${items.length - most} more` : names.pop();
  return names.length > 0 ? `${names.join(', ')} and ${last}` : `${last}`;
}

export function shown(figure: number): number {
  return +figure.toPrecision(12);
}
