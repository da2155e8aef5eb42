#!/usr/bin/env node
// The `fairclust` command of the root package: in a checkout, or installed from a git URL.
import { existsSync } from 'node:fs';

// Only a checkout has the means to build.
const builder = new URL('workspace.js', import.meta.url);
if (existsSync(builder)) (await import(builder)).ensureBuilt('cli');
await import('../apps/cli/dist/main.js');
