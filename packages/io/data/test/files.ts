import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';

export const folder = () => mkdtempSync(join(inject('scratch'), 'case-'));

export function file(content: string | Uint8Array, name = 'points.csv') {
  const path = join(folder(), name);
  writeFileSync(path, content);
  return path;
}

export async function textOf(pieces: Iterable<string> | AsyncIterable<string>) {
  let text = '';
  for await (const piece of pieces) text += piece;
  return text;
}
