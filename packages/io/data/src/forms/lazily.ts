import { statSync } from 'node:fs';

/**
 * Runs a dynamic import. Node 20 stops following symbolic links, of which pnpm's folders are made,
 * if its latest synchronous stat was of a pipe such as standard output. So a file is looked at first.
 */
export function lazily<Module>(load: () => Promise<Module>): Promise<Module> {
  statSync(process.execPath);
  return load();
}
