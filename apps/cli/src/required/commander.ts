import { createRequire } from 'node:module';
import type * as Commander from 'commander';

export const { Command, CommanderError, Option } = createRequire(import.meta.url)(
  'commander',
) as typeof Commander;
