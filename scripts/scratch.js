import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A folder for the whole run. A helper is loaded once for many test files, so it cannot clean up after each. */
export function setup(project) {
  const folder = mkdtempSync(join(tmpdir(), 'fairclust-tests-'));
  project.provide('scratch', folder);
  return () => rmSync(folder, { recursive: true });
}
