import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

const root = mkdtempSync(join(tmpdir(), 'fairclust-data-'));
afterAll(() => rmSync(root, { recursive: true }));

export const folder = () => mkdtempSync(join(root, 'case-'));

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
