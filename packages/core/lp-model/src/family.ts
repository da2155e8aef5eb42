import { InputError } from '@core/runtime';

/** Variables or constraints that share a name. A single one has the empty shape. */
export interface Family {
  readonly name: string;
  readonly shape: readonly number[];
}

export function sizeOf({ name, shape }: Family): number {
  if (!shape.every((extent) => Number.isSafeInteger(extent) && extent >= 0)) {
    throw new InputError(`The sizes of ${name} must be whole numbers; got ${shape.join(', ')}.`);
  }
  return shape.reduce((size, extent) => size * extent, 1);
}

/** A member's place in its family. The last index moves fastest. */
export function placeOf({ name, shape }: Family, indices: readonly number[]): number {
  let place = 0;
  let inside = indices.length === shape.length;
  for (let axis = 0; axis < shape.length; axis++) {
    const index = indices[axis];
    inside &&= Number.isInteger(index) && index >= 0 && index < shape[axis];
    place = place * shape[axis] + index;
  }
  if (inside) return place;
  throw new InputError(
    `${name}[${indices.join(',')}] does not exist; the sizes are ${shape.join(' by ')}.`,
  );
}

export function indicesAt({ shape }: Family, place: number): number[] {
  const indices = [...shape];
  for (let axis = shape.length - 1, rest = place; axis >= 0; axis--) {
    indices[axis] = rest % shape[axis];
    rest = Math.floor(rest / shape[axis]);
  }
  return indices;
}

export function nameAt(family: Family, place: number): string {
  const { name, shape } = family;
  return shape.length === 0 ? name : `${name}[${indicesAt(family, place).join(',')}]`;
}

/** Names are made only on request, so a large model holds no string for each member. */
export function namesOf(families: readonly Family[]): string[] {
  return families.flatMap((family) =>
    Array.from({ length: sizeOf(family) }, (_, place) => nameAt(family, place)),
  );
}
