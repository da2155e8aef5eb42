import * as z from 'zod';

const number = z.number();
const numbers = z.array(number);
const rows = z.array(z.int().min(0));
const stakes = numbers.optional();
const switched = z.boolean().optional();
const priced = { prices: numbers, rows: rows.optional(), stakes, whole: switched };
const of = <Kind extends string, Shape extends z.ZodRawShape>(
  kind: Kind,
  shape: Shape,
): z.ZodObject<{ kind: z.ZodLiteral<Kind>; bound: z.ZodNumber } & Shape, z.core.$loose> =>
  z.looseObject({ kind: z.literal(kind), bound: number, ...shape });

const checkable = [
  of('zero', {}),
  of('nearest', { stakes }),
  of('prices', { ...priced, limits: switched }),
  of('balls', { rows }),
  of('boxes', {
    blocks: z.array(
      z.looseObject({
        directions: z.array(numbers).optional(),
        prices: numbers,
        gain: number,
        work: number,
      }),
    ),
    stakes,
    limits: switched,
  }),
  of('subsets', { distinct: z.boolean() }),
  of('cover', { ...priced, load: z.int().min(0).optional(), hopeless: rows }),
  of('families', {
    families: z.array(z.looseObject({ price: number, rows, radii: numbers.optional() })),
  }),
] as const;

export const proofSchema = z.discriminatedUnion('kind', [
  ...checkable,
  of('stated', { note: z.string(), part: z.discriminatedUnion('kind', checkable).optional() }),
]);
