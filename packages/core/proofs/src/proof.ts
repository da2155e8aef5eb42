import { CHECK_TOLERANCE } from '@core/runtime';

type Numbers = readonly number[];

/** The data that makes `bound` a plain calculation. The methods page on proofs has each formula. */
export type Proof = { readonly bound: number } & (
  | { readonly kind: 'zero' }
  | { readonly kind: 'nearest'; readonly stakes?: Numbers }
  | Prices
  | { readonly kind: 'balls'; readonly rows: Numbers }
  | Boxes
  | { readonly kind: 'subsets'; readonly distinct: boolean }
  | Cover
  | Families
  | Stated
);

export interface Priced {
  /** One for each of `rows`, or else for each row. Any other row has the price 0. */
  readonly prices: Numbers;
  readonly rows?: Numbers;
  /** Under equity or in a lottery, one for each group. */
  readonly stakes?: Numbers;
  /** Whether every answer's cost is a whole number, so that the bound is rounded up. */
  readonly whole?: boolean;
}

/** Centers at sites. For free centers, it is of centers at rows, and is then divided by 2 or 4. */
export interface Prices extends Priced {
  readonly kind: 'prices';
  /** Whether each site's cluster must keep the totals. */
  readonly limits?: boolean;
}

export interface Cover extends Priced {
  readonly kind: 'cover';
  /** The total whose limit each site keeps. */
  readonly load?: number;
  /** The rows that too few sites reach. */
  readonly hopeless: Numbers;
}

/** Free centers for means. The directions that no block has are bounded by their eigenvalues. */
export interface Boxes extends Pick<Priced, 'stakes'>, Pick<Prices, 'limits'> {
  readonly kind: 'boxes';
  readonly blocks: readonly Block[];
}

export interface Block {
  /** Orthonormal, also to those of the other blocks. Left out for the features themselves. */
  readonly directions?: readonly Numbers[];
  /** One for each unit, in the order of their first rows. */
  readonly prices: Numbers;
  /** No center gains more than this from the prices; and the rows × boxes that it takes to show that. */
  readonly gain: number;
  readonly work: number;
}

/** Each is a set of disjoint balls around rows, and the price of a center in one of them. */
export interface Families {
  readonly kind: 'families';
  readonly families: readonly {
    readonly price: number;
    readonly rows: Numbers;
    readonly radii?: Numbers;
  }[];
}

/** No proof, and why. `part` proves a lower bound that is less. */
export interface Stated {
  readonly kind: 'stated';
  readonly note: string;
  readonly part?: Proof;
}

export function bestProof(...proofs: readonly (Proof | null | undefined)[]): Proof | undefined {
  return proofs.reduce<Proof | undefined>(
    (best, own) => (own && !(best && best.bound >= own.bound) ? own : best),
    undefined,
  );
}

/** The best of the proofs, for exactly this bound; or if none reaches it, the `note` that says why. */
export function proofOf(
  bound: number | null,
  proofs: readonly (Proof | null | undefined)[],
  note = 'Only a solver proves it.',
): Proof | null {
  if (bound === null) return null;
  if (bound <= 0) return { kind: 'zero', bound };
  const part = bestProof(...proofs.map((own) => (own?.kind === 'stated' ? own.part : own)));
  if (part && part.bound >= bound * (1 - CHECK_TOLERANCE / 10)) return { ...part, bound };
  const stated = proofs.find((own) => own?.kind === 'stated' && own.bound >= bound);
  return {
    kind: 'stated',
    bound,
    note: stated?.kind === 'stated' ? stated.note : note,
    ...(part && part.bound > 0 && { part }),
  };
}
