// Features as axes: one for a number, and one for each category.
import type { Features } from './types';

export function axisNames({ names, categories }: Features): string[] {
  return names.flatMap((name, at) => categories?.[at]?.map((own) => `${name}: ${own}`) ?? name);
}

export function vectorOf({ names, values, categories }: Features, row: number): number[] {
  return names.flatMap((_, at) => {
    const value = values[row * names.length + at];
    return categories?.[at]?.map((__, code) => +(code === value)) ?? value;
  });
}
