import { randomUUID } from 'node:crypto';
import { closeSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';

/** Whole or not at all, also when two machines write the same file at once. */
export function writeWhole(path: string, parts: readonly ArrayBufferView[]): void {
  const draft = `${path}.${randomUUID()}.tmp`;
  try {
    const file = openSync(draft, 'wx');
    try {
      for (const { buffer, byteOffset, byteLength } of parts)
        writeFileSync(file, new Uint8Array(buffer, byteOffset, byteLength));
    } finally {
      closeSync(file);
    }
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}
